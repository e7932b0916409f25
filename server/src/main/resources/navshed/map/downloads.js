// The files that the page hands out.

import { latest } from './page.js';
import { call } from './service.js';
import * as state from './state.js';

const LAYOUT_NAME = 'turbines.csv';

/** Text stays on one line. An apostrophe keeps it from passing for a spreadsheet's formula, or for a comment. */
function cell(value) {
  if (typeof value !== 'string') return value ?? '';
  const text = value.replace(/\p{Cc}/gu, ' ').replace(/^(?=\s*[-=+@#])/, "'");
  return `"${text.replaceAll('"', '""')}"`;
}

export function layoutCsv(rows) {
  const columns = state.COLUMNS.filter((name, i) => i < 4 || rows.some((row) => row[name] != null));
  return [columns, ...rows.map((row) => columns.map((name) => cell(row[name])))].map((cells) => `${cells.join(',')}\n`).join('');
}

/** JSON's strings and lists are TOML's too. Blank values are left out. */
function keys(values) {
  return Object.entries(values).filter(([, value]) => value).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`).join('');
}

function studyToml(terrain) {
  const { value } = state;
  const lists = terrain.study_facilities.filter(({ rules }) => state.rules().some((rule) => rules.includes(rule.toLowerCase())));
  const notes = [state.layout.note, ...state.layout.warnings].filter(Boolean);
  return `# Keep ${LAYOUT_NAME} beside this file, and run: navshed run study.toml -o results\nformat = 1\n`
    + keys({ title: `Turbines around ${value('navaid') || value('site')}`, notes: notes.length > 0 && notes, range: value('range') })
    + `\n[beacon]\n${keys(state.place())}${value('navaid') ? `navaids = ${terrain.study_navaids}\n` : ''}`
    + keys({ antenna_height: value('antenna-height'), declination: value('declination'), frequency: value('frequency') })
    + `\n[terrain]\n${terrain.study_terrain}${keys({ below_sea: value('below-sea') })}`
    + `\n[farm]\n${keys({ file: LAYOUT_NAME })}`
    + (lists.length > 0 ? `\n[facilities]\n${lists.map(({ line }) => line).join('')}` : '')
    + `\n[rules]\n${keys({ apply: state.rules(), heights: value('obstacle-height').split(/,(?=\s*\d)(?<=[a-z]\s*,)/i) })}`;
}

function save(name, content) {
  const link = Object.assign(document.createElement('a'), { download: name, href: URL.createObjectURL(new Blob([content])) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function fetchAndSave(name, route, parameters, body) {
  return latest(name, `Making ${name}…`, async (signal) => save(name, (await call(route, parameters, { body, signal })).blob));
}

export const saveZones = () => fetchAndSave('zones.geojson', 'zones', state.zoning());
export const saveVerdicts = () => fetchAndSave('turbines.geojson', 'assess', { ...state.judging(), format: 'geojson' }, layoutCsv(state.layout.rows));
export const saveLayout = () => save(LAYOUT_NAME, layoutCsv(state.layout.rows));
export const saveStudy = (terrain) => save('study.toml', studyToml(terrain));
