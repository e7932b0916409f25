// Draws the zones of the rules around one beacon.

import { DARK_HATCH, hatched, swatchLine } from './legend.js';
import { element } from './page.js';

const CAUSES = {
  'behind-unknown-terrain': 'behind unknown ground',
  'facility-unknown': 'something about an airport, radar or area is unknown',
  'below-sea': 'depends on whether ground under 0 m is water',
};

/** What it means to stand in a zone, by the rule's standing. None of them is a ban. */
const MEANINGS = {
  'siting-rule': 'breaks it',
  'study-frame': 'calls for a study',
  criterion: 'misses it',
  notice: 'needs a notice',
  obstruction: 'is an obstruction',
  guidance: 'calls for consulting',
};

/** Adds the answer of zones to a group of layers, and gives the lines of its key. */
export function drawZones({ features, inputs }, group, filled) {
  const standings = new Map(inputs.rules.map(({ rule, standing }) => [rule, standing]));
  const drawn = [];
  const key = [];
  const causes = new Set();
  for (const feature of features) {
    const about = feature.properties;
    if (about.kind === 'zone') {
      const style = { color: about.stroke, weight: filled ? 1 : 2, fillOpacity: filled ? 0.4 : 0 };
      drawn.push({ area: about.area_km2, layer: L.geoJSON(feature, { style, interactive: false }).addTo(group) });
      const extent = about.area_km2 > 0 ? `${Number(about.area_km2.toPrecision(3))} km²` : 'no known ground';
      const meaning = MEANINGS[standings.get(about.rule)] ?? 'breaks it';
      const line = swatchLine(`${about.rule_name}: ${about.obstacle_height_m} m ${meaning} on ${extent}${about.range_limited ? ', cut off by the range' : ''}`, filled ? `${about.stroke}66` : 'none');
      line.firstChild.style.border = `${style.weight}px solid ${about.stroke}`;
      key.push(line);
    } else if (about.kind === 'unknown') {
      L.geoJSON(feature, { style: hatched(about.cause === 'no-terrain'), interactive: false }).addTo(group);
      if (about.cause !== 'no-terrain') causes.add(CAUSES[about.cause] ?? about.cause);
    }
  }
  // A small zone lies over a large one, and so keeps its colour.
  drawn.sort((one, other) => one.area - other.area).forEach(({ layer }) => layer.bringToBack());
  L.circle([inputs.site.lat, inputs.site.lon], { radius: inputs.range_m, color: '#111', weight: 1, dashArray: '6 5', fill: false, interactive: false }).addTo(group);
  if (causes.size > 0) key.push(swatchLine(`Unknown, not clear: ${[...causes].join('; ')}`, DARK_HATCH));
  return [...key, element('li', `No ground is judged past the dashed ring, at ${(inputs.range_m / 1000).toFixed(1)} km.`)];
}
