// Asks the service for verdicts, and is the only source of them. An answer is filed under the very rows and settings
// that it was asked for, so one that comes late, or out of order, can be shown for nothing else.

import { inPageWords } from './field-names.js';
import { layoutCsv } from './layout-csv.js';
import * as layout from './layout.js';
import { changed, latest, onChange, pause, showWarnings, whenNew } from './page.js';
import { callForJson } from './service.js';
import * as settings from './settings.js';

const PENDING = { verdict: 'pending' };
const FAILED = { verdict: 'unjudged', note: 'the service gave no answer for it' };
const OUT_OF_RANGE = { verdict: 'unjudged', note: 'it is out of the beacon’s range' };
const TYPING = { verdict: 'unjudged', note: 'a setting is being typed. Press Enter to apply it' };

/** The present settings, and what is known under them: a card for each row, and an answer for each list of rows. */
let round = { cards: new WeakMap(), wholes: new WeakMap() };
let attempt = 0;
let aloneInHand = false;

/** By topic: what to show in place of the verdict of the turbine with a key, or with none, of every turbine. */
const withheld = new Map();

/** A turbine's height on its own ground does not depend on the rules. */
const heightsM = new WeakMap();

export function withhold(topic, standIn) {
  withheld.set(topic, standIn);
  changed();
}

export function release(topic) {
  if (withheld.delete(topic)) changed();
}

export const presentRound = () => round;
export const judgedHeightM = (row) => heightsM.get(row);
export const hasFailed = () => round.wholes.get(layout.rows()) === FAILED;

export function judgeAgain() {
  round.wholes.delete(layout.rows());
  attempt++;
  changed();
}

/** What stands in for every verdict, since the screen is ahead of what can be judged. */
let standInForAll = null;

export function cardOf(row) {
  return standInForAll ?? [...withheld.values()].find(({ key }) => key === row.key) ?? round.cards.get(row) ?? (hasFailed() ? FAILED : PENDING);
}

/** The layout's verdict is the service's, since more than its rows can bar a pass. */
export const whole = () => standInForAll ?? [...withheld.values()].find(({ key }) => layout.rowOf(key)) ?? round.wholes.get(layout.rows()) ?? PENDING;

/** Posts some rows to a job under the settings of a round. Its rowAt finds the row of a line in the answer. */
export async function ask(route, { parameters }, rows, signal, more = {}) {
  const names = { fileName: layout.source().name || undefined };
  const answer = await callForJson(route, { ...parameters, ...more }, { body: layoutCsv(rows), signal, ...names });
  // The lines are those of the posted table, and mean nothing to the user.
  const worded = (text) => text && inPageWords(text, names).replace(/^line \d+: /, '');
  return { ...answer, worded, rowAt: (line) => rows[line - 2] };
}

/** What the whole layout's answer says of a row outranks what is said of it alone. */
async function judge(asked, rows, signal, alone = false) {
  const { json, warnings, worded, rowAt } = await ask('map/cards', asked, rows, signal);
  const cards = new Map(json.turbines.map((card) => [rowAt(card.line), card]));
  for (const row of rows.filter((one) => !alone || !asked.cards.has(one))) {
    const card = cards.get(row);
    const limits = card?.limits.map((limit) => ({ ...limit, note: worded(limit.note) }));
    asked.cards.set(row, card ? { ...card, note: worded(card.note), limits } : OUT_OF_RANGE);
    if (card?.height_m) heightsM.set(row, card.height_m);
  }
  const gaps = json.gaps.map(worded);
  const said = [...json.said, ...gaps];
  // A row with no place that the service took for a remark still bars a pass.
  const verdict = json.verdict === 'pass' && !rows.every(layout.isPlaced) ? 'unknown' : json.verdict;
  // The cards say why each row is unknown, by its line in the user's own file.
  return { ...json, verdict, gaps, warnings: warnings.filter((text) => !said.includes(text) && !/^\d+ rows? of .* cannot be judged: /s.test(text)) };
}

const judgeWhole = whenNew((asked, rows) => latest('verdicts', rows ? 'Judging the turbines…' : '', async (signal) => {
  if (!rows) return;
  try {
    if (!asked.wholes.has(rows) || asked.wholes.get(rows) === FAILED) {
      asked.wholes.delete(rows);
      await pause(signal);
      asked.wholes.set(rows, await judge(asked, rows, signal));
    }
    showWarnings('verdicts', asked.wholes.get(rows).warnings);
  } catch (error) {
    if (!signal.aborted) asked.wholes.set(rows, FAILED);
    throw error;
  } finally {
    changed();
  }
}));

/** The turbine that is being edited is also judged alone, one call at a time, so that it need not wait for the rest. */
function judgeAlone(asked, row) {
  if (aloneInHand || asked.tried.has(row) || asked.cards.has(row)) return;
  aloneInHand = true;
  asked.tried.add(row);
  latest('alone', 'Judging…', async (signal) => {
    // The call for the whole layout follows, and reports any fault.
    await judge(asked, [row], signal, true).catch(() => {});
    aloneInHand = false;
    changed();
  });
}

/** Must listen before anything that shows verdicts does. */
export function startJudging() {
  const beginRound = whenNew(() => {
    round = { parameters: settings.judging(), cards: new WeakMap(), wholes: new WeakMap(), tried: new WeakSet() };
  });
  const lacking = new Map();
  onChange(() => {
    const lack = settings.lack();
    beginRound(JSON.stringify(settings.judging()), lack);
    if (lack && !lacking.has(lack)) lacking.set(lack, { verdict: 'unjudged', note: lack });
    standInForAll = [...withheld.values()].find(({ key }) => !key) ?? lacking.get(lack) ?? (settings.isTyping(settings.JUDGING_FIELDS) ? TYPING : null);
    const rows = layout.rows();
    judgeWhole(round, lack || layout.isHeld() || rows.length === 0 ? null : rows, attempt);
    if (!lack && layout.selected() && (layout.isHeld() || rows.length > 1)) judgeAlone(round, layout.selected());
  });
}
