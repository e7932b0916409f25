// The turbines on the map. A pointer drags any of them, and the arrow keys move the one that is selected.

import { movedTo } from './edits.js';
import * as layout from './layout.js';
import { byId, onChange, whenNew } from './page.js';
import { cardOf, judgedHeightM } from './verdicts.js';
import { rankOf, signedMetres, SIGNS, WORDS } from './words.js';

/** More pins than this are drawn small until the map is zoomed in. */
const MOST_LARGE_PINS = 60;
export const CLOSE_ZOOM = 13;

const STEP_M = 10;
const LONG_STEP_M = 100;
const METRES_PER_DEGREE = 111_195;
const ARROWS = { ArrowUp: [0, 1], ArrowDown: [0, -1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] };

/** By the row's key. */
const pins = new Map();

export const focusPin = (row) => pins.get(row.key)?.marker.getElement().focus({ preventScroll: true });

function move(key, latLng) {
  const row = layout.rowOf(key);
  layout.replace(`moving ${row.id}`, [movedTo(row, latLng.wrap(), judgedHeightM(row))], true);
}

function steer(map, key, event) {
  const [east, north] = ARROWS[event.key] ?? [];
  if (east === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  L.DomEvent.stop(event);
  const { lat, lon } = layout.rowOf(key);
  const stepDeg = (event.shiftKey ? LONG_STEP_M : STEP_M) / METRES_PER_DEGREE;
  const to = L.latLng(lat + north * stepDeg, lon + (east * stepDeg) / Math.cos((lat * Math.PI) / 180));
  move(key, to);
  map.panInside(to, { padding: [40, 40], animate: false });
}

/** Where pins overlap, the one on top may not be the one that was meant. It is, unless another is clearly nearer. */
function keyNearest(map, point, topKey) {
  const awayPx = (key) => map.latLngToContainerPoint(pins.get(key).marker.getLatLng()).distanceTo(point);
  return [...pins.keys()].reduce((best, key) => (awayPx(key) < awayPx(best) - 1 ? key : best), topKey);
}

function makePin(map, { key, lat, lon }) {
  const marker = L.marker([lat, lon], { draggable: true, keyboard: false, icon: L.divIcon({ className: 'pin turbine', iconSize: [22, 22] }) }).addTo(map);
  const part = marker.getElement();
  part.setAttribute('role', 'button');
  part.addEventListener('keydown', (event) => steer(map, key, event));
  marker.on('click', ({ originalEvent }) => {
    layout.select(keyNearest(map, map.mouseEventToContainerPoint(originalEvent), key));
    focusPin(layout.selected());
  }).on('dragstart', () => {
    layout.select(key);
    layout.hold(key);
  }).on('drag', () => move(key, marker.getLatLng())).on('dragend', () => layout.hold(null));
  const show = whenNew((row, { verdict, margin }, isSelected) => {
    if (!layout.isHeld()) marker.setLatLng([row.lat, row.lon]);
    Object.keys(SIGNS).forEach((one) => part.classList.toggle(one, one === verdict));
    part.classList.toggle('selected', isSelected);
    Object.assign(part, { textContent: SIGNS[verdict], title: `${row.id}: ${WORDS[verdict]} ${signedMetres(margin)}`.trim() });
    part.setAttribute('aria-label', `${part.title}${isSelected ? '. The arrow keys move it.' : ''}`);
    part.tabIndex = isSelected ? 0 : -1;
    // Leaflet adds a pin's distance from the top in pixels, so the steps are far larger than a screen.
    marker.setZIndexOffset(10_000 * (isSelected ? 7 : 6 - rankOf(verdict)));
  });
  return { marker, show };
}

export function startPins(map) {
  const size = () => byId('map').classList.toggle('crowded', pins.size > MOST_LARGE_PINS && map.getZoom() < CLOSE_ZOOM);
  map.on('zoomend', size);
  onChange(() => {
    const selected = layout.selected();
    const placed = layout.rows().filter(layout.isPlaced);
    const keys = new Set(placed.map((row) => row.key));
    pins.forEach(({ marker }, key) => !keys.has(key) && pins.delete(key) && marker.remove());
    for (const row of placed) {
      if (!pins.has(row.key)) pins.set(row.key, makePin(map, row));
      pins.get(row.key).show(row, cardOf(row), row === selected);
    }
    size();
  });
}
