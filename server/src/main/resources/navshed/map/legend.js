// The key to the map, and the hatching that marks whatever is unknown.

import { byId, element } from './page.js';

/** By topic, in the order in which they are shown. */
const parts = new Map([['heights', []], ['shapes', []], ['facilities', []]]);

export const HATCH = 'var(--hatch), #fff';

export function swatchLine(text, background, className = '') {
  const line = element('li', '', className);
  const sample = element('i');
  sample.style.background = background;
  line.append(sample, text);
  return line;
}

export function showKey(topic, lines) {
  parts.set(topic, lines);
  byId('legend').replaceChildren(...[...parts.values()].flat(), swatchLine('Unknown, not clear: no terrain', HATCH));
}

/** As a fill for Leaflet's canvas. Where there is no terrain it is opaque, to cover the same lines on the map's background. */
export function hatched(opaque) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 10, height: 10 });
  const pen = canvas.getContext('2d');
  pen.fillStyle = opaque ? '#fff' : '#ffffff55';
  pen.fillRect(0, 0, 10, 10);
  pen.strokeStyle = opaque ? '#999' : '#444';
  pen.stroke(new Path2D('M-1 11L11 -1M-1 1L1 -1M9 11L11 9'));
  return { color: '#444', weight: 0.5, fillColor: pen.createPattern(canvas, 'repeat'), fillOpacity: 1, interactive: false };
}

/** The same in the key. */
export const DARK_HATCH = 'repeating-linear-gradient(135deg, #444 0 1px, #ddd 1px 7px)';
