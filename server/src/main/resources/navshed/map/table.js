// The table of turbines. It is one stop for the Tab key, and the arrow keys move within it.

import { focusHeight } from './card-fields.js';
import * as layout from './layout.js';
import { byId, element, on, onChange, setText, whenNew } from './page.js';
import { cardOf, whole } from './verdicts.js';
import { rankOf, signedMetres, verdictText } from './words.js';

const body = byId('rows').querySelector('tbody');
const PAGE_ROWS = 10;

/** By the row's key. */
const lines = new Map();
let tabStop = null;

function makeLine(row) {
  const line = element('tr');
  const button = Object.assign(element('button', row.id), { tabIndex: -1 });
  line.append(element('td'), element('td'), element('td'));
  line.cells[0].append(button);
  line.dataset.key = row.key;
  body.append(line);
  const show = whenNew((card, isSelected) => {
    line.className = `${card.verdict}${isSelected ? ' selected' : ''}`;
    setText(line.cells[1], verdictText(card.verdict));
    setText(line.cells[2], signedMetres(card.margin));
  });
  return { line, button, show };
}

/** Scrolls the table alone: on a phone, scrollIntoView would move the map from under a finger. */
function scrollTo(line) {
  const box = byId('rows');
  const lowest = line.offsetTop + line.offsetHeight - box.clientHeight;
  box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), line.offsetTop - line.offsetHeight);
}

/** Lines keep their order until the whole layout is judged. */
function sort() {
  const focused = body.contains(document.activeElement) && document.activeElement;
  const cards = layout.rows().map((row) => ({ key: row.key, rank: rankOf(cardOf(row).verdict), marginM: cardOf(row).margin?.m ?? Number.MAX_VALUE }));
  cards.sort((one, other) => one.rank - other.rank || one.marginM - other.marginM);
  body.replaceChildren(...cards.map(({ key }) => lines.get(key).line));
  if (focused) focused.focus({ preventScroll: true });
}

export const focusTable = () => (tabStop ?? byId('choose')).focus();

export function startTable(map) {
  const pick = (line) => {
    const row = layout.rowOf(Number(line.dataset.key));
    layout.select(row.key);
    if (layout.isPlaced(row)) map.panInside([row.lat, row.lon], { padding: [60, 60], animate: false });
  };
  const showAnswer = whenNew((answer) => answer.tallies && sort());
  const showSelected = whenNew((line) => line && scrollTo(line));
  onChange(() => {
    const selected = layout.selected();
    const keys = new Set(layout.rows().map((row) => row.key));
    lines.forEach(({ line }, key) => !keys.has(key) && lines.delete(key) && line.remove());
    for (const row of layout.rows()) {
      if (!lines.has(row.key)) lines.set(row.key, makeLine(row));
      lines.get(row.key).show(cardOf(row), row === selected);
    }
    byId('rows').hidden = keys.size === 0;
    byId('results').classList.toggle('with-card', Boolean(selected));
    showAnswer(whole());
    showSelected(lines.get(selected?.key)?.line, whole());
    const stop = lines.get(selected?.key)?.button ?? body.querySelector('button');
    if (tabStop) tabStop.tabIndex = -1;
    tabStop = stop && Object.assign(stop, { tabIndex: 0 });
  });
  body.addEventListener('click', ({ target, detail }) => {
    pick(target.closest('tr'));
    // A click that was made by a key goes on to the card.
    if (detail === 0) focusHeight();
  });
  on('rows', 'keydown', (event) => {
    const by = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE_ROWS, PageDown: PAGE_ROWS, Home: -Infinity, End: Infinity }[event.key];
    const from = event.target.closest('tr');
    if (!by || !from) return;
    event.preventDefault();
    const line = body.rows[Math.max(0, Math.min(body.rows.length - 1, from.sectionRowIndex + by))];
    pick(line);
    line.querySelector('button').focus({ preventScroll: true });
  });
}
