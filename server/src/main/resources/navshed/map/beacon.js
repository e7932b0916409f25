// The beacon of one's own choice: its pin, and placing it.

import { byId, changed, on, onChange, showHint, whenNew } from './page.js';
import * as settings from './settings.js';
import { release, withhold } from './verdicts.js';

/** Gives what is to hear of the zones, which say where the beacon stands, and of a click on a listed facility. */
export function startBeacon(map, terrain, fitAtFirst) {
  const icon = L.divIcon({ className: 'pin beacon', html: '▲', iconSize: [24, 24] });
  const pin = L.marker([0, 0], { icon, draggable: true, keyboard: false, title: 'The beacon', zIndexOffset: 500 });
  let wantsPlacing = false;
  let fit = fitAtFirst;
  let placedAt = '';
  const isPlacing = () => !settings.isAboutLists() && (wantsPlacing || !settings.hasBeacon());
  const place = (latLng) => {
    const { lat, lng } = latLng.wrap();
    placedAt = `${lat.toFixed(6)},${lng.toFixed(6)}`;
    wantsPlacing = false;
    fit = false;
    pin.setLatLng(latLng).addTo(map);
    settings.enter({ navaid: '', site: placedAt });
  };
  const showPlace = whenNew((where) => where === placedAt || pin.remove());
  map.on('click', ({ latlng }) => isPlacing() && place(latlng));
  pin.on('dragstart', () => withhold('beacon', { verdict: 'pending' })).on('dragend', () => {
    place(pin.getLatLng());
    release('beacon');
  });
  on('settings', 'change', ({ target }) => { fit ||= ['site', 'navaid'].includes(target.name); });
  on('place', 'click', () => {
    wantsPlacing = !wantsPlacing;
    changed();
  });
  onChange(() => {
    showPlace(settings.hasBeacon() && Object.values(settings.place())[0]);
    byId('place').setAttribute('aria-pressed', isPlacing());
    byId('map').classList.toggle('placing', isPlacing());
    showHint('beacon', isPlacing() ? 'Click the map to place the beacon' : settings.lack());
  });
  return {
    onZones({ inputs, features }) {
      pin.setLatLng([inputs.site.lat, inputs.site.lon]).addTo(map);
      const extent = L.geoJSON(features.filter(({ properties }) => properties.kind === 'envelope')).getBounds();
      if (fit) map.fitBounds(extent.isValid() ? extent.pad(0.3) : pin.getLatLng().toBounds(20_000), { animate: false });
      fit = false;
    },
    onPick({ lat, lon, facility, facility_kind: kind }) {
      const listed = terrain.navaids.find((one) => kind === 'navaid' && one.key.split(':')[0] === facility && map.distance([one.lat, one.lon], [lat, lon]) < 1);
      if (isPlacing() && !listed) place(L.latLng(lat, lon));
      if (settings.isAboutLists() || !listed) return;
      [fit, wantsPlacing] = [true, false];
      settings.enter({ navaid: listed.key, site: '' });
    },
  };
}
