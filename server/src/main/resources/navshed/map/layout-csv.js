// A layout as a table: the same for the service to judge and for the user to keep.

import { COLUMNS } from './layout.js';
import { digits } from './lengths.js';

/** Text stays on one line. An apostrophe keeps it from passing for a spreadsheet's formula, or for a comment. */
function cell(value) {
  if (value == null || value === '') return '';
  if (typeof value === 'number') return digits(value);
  const text = value.replace(/\p{Cc}/gu, ' ').replace(/^(?=\s*[-=+@#])(?![-+]?[\d.,]+$)/, "'");
  return `"${text.replaceAll('"', '""')}"`;
}

const table = (lines) => lines.map((cells) => `${cells.join(',')}\n`).join('');

/** A height that cannot be read is never filled in by a default, as a blank one would be. */
const own = (row, name) => (name === 'height_m' && row.fault ? 'see fault' : row[name]);

/** The first row is on line 2. With whole, the columns that were only carried along follow. */
export function layoutCsv(rows, { whole = false } = {}) {
  const columns = COLUMNS.filter((name, i) => i < 4 || rows.some((row) => row[name] != null));
  const others = whole ? [...new Set(rows.flatMap((row) => (row.others ?? []).map(([heading]) => heading)))] : [];
  // A file may give a building that is wider than it is tall, which under the heading of a rotor would be a fault.
  const headings = columns.map((name) => (name === 'rotor_m' && rows.some((row) => row.wide) ? 'width_m' : name));
  return table([[...headings, ...others.map(cell)], ...rows.map((row) => {
    const cells = new Map(others.length > 0 ? row.others : []);
    return [...columns.map((name) => own(row, name)), ...others.map((heading) => cells.get(heading))].map(cell);
  })]);
}
