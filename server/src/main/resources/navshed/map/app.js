// Opens the map, and starts each part of the page.

import { startBeacon } from './beacon.js';
import { startCardFields } from './card-fields.js';
import { startCard } from './card.js';
import { startDownloads } from './downloads.js';
import { startFacilities } from './facilities.js';
import { startGround } from './ground.js';
import * as layout from './layout.js';
import * as link from './link.js';
import { startMoves } from './moves.js';
import { startOpening } from './opening.js';
import { byId, changed, latest, showWarnings } from './page.js';
import { CLOSE_ZOOM, startPins } from './pins.js';
import { startProfile } from './profile.js';
import { addRelief } from './relief.js';
import { callForJson } from './service.js';
import * as settings from './settings.js';
import { startSummary } from './summary.js';
import { startTable } from './table.js';
import { startTallies } from './tallies.js';
import { startToolbar } from './toolbar.js';
import { startJudging } from './verdicts.js';

/** The ground round a layout is shown this far out, unless the layout is wider than a county. */
const AREA_MARGIN_M = 1500;
const WIDEST_AREA_M = 100_000;

const map = L.map('map', { preferCanvas: true, attributionControl: false, maxZoom: 18 });

/** The area that was last taken from a layout. One that the user chose stays. */
let layoutArea = '';

function showOpenedLayout() {
  const bounds = L.latLngBounds(layout.rows().filter(layout.isPlaced).map((row) => [row.lat, row.lon]));
  if (!bounds.isValid()) return;
  map.fitBounds(bounds, { padding: [40, 40], maxZoom: CLOSE_ZOOM, animate: false });
  if (settings.value('area') && settings.value('area') !== layoutArea) return;
  const corners = [bounds.getSouthWest(), bounds.getNorthEast()];
  corners.forEach((corner) => bounds.extend(corner.clone().toBounds(2 * AREA_MARGIN_M)));
  layoutArea = map.distance(...corners) < WIDEST_AREA_M ? settings.boxText(bounds) : '';
  settings.enter({ area: layoutArea });
}

function showTerrain(terrain, view) {
  const bounds = terrain.bounds.length ? L.latLngBounds(terrain.bounds.slice(0, 2), terrain.bounds.slice(2)) : null;
  if (view) map.fitBounds(view.pad(-0.02));
  else if (bounds) map.setView(bounds.getCenter(), Math.max(terrain.least_zoom, map.getBoundsZoom(bounds)));
  else map.setView([30, 0], 2);
  if (bounds) addRelief(map, terrain, bounds);
  byId('map').classList.toggle('flat', !bounds);
  L.control.scale({ imperial: false }).addTo(map);
}

latest('terrain', 'Opening the terrain…', async () => {
  const { json: terrain, warnings } = await callForJson('terrain', {});
  showWarnings('terrain', warnings);
  showTerrain(terrain, link.givenView());
  layout.start(link.givenLayout());
  settings.start(terrain, link.given);
  startJudging();
  const beacon = startBeacon(map, terrain, !link.givenView());
  startGround(map, beacon.onZones);
  startOpening(map, showOpenedLayout);
  [startToolbar, startSummary, startTallies, startPins, startCard, startCardFields, startTable, startProfile, startMoves, link.keepLink]
    .forEach((start) => start(map));
  startFacilities(map, beacon.onPick);
  startDownloads(map, terrain);
  changed();
});
