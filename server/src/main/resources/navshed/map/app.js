// Wires the form, the map and the service together.

import * as downloads from './downloads.js';
import { addRelief, ZoneLayers } from './layers.js';
import { byId, latest, showHint, showWarnings } from './page.js';
import { callForJson } from './service.js';
import * as state from './state.js';
import { Turbines } from './turbines.js';

/** More pins than this would hide the ground. The list still holds every beacon. */
const MOST_NAVAID_PINS = 300;

const map = L.map('map', { preferCanvas: true, attributionControl: false, maxZoom: 18 });
const zones = new ZoneLayers(map);
const turbines = new Turbines(map, changed);
const pinOf = (sign, className) => L.divIcon({ className: `pin ${className}`, html: sign, iconSize: [24, 24] });
const beaconPin = L.marker([0, 0], { icon: pinOf('▲', 'beacon'), draggable: true, title: 'The beacon', zIndexOffset: 500 });
let placing = false;
let zoneHeightM = null;

function changed() {
  state.save(map);
  const judged = state.hasBeacon() && state.rules().length > 0;
  const hasRows = state.layout.rows.length > 0;
  byId('get-zones').disabled = !judged;
  byId('get-layout').disabled = !hasRows;
  byId('get-verdicts').disabled = byId('get-study').disabled = !(judged && hasRows);
  byId('link').hidden = true;
  byId('share').textContent = 'Copy a link';
}

function setPlacing(on) {
  placing = on || !state.hasBeacon();
  byId('place').setAttribute('aria-pressed', placing);
  byId('map').classList.toggle('placing', placing);
  showHint(placing ? 'Click the map to place the beacon' : state.rules().length === 0 ? 'Choose a rule' : '');
}

/** With fit, the map moves to the zones once they are known. */
function recompute({ fit = false } = {}) {
  setPlacing(false);
  zoneHeightM = null;
  if (fit || !state.hasBeacon()) beaconPin.remove();
  turbines.settingsChanged();
  changed();
  zones.showHeadroom();
  zones.showZones(({ site, obstacle_heights_m: heightsM }, extent) => {
    zoneHeightM = Math.max(...heightsM);
    beaconPin.setLatLng([site.lat, site.lon]).addTo(map);
    if (fit) map.fitBounds(extent.isValid() ? extent.pad(0.3) : beaconPin.getLatLng().toBounds(20_000), { animate: false });
  });
}

function placeBeacon(latLng) {
  const { lat, lng } = latLng.wrap();
  beaconPin.setLatLng(latLng).addTo(map);
  state.setValue('navaid', '');
  state.setValue('site', `${lat.toFixed(6)},${lng.toFixed(6)}`);
  recompute();
}

function listNavaids(navaids) {
  byId('navaid-label').hidden = navaids.length === 0;
  for (const navaid of navaids.toSorted((one, other) => one.name.localeCompare(other.name))) {
    byId('settings').elements.navaid.add(new Option(navaid.name, navaid.key));
    if (navaids.length > MOST_NAVAID_PINS) continue;
    L.marker([navaid.lat, navaid.lon], { icon: pinOf('△', 'navaid'), title: navaid.name, keyboard: false }).addTo(map).on('click', () => {
      state.setValue('navaid', navaid.key);
      state.setValue('site', '');
      recompute({ fit: true });
    });
  }
}

async function share() {
  const link = Object.assign(byId('link'), { value: location.href, hidden: false });
  link.select();
  // A page may write to the clipboard only on loopback or over HTTPS. Elsewhere the link is left selected.
  await navigator.clipboard?.writeText(link.value).then(() => { byId('share').textContent = 'Copied'; }, () => {});
}

/** Adds a tick box for each rule about the airports, radars and areas that the service has. */
function offerRules(names) {
  for (const name of names) {
    const label = document.createElement('label');
    label.append(Object.assign(document.createElement('input'), { type: 'checkbox', name: 'rule', value: name }), ` ${name}`);
    byId('rules').append(label);
  }
}

function listen(terrain) {
  const on = (id, type, action) => byId(id).addEventListener(type, action);
  on('settings', 'submit', (event) => event.preventDefault());
  on('settings', 'change', ({ target }) => {
    const other = { site: 'navaid', navaid: 'site' }[target.name];
    if (other) state.setValue(other, '');
    recompute({ fit: Boolean(other) });
  });
  on('place', 'click', () => setPlacing(!placing));
  on('file', 'change', ({ target }) => {
    turbines.open([...target.files]);
    target.value = '';
  });
  on('choose', 'click', () => byId('file').click());
  on('reading', 'change', () => turbines.readAgain());
  on('add', 'click', () => turbines.add(zoneHeightM));
  on('get-zones', 'click', downloads.saveZones);
  on('get-verdicts', 'click', downloads.saveVerdicts);
  on('get-layout', 'click', downloads.saveLayout);
  on('get-study', 'click', () => downloads.saveStudy(terrain));
  on('share', 'click', share);
  map.on('click', ({ latlng }) => placing && placeBeacon(latlng)).on('moveend', changed);
  beaconPin.on('dragend', () => placeBeacon(beaconPin.getLatLng()));
  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, (event) => {
      event.preventDefault();
      byId('map').classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') turbines.open([...event.dataTransfer.files]);
    });
  }
  window.addEventListener('hashchange', () => location.reload());
}

latest('terrain', 'Opening the terrain…', async () => {
  const { json: terrain, warnings } = await callForJson('terrain', {});
  showWarnings('terrain', warnings);
  const bounds = terrain.bounds.length ? L.latLngBounds(terrain.bounds.slice(0, 2), terrain.bounds.slice(2)) : null;
  listNavaids(terrain.navaids);
  offerRules(terrain.study_facilities.flatMap(({ rules }) => rules));
  const view = state.restore(terrain.below_sea);
  if (view) map.fitBounds(L.latLngBounds(view).pad(-0.02));
  else if (bounds) map.setView(bounds.getCenter(), Math.max(terrain.least_zoom, map.getBoundsZoom(bounds)));
  else map.setView([30, 0], 2);
  if (bounds) addRelief(map, terrain, bounds);
  byId('map').classList.toggle('flat', !bounds);
  L.control.scale({ imperial: false }).addTo(map);
  listen(terrain);
  turbines.layOut();
  recompute({ fit: !view });
});
