// Draws the buildable land of an area, or what each facility's limit takes of it.

import { DARK_HATCH, hatched, swatchLine } from './legend.js';
import { element } from './page.js';
import { facilityText, standingText } from './words.js';

/** Greens are kept for land that can be built on. The last is for all the limits that take the least. */
const COLOURS = ['#d55e00', '#0072b2', '#cc79a7', '#e69f00', '#56b4e9', '#7b4fc9', '#f0e442', '#7d5f4a'];
const GREENS = ['#1b8a4b', '#7ccf6a', '#c9ec9d'];

const hectares = (areaHa) => (areaHa < 0.1 ? 'under 0.1 ha' : `${areaHa.toFixed(areaHa < 100 ? 1 : 0)} ha`);
const colourAt = (colours, i) => colours[Math.min(i, colours.length - 1)];

/** Shapes are opaque in a pane that is not, so that where they overlap the colour is still one of the key's. */
const filled = (outline, colour) => L.polygon(outline, { pane: 'tints', color: colour, weight: 1, fillOpacity: 1, interactive: false });

function drawUnknown(lands, group) {
  const unknown = lands.filter((land) => land.unknown.length > 0);
  unknown.forEach((land) => L.polygon(land.unknown, hatched(false)).addTo(group));
  return unknown.length > 0 ? [swatchLine(`Unknown for ${unknown.map((land) => `${land.height_m} m`).join(' or ')}, not clear`, DARK_HATCH)] : [];
}

/** Each adds the answer to a group of layers, and gives the lines of its key. The tallest tip's land lies on top. */
export function drawBuildable({ lands }, group) {
  const tallestFirst = lands.toSorted((one, other) => other.height_m - one.height_m);
  tallestFirst.map((land, i) => filled(land.buildable, colourAt(GREENS, i))).reverse().forEach((layer) => layer.addTo(group));
  const key = tallestFirst.map((land, i) => swatchLine(`Buildable for ${land.height_m} m`, colourAt(GREENS, i), 'tint'));
  return [...key, ...drawUnknown(lands, group)];
}

/** For the tallest tip. Limits that take less lie over those that take more, and accepted ones are not drawn. */
export function drawLimits({ lands }, group) {
  const land = lands.reduce((one, other) => (other.height_m > one.height_m ? other : one));
  const key = land.zones.filter((zone) => !zone.accepted).map((zone, i) => {
    const layer = filled(zone.outline, colourAt(COLOURS, i)).addTo(group);
    const line = swatchLine('', colourAt(COLOURS, i), 'tint');
    const name = element('button', facilityText(zone), 'link');
    name.addEventListener('click', () => layer.bringToFront());
    line.append(name, `: ${zone.rule_name}. ${standingText(zone)}, on ${hectares(zone.area_ha)}`);
    return line;
  });
  const heading = key.length > 0 ? `Where ${land.height_m} m breaks a limit. Press one to see all of it.` : `No limit that counts is surely broken by ${land.height_m} m.`;
  return [element('li', heading), ...key, ...drawUnknown([land], group)];
}
