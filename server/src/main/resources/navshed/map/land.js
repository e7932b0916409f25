// Draws the buildable land of an area, or what each facility's limit takes of it.

import { DARK_HATCH, hatched, swatchLine } from './legend.js';
import { element } from './page.js';
import { facilityText, standingText } from './words.js';

/** Greens are kept for land that can be built on. The last is for all the limits that take the least. */
const COLOURS = ['#d55e00', '#0072b2', '#cc79a7', '#e69f00', '#56b4e9', '#7b4fc9', '#7d5f4a'];
const GREENS = ['#1b8a4b', '#7ccf6a', '#c9ec9d'];
const OPACITY = 0.5;

const hectares = (areaHa) => (areaHa < 0.1 ? 'under 0.1 ha' : `${areaHa.toFixed(areaHa < 100 ? 1 : 0)} ha`);
const washed = (colour) => `${colour}${Math.round(255 * OPACITY).toString(16)}`;
const wash = (outline, colour) => L.polygon(outline, { color: colour, weight: 1, fillOpacity: OPACITY, interactive: false });

function drawUnknown(land, group) {
  L.polygon(land.unknown, hatched(false)).addTo(group);
  return land.unknown.length > 0 ? [swatchLine(`Unknown for ${land.height_m} m, not clear`, DARK_HATCH)] : [];
}

/** Each adds the answer to a group of layers, and gives the lines of its key. The tallest tip's land lies on top. */
export function drawBuildable({ lands }, group) {
  const tallestFirst = lands.toSorted((one, other) => other.height_m - one.height_m);
  const green = (i) => GREENS[Math.min(i, GREENS.length - 1)];
  tallestFirst.map((land, i) => wash(land.buildable, green(i))).reverse().forEach((layer) => layer.addTo(group));
  return [...tallestFirst.map((land, i) => swatchLine(`Buildable for ${land.height_m} m`, washed(green(i)))), ...drawUnknown(tallestFirst[0], group)];
}

/** For the tallest tip. Limits that take less lie over those that take more, and accepted ones are not drawn. */
export function drawLimits({ lands }, group) {
  const land = lands.reduce((one, other) => (other.height_m > one.height_m ? other : one));
  const key = land.zones.filter((zone) => !zone.accepted).map((zone, i) => {
    const colour = COLOURS[Math.min(i, COLOURS.length - 1)];
    wash(zone.outline, colour).addTo(group);
    return swatchLine(`${facilityText(zone)}: ${zone.rule_name}. ${standingText(zone)}, on ${hectares(zone.area_ha)}`, washed(colour));
  });
  return [element('li', key.length > 0 ? `Where ${land.height_m} m breaks a limit:` : `No limit that counts is surely broken by ${land.height_m} m.`), ...key, ...drawUnknown(land, group)];
}
