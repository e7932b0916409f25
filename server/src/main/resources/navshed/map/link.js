// Keeps what is on screen in the address, which is then the link, and in the tab's history, which survives a reload.

import * as layout from './layout.js';
import { onChange } from './page.js';
import * as settings from './settings.js';

const LINKED = [...layout.COLUMNS, 'where', 'wide'];
const TEXT_COLUMNS = ['id', 'fault', 'where'];

/** Browsers ignore a page that changes its address many times a second. */
const QUIET_MS = 200;

export const given = new URLSearchParams(location.hash.slice(1));

function fragment(map) {
  const link = settings.toLink();
  const { name, note, warnings, leftOut } = layout.source();
  const view = map.getBounds();
  link.set('view', [view.getSouth(), view.getWest(), view.getNorth(), view.getEast()].map((edge) => edge.toFixed(5)));
  Object.entries({ file: name, note, 'left-out': leftOut }).forEach(([key, text]) => text && link.set(key, text));
  warnings.forEach((warning) => link.append('warning', warning));
  // The turbines come last, so that a link which is cut short loses them all, and never just a rule or a warning.
  if (layout.rows().length > 0) link.set('turbines', JSON.stringify(layout.rows().map((row) => LINKED.map((column) => row[column] ?? null))));
  return `#${link}`;
}

export const address = (map) => new URL(fragment(map), location.href).href;

function save(map) {
  const kept = { rows: layout.rows(), source: { ...layout.source(), file: undefined }, edited: layout.isEdited() };
  try {
    history.replaceState(kept, '', fragment(map));
  } catch {
    // Some browsers take no address that long. An old one must not stay, and the history still holds the turbines.
    history.replaceState(kept, '', `#${settings.toLink()}`);
  }
}

/** Anyone may have written the link, so each cell is forced to its column's type. A row with a fault has no height. */
function rowOf(cells) {
  const row = Object.fromEntries(LINKED.map((name, i) => [name, TEXT_COLUMNS.includes(name) ? String(cells[i] ?? '') || null : Number.isFinite(cells[i]) ? cells[i] : null]));
  return { ...row, id: row.id ?? '', ...(row.fault && { height_m: null, tip_elevation_m: null, hub_height_m: null }) };
}

function linkedLayout() {
  const source = { ...layout.NO_SOURCE, name: given.get('file') ?? '', note: given.get('note') ?? '', warnings: given.getAll('warning'), leftOut: given.get('left-out') ?? '' };
  try {
    const rows = JSON.parse(given.get('turbines') ?? '[]').map(rowOf);
    // Older links held only the rows near one beacon.
    if (given.has('cut') && given.get('cut') !== (given.get('navaid') || given.get('site'))) {
      rows.push({ id: 'Rows left out', fault: `rows far from ${given.get('cut')} were left out, and may be near this beacon. Open the file again` });
    }
    return { rows, source: { ...source, linked: true }, edited: rows.length > 0 };
  } catch {
    return { rows: [], source: { ...layout.NO_SOURCE, note: 'The link was cut short, and its turbines are lost. Ask for it again.' }, edited: false };
  }
}

export const givenLayout = () => history.state ?? linkedLayout();

/** Null if the link has none. */
export function givenView() {
  const view = (given.get('view') ?? '').split(',').map(parseFloat);
  return view.length === 4 && view.every(Number.isFinite) ? L.latLngBounds(view.slice(0, 2), view.slice(2)) : null;
}

export function keepLink(map) {
  let timer = null;
  const now = () => {
    clearTimeout(timer);
    save(map);
  };
  const soon = () => {
    clearTimeout(timer);
    timer = setTimeout(now, QUIET_MS);
  };
  onChange(soon);
  map.on('moveend', soon);
  // A link that is pasted over this one must not be overwritten as the page leaves.
  window.addEventListener('hashchange', () => {
    clearTimeout(timer);
    window.removeEventListener('beforeunload', now);
    location.reload();
  });
  window.addEventListener('beforeunload', now);
}
