// The ground on the map: relief, zones, headroom, and their legend.

import { byId, element, latest, showWarnings } from './page.js';
import { call, callForJson } from './service.js';
import * as state from './state.js';

const CAUSES = {
  'no-terrain': 'no terrain',
  'behind-unknown-terrain': 'behind unknown ground',
  'facility-unknown': 'something about an airport, radar or area is unknown',
  'below-sea': 'depends on whether ground under 0 m is water',
};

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
    .addTo(map);
}

/** Where there is no terrain it is opaque, to cover the same lines on the map's background. */
function hatching(opaque) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 10, height: 10 });
  const pen = canvas.getContext('2d');
  pen.fillStyle = opaque ? '#fff' : '#ffffff55';
  pen.fillRect(0, 0, 10, 10);
  pen.strokeStyle = opaque ? '#999' : '#444';
  pen.stroke(new Path2D('M-1 11L11 -1M-1 1L1 -1M9 11L11 9'));
  return pen.createPattern(canvas, 'repeat');
}

function legendLine(text, background, className = '') {
  const line = element('li', '', className);
  const sample = element('i');
  sample.style.background = background;
  line.append(sample, text);
  return line;
}

export class ZoneLayers {
  constructor(map) {
    map.createPane('headroom').style.zIndex = 300;
    this.zones = L.layerGroup().addTo(map);
    this.headroom = L.layerGroup().addTo(map);
    this.zoneKey = [];
    this.headroomKey = [];
    this.causes = [];
  }

  /** Old shapes go at once, so that none is ever shown under settings that did not make it. */
  showZones(onSite) {
    this.zones.clearLayers();
    this.zoneKey = [];
    this.causes = [];
    this.showLegend();
    return latest('zones', 'Computing the zones…', async (signal) => {
      if (!state.hasBeacon() || state.rules().length === 0) return;
      const { json, warnings } = await callForJson('zones', state.zoning(), { signal });
      showWarnings('zones', warnings);
      this.draw(json);
      const ofKind = (kind) => json.features.filter((feature) => feature.properties.kind === kind);
      onSite(json.inputs, L.geoJSON(ofKind('envelope')).getBounds());
    });
  }

  draw({ features, inputs }) {
    const filled = !state.showsHeadroom();
    const drawn = [];
    for (const feature of features) {
      const about = feature.properties;
      if (about.kind === 'zone') {
        const style = { color: about.stroke, weight: filled ? 1 : 1.5, fillOpacity: filled ? 0.4 : 0 };
        drawn.push({ area: about.area_km2, layer: L.geoJSON(feature, { style, interactive: false }).addTo(this.zones) });
        const extent = about.area_km2 > 0 ? `${Number(about.area_km2.toPrecision(3))} km²` : 'no known ground';
        const cut = about.range_limited ? ', cut off by the range' : '';
        this.zoneKey.push(legendLine(`${about.rule_name}: forbids ${about.obstacle_height_m} m on ${extent}${cut}`, `${about.stroke}66`));
      } else if (about.kind === 'unknown') {
        const style = { color: '#444', weight: 0.5, fillColor: hatching(about.cause === 'no-terrain'), fillOpacity: 1 };
        L.geoJSON(feature, { style, interactive: false }).addTo(this.zones);
        this.causes.push(CAUSES[about.cause] ?? about.cause);
      }
    }
    // A small zone lies over a large one, and so keeps its colour.
    drawn.sort((one, other) => one.area - other.area).forEach(({ layer }) => layer.bringToBack());
    const rim = { radius: inputs.range_m, color: '#111', weight: 1, dashArray: '6 5', fill: false, interactive: false };
    L.circle([inputs.site.lat, inputs.site.lon], rim).addTo(this.zones);
    this.zoneKey.push(element('li', `No ground is judged past the dashed ring, at ${(inputs.range_m / 1000).toFixed(1)} km.`));
    this.showLegend();
  }

  showHeadroom() {
    this.headroom.clearLayers();
    this.headroomKey = [];
    this.showLegend();
    return latest('headroom', 'Computing the headroom…', async (signal) => {
      if (!state.showsHeadroom() || !state.hasBeacon() || state.rules().length === 0) return;
      const { json, warnings } = await callForJson('headroom', state.zoning(), { signal });
      showWarnings('headroom', warnings);
      L.imageOverlay(json.url, [json.bounds.slice(0, 2), json.bounds.slice(2)], { pane: 'headroom' }).addTo(this.headroom);
      this.headroomKey = json.key.map((step) => legendLine(step.name, step.colour, 'step'));
      this.showLegend();
    });
  }

  showLegend() {
    const causes = [...new Set([CAUSES['no-terrain'], ...this.causes])].join('; ');
    byId('legend').replaceChildren(...this.zoneKey, legendLine(`Unknown, not clear: ${causes}`, 'var(--hatch)'), ...this.headroomKey);
  }
}
