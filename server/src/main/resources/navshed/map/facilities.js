// Draws and names the beacons, airports, radars and areas that are in view.

import { showKey } from './legend.js';
import { element, latest, onChange, whenNew } from './page.js';
import { callForJson } from './service.js';
import { boxText } from './settings.js';
import { whole } from './verdicts.js';
import { facilityText } from './words.js';

const KINDS = { navaid: ['△', 'beacon'], airport: ['✈', 'airport'], radar: ['◉', 'radar'], area: ['▱', 'area'] };
const COLOUR = '#5b2a86';

/** About the size of a name on screen. */
const LETTER_PX = 7.5;
const LINE_PX = 15;

const idOf = ({ facility, facility_kind: kind }) => `${kind} ${facility}`;

/** A name that would lie on an earlier one is left to the pin's title, and a private field to a closer zoom. Those that limit a turbine come first. */
function draw(map, group, facilities, limiting, onPick) {
  const taken = [];
  group.clearLayers();
  for (const one of facilities.toSorted((a, b) => limiting.has(idOf(b)) - limiting.has(idOf(a)))) {
    const style = { pane: 'facilities', color: COLOUR, interactive: false };
    if (one.outline) L.polygon(one.outline, { ...style, weight: 1.5, dashArray: '8 4', fill: false }).addTo(group);
    one.runways?.forEach((ends) => L.polyline(ends, { ...style, weight: 4, lineCap: 'butt' }).addTo(group));
    const at = map.latLngToContainerPoint([one.lat, one.lon]);
    const box = L.bounds(at.subtract([8, LINE_PX / 2]), at.add([12 + LETTER_PX * one.facility.length, LINE_PX / 2]));
    while (limiting.has(idOf(one)) && taken.some((other) => other.overlaps(box))) [box.min, box.max].forEach((corner) => { corner.y += LINE_PX; });
    const html = element('span', KINDS[one.facility_kind][0]);
    if (!taken.some((other) => other.overlaps(box))) {
      taken.push(box);
      html.append(Object.assign(element('b', one.facility), { style: `top: ${box.getCenter().y - at.y}px` }));
    } else if (one.minor) continue;
    const icon = L.divIcon({ className: `facility ${one.facility_kind}${one.minor ? ' minor' : ''}`, html, iconSize: [16, 16] });
    L.marker([one.lat, one.lon], { icon, title: facilityText(one), keyboard: false }).on('click', () => onPick(one)).addTo(group);
  }
}

export function startFacilities(map, onPick) {
  const group = L.layerGroup().addTo(map);
  let facilities = [];
  let limiting = new Set();
  const load = () => latest('facilities', '', async (signal) => {
    const { json } = await callForJson('map/facilities', { area: boxText(map.getBounds()) }, { signal });
    ({ facilities } = json);
    draw(map, group, facilities, limiting, onPick);
    const kinds = Object.entries(KINDS).filter(([kind]) => facilities.some((one) => one.facility_kind === kind));
    const more = json.left_out > 0 ? `. Zoom in for ${json.left_out} more.` : '';
    showKey('facilities', kinds.length > 0 ? [element('li', `${kinds.map(([, words]) => words.join(' ')).join('\u2003')}${more}`, 'signs')] : []);
  });
  const showLimiting = whenNew((ids) => {
    limiting = new Set(ids.split('\n'));
    draw(map, group, facilities, limiting, onPick);
  });
  map.createPane('facilities').style.zIndex = 420;
  map.on('moveend', load);
  onChange(() => whole().tallies && showLimiting(whole().tallies.filter(({ fail, unknown }) => fail + unknown > 0).map(idOf).join('\n')));
  load();
}
