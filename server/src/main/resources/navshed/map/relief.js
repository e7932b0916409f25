// The base map: shaded relief, which the service draws from its own terrain.

import { showWarnings } from './page.js';
import { call } from './service.js';

const FAILED = 'Some of the relief could not be loaded, and is hatched as if it were unknown. No verdict rests on it.';

/** Tiles are fetched, not linked, so that they can carry the token. */
const Relief = L.GridLayer.extend({
  createTile({ x, y, z }, done) {
    const image = Object.assign(document.createElement('img'), { alt: '', control: new AbortController() });
    image.addEventListener('load', () => { URL.revokeObjectURL(image.src); done(null, image); });
    const load = (triesLeft) => call('relief', { z, x, y }, { signal: image.control.signal }).then(
      ({ blob }) => { image.src = URL.createObjectURL(blob); },
      (error) => (triesLeft > 0 && !image.control.signal.aborted ? setTimeout(load, 1000, triesLeft - 1) : done(error, image)));
    load(2);
    return image;
  },
});

export function addRelief(map, terrain, bounds) {
  new Relief({ bounds, minNativeZoom: terrain.least_zoom, maxNativeZoom: terrain.greatest_zoom, minZoom: terrain.least_zoom - 1 })
    .on('tileunload', ({ tile }) => tile.control.abort())
    .on('tileerror', ({ tile }) => tile.control.signal.aborted || showWarnings('relief', [FAILED]))
    .addTo(map);
}
