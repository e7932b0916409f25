// The fields of the card. From the first key until its text is read and judged, a turbine has no verdict.

import { movedTo, withHeight, withRotor } from './edits.js';
import { labelOf } from './field-names.js';
import * as layout from './layout.js';
import { digits, parseLengthM } from './lengths.js';
import { byId, latest, on, onChange, whenNew } from './page.js';
import { callForJson } from './service.js';
import { judgedHeightM, release, withhold } from './verdicts.js';

const fields = [...byId('sizes').elements];
const lengthText = (metres) => (metres == null ? '' : `${digits(metres)}m`);

/** For each field: its text for a row, and the edit that some text asks for, as a function of the row. */
const KINDS = {
  height: {
    text: (row) => lengthText(row.height_m),
    async read(text) {
      const heightM = parseLengthM(text);
      return (row) => withHeight(row, heightM, judgedHeightM(row));
    },
  },
  rotor: {
    text: (row) => lengthText(row.rotor_m),
    async read(text) {
      const rotorM = text ? parseLengthM(text) : null;
      return (row) => withRotor(row, rotorM, judgedHeightM(row));
    },
  },
  position: {
    text: (row) => (layout.isPlaced(row) ? `${row.lat}, ${row.lon}` : ''),
    async read(text) {
      if (!text) throw new Error('Write LAT,LON, or remove the turbine.');
      const { json } = await callForJson('map/typed', { position: text }, { formId: 'sizes' });
      return (row) => movedTo(row, { lat: json.lat, lng: json.lon }, judgedHeightM(row));
    },
  },
};

/** By the field that holds text which is not yet the turbine's: why it was refused, or nothing. */
const drafts = new Map();
let shownKey = null;

function showDrafts() {
  const row = layout.selected();
  fields.forEach((field) => {
    field.setAttribute('aria-invalid', Boolean(drafts.get(field)));
    if (row && !drafts.has(field) && field.value !== KINDS[field.name].text(row)) field.value = KINDS[field.name].text(row);
  });
  byId('turbine-error').textContent = [...drafts.values()].filter(Boolean).join('\n');
  if (drafts.size === 0) release('typing');
  else withhold('typing', { key: shownKey, verdict: 'unjudged', note: `what is typed for ${row.id} is not entered yet. Enter applies it, and Escape drops it` });
}

function apply(field, onMoved) {
  if (!drafts.has(field)) return;
  const key = shownKey;
  const text = field.value;
  const topic = `${field.name} ${key}`;
  latest(topic, '', async (signal) => {
    // This lasts even if another turbine is selected meanwhile.
    withhold(topic, { key, verdict: 'pending' });
    const label = `“${labelOf(field)}”: `;
    const edit = await KINDS[field.name].read(text.trim()).catch(({ message }) => (message.startsWith(label) ? message : label + message));
    if (signal.aborted) return;
    const isStillThere = key === shownKey && drafts.has(field) && field.value === text;
    const row = layout.rowOf(key);
    try {
      if (typeof edit === 'function') {
        if (isStillThere) drafts.delete(field);
        if (row) layout.replace(`typing the ${labelOf(field).toLowerCase()} of ${row.id}`, [edit(row)]);
        if (row && field.name === 'position') onMoved(layout.rowOf(key));
      } else if (isStillThere) drafts.set(field, edit);
      else if (key !== shownKey) throw new Error(`${row?.id} is not changed. ${edit}`);
    } finally {
      showDrafts();
      release(topic);
    }
  });
}

/** So that what is typed next takes the place of the height. */
export function focusHeight() {
  byId('turbine-height').focus();
  byId('turbine-height').select();
}

export function startCardFields(map) {
  const showRow = whenNew((row) => {
    if (row?.key !== shownKey) drafts.clear();
    shownKey = row?.key;
    showDrafts();
  });
  const onMoved = (row) => map.panInside([row.lat, row.lon], { padding: [60, 60], animate: false });
  onChange(() => showRow(layout.selected()));
  on('sizes', 'input', ({ target }) => {
    drafts.set(target, '');
    showDrafts();
  });
  on('sizes', 'focusout', ({ target }) => {
    if (drafts.has(target) && target.value === KINDS[target.name].text(layout.selected())) {
      drafts.delete(target);
      showDrafts();
    }
    if (drafts.get(target) === '') apply(target, onMoved);
  });
  on('sizes', 'keydown', ({ target, key }) => {
    if (key === 'Enter') apply(target, onMoved);
    if (key === 'Escape' && drafts.delete(target)) showDrafts();
  });
}
