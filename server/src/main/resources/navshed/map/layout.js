// The turbines, and the history of edits to them. Rows and layouts are never changed, only replaced, so a verdict that
// is kept for one can never be shown for another.

import { changed } from './page.js';

const MOST_STEPS = 200;

/** Edits of one kind to one turbine that follow within this time are undone together. */
const SAME_STEP_MS = 1000;

/** A row has these, null where blank. Its others are pairs of a heading and a cell, from its file. */
export const COLUMNS = ['id', 'lat', 'lon', 'height_m', 'tip_elevation_m', 'hub_height_m', 'rotor_m', 'fault', 'tower_base_diameter_m', 'tower_top_diameter_m'];

/**
 * The source says where the rows came from: the file's name, a note and the warnings from reading it, the columns that
 * were used, the settings of the reading, and what was leftOut. Its file is there only until the page is loaded again.
 */
export const NO_SOURCE = { name: '', note: '', warnings: [], columns: '', reading: {}, leftOut: '' };

let now = { rows: [], source: NO_SOURCE, edited: false };
let lastKey = 0;
let selectedKey = null;
let heldKey = null;
let lastStep = null;
const past = [];
const future = [];

export const rows = () => now.rows;
export const source = () => now.source;
export const isEdited = () => now.edited;
export const isPlaced = (row) => row.lat != null && row.lon != null;
export const rowOf = (key) => now.rows.find((row) => row.key === key);
export const selected = () => rowOf(selectedKey);
export const isHeld = () => heldKey !== null;
export const toUndo = () => past.at(-1)?.what;
export const toRedo = () => future.at(-1)?.what;

const keyed = (row) => ({ ...row, key: ++lastKey });

export function select(key) {
  selectedKey = key;
  changed();
}

/** While a turbine is held, its edits are one step. Null lets go. */
export function hold(key) {
  heldKey = key;
  lastStep = null;
  changed();
}

function step(what, next, joins = false) {
  const joined = joins && lastStep?.what === what && (isHeld() || performance.now() - lastStep.timeMs < SAME_STEP_MS);
  if (!joined) past.push({ what, layout: now });
  if (past.length > MOST_STEPS) past.shift();
  lastStep = joins ? { what, timeMs: performance.now() } : null;
  future.length = 0;
  now = next;
  changed();
}

function travel(from, to) {
  if (from.length === 0 || isHeld()) return;
  const { what, layout } = from.pop();
  to.push({ what, layout: now });
  now = layout;
  lastStep = null;
  changed();
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/** The layout with which the page opens. */
export function start(layout) {
  now = { ...layout, rows: layout.rows.map(keyed) };
}

export const open = (newRows, newSource) => step(`reading ${newSource.name}`, { rows: newRows.map(keyed), source: newSource, edited: false });

/** Puts rows in place of those with their keys. With joins, a run of such edits is one step. */
export function replace(what, edited, joins = false) {
  const byKey = new Map(edited.map((row) => [row.key, row]));
  step(what, { ...now, rows: now.rows.map((row) => byKey.get(row.key) ?? row), edited: true }, joins);
}

export function add(row) {
  const ids = new Set(now.rows.map(({ id }) => id));
  let number = 1;
  while (ids.has(`New ${number}`)) number++;
  const added = keyed({ id: `New ${number}`, ...row });
  selectedKey = added.key;
  step(`adding ${added.id}`, { ...now, rows: [...now.rows, added], edited: true });
}

export const remove = (gone) => step(`removing ${gone.id}`, { ...now, rows: now.rows.filter((row) => row !== gone), edited: true });
