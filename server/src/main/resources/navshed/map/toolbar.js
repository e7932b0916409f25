// The buttons that add a turbine, and that undo and redo.

import { focusHeight } from './card-fields.js';
import * as layout from './layout.js';
import { byId, latest, on, onChange } from './page.js';
import { callForJson } from './service.js';
import { value } from './settings.js';

/** At the map's centre, and as tall as the ground is shown for. */
function add(map) {
  const { lat, lng } = map.getCenter().wrap();
  return latest('adding', '', async (signal) => {
    const { json } = await callForJson('map/typed', { 'obstacle-height': value('obstacle-height') }, { signal });
    layout.add({ lat: Number(lat.toFixed(7)), lon: Number(lng.toFixed(7)), height_m: json.heights_m ? Math.max(...json.heights_m) : null });
    focusHeight();
  });
}

export function startToolbar(map) {
  on('add', 'click', () => add(map));
  on('undo', 'click', layout.undo);
  on('redo', 'click', layout.redo);
  document.addEventListener('keydown', (event) => {
    // A field of text has its own undo.
    if (!(event.ctrlKey || event.metaKey) || event.target.matches('input:not([type])') || byId('question').open) return;
    const action = { z: event.shiftKey ? layout.redo : layout.undo, y: layout.redo }[event.key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  });
  onChange(() => {
    for (const [id, what] of [['undo', layout.toUndo()], ['redo', layout.toRedo()]]) {
      // A button that is disabled would drop the keyboard's focus.
      byId(id).setAttribute('aria-disabled', !what);
      byId(id).title = what ? `${byId(id).textContent} ${what}` : '';
    }
  });
}
