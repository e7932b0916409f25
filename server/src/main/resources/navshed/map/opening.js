// Opens a layout's file. How to read it is set for that file alone, and edits are never replaced without a question.

import { fieldOf, inPageWords, labelOf } from './field-names.js';
import * as layout from './layout.js';
import { byId, latest, on, onChange, setText, whenNew } from './page.js';
import { callForJson } from './service.js';
import { boxText } from './settings.js';
import { release, withhold } from './verdicts.js';
import { count } from './words.js';

const form = byId('reading');

/** The file that the form is about: the layout's own, or a later one that was refused. */
let inForm = null;

function showForm({ file, reading, columns }) {
  inForm = file;
  form.reset();
  Object.entries(reading).forEach(([name, text]) => { form.elements[name].value = text; });
  byId('how').hidden = !file;
  byId('how').querySelector('summary').textContent = `How to read ${file?.name}`;
  byId('columns').textContent = columns && `Columns used: ${columns}.`;
}

function mayReplaceEdits(name) {
  const dialog = byId('question');
  dialog.querySelector('p').textContent = `Reading ${name} replaces the layout that you have edited. Undo brings it back.`;
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue === 'replace'), { once: true }));
}

async function fetchRows(file, reading, signal) {
  if (file.size === 0) throw new Error('It is empty.');
  const names = { formId: 'reading', fileName: file.name };
  const { json, warnings } = await callForJson('layout', reading, { body: file, signal, ...names });
  if (json.obstacles.length > json.most_rows) {
    throw new Error(`It has ${json.obstacles.length} rows, and the map takes ${json.most_rows}. Zoom in on the site, and press “Only those in view”.`);
  }
  if (json.obstacles.length === 0) throw new Error('None of its rows lies in “Only rows within”. Clear that, or move the map.');
  const facts = [
    count(json.obstacles.length, 'row'),
    ...json.notes.map((note) => inPageWords(note, names)),
    ...Object.entries(reading).map(([name, text]) => `read with “${labelOf(fieldOf('reading', name))}” as ${text}`),
  ];
  const leftOut = json.outside > 0 ? `${count(json.outside, 'row')} of ${file.name} outside ${reading.within}` : '';
  return {
    rows: json.obstacles.map((row) => ({ ...row, wide: row.height_m !== null && row.rotor_m > row.height_m + 1 ? 1 : null })),
    source: { file, name: file.name, note: `${file.name}: ${facts.join('; ')}.`, warnings, columns: json.columns, reading, leftOut },
  };
}

/** The layout on screen stays if the file is refused, and the error says so. */
function read() {
  const file = inForm;
  const reading = Object.fromEntries([...new FormData(form)].map(([name, text]) => [name, text.trim()]).filter(([, text]) => text));
  return latest('layout', `Reading ${file.name}…`, async (signal) => {
    withhold('layout', { verdict: 'pending' });
    try {
      const { rows, source } = await fetchRows(file, reading, signal).catch((error) => {
        if (!signal.aborted) byId('how').open = true;
        const kept = layout.rows().length > 0 ? ' The turbines shown are still the earlier ones.' : '';
        throw Object.assign(error, { message: `${file.name} was not opened.${kept}\n${error.message}` });
      });
      const agreed = !layout.isEdited() || layout.rows().length === 0 || await mayReplaceEdits(file.name);
      signal.throwIfAborted();
      if (agreed) layout.open(rows, source);
      else showForm(layout.source());
    } finally {
      if (!signal.aborted) release('layout');
    }
  });
}

/** The listener hears whenever the layout is that of another reading, as it also is after some undoing. */
export function startOpening(map, onOpened) {
  const openFiles = ([file, ...others]) => {
    if (!file || byId('question').open) return;
    if (others.length > 0) {
      latest('layout', '', () => {
        release('layout');
        throw new Error('The map takes one file at a time. Zip the parts of a shapefile together.');
      });
      return;
    }
    showForm({ file, reading: {}, columns: '' });
    byId('how').open = false;
    read();
  };
  const showSource = whenNew((source) => {
    showForm(source);
    if (layout.toUndo() || layout.toRedo()) onOpened();
    // After an undo, a refusal or a reading of some other file is out of date.
    if (layout.toRedo()) latest('layout', '', () => release('layout'));
  });
  onChange(() => {
    const { note } = layout.source();
    showSource(layout.source());
    const advice = layout.rows().length > 0 ? '' : 'Open a layout, or drop it on the map: CSV, Excel, KML, GeoJSON, GPX or a zipped shapefile.';
    setText(byId('layout-note'), note ? `${note}${layout.isEdited() && !layout.source().linked ? ' Edited since.' : ''}` : advice);
  });
  on('choose', 'click', () => byId('file').click());
  on('file', 'change', ({ target }) => {
    openFiles([...target.files]);
    target.value = '';
  });
  on('reading', 'submit', (event) => event.preventDefault());
  on('reading', 'input', () => withhold('reading', { verdict: 'unjudged', note: 'how to read the file is being typed. Press Enter to apply it' }));
  on('reading', 'focusout', () => release('reading'));
  on('reading', 'change', () => {
    read();
    release('reading');
  });
  on('rows-in-view', 'click', () => {
    form.elements.within.value = boxText(map.getBounds());
    read();
  });
  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, (event) => {
      event.preventDefault();
      byId('map').classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') openFiles([...event.dataTransfer.files]);
    });
  }
}
