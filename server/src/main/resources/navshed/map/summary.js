// What is said of the whole layout: its verdict, its totals, what was not checked, and its limits by facility.

import * as layout from './layout.js';
import { byId, element, on, onChange, setText, whenNew } from './page.js';
import { cardOf, hasFailed, judgeAgain, whole } from './verdicts.js';
import { count, facilityText, sentence, signedMetres, SIGNS, standingText, WORDS } from './words.js';

const WHOLE = { fail: 'The layout fails', unknown: 'The layout’s verdict is unknown', pass: 'The layout passes', unjudged: 'The layout is not judged', pending: 'Judging the layout' };

function showDoubts(answer, source, hasRows) {
  const unchecked = [...(answer.not_checked ?? []), source.leftOut].filter(Boolean);
  const lines = [
    ...[...(answer.gaps ?? []), ...source.warnings].map((text) => element('li', text, 'warning')),
    answer.note && !hasFailed() && element('li', sentence(answer.note)),
    answer.accepted?.length > 0 && element('li', `Accepted, and so not counted: ${answer.accepted.join('; ')}.`),
    unchecked.length > 0 && element('li', `Not checked: ${unchecked.join('; ')}.`),
  ];
  byId('doubts').replaceChildren(...(hasRows ? lines.filter(Boolean) : []));
}

function tallyLine(tally) {
  const line = element('tr', '', tally.fail > 0 && !tally.accepted ? 'fail' : '');
  const counts = [tally.fail > 0 && `${tally.fail} over`, tally.unknown > 0 && `${tally.unknown} unknown`].filter(Boolean);
  line.append(element('td', facilityText(tally)), element('td', counts.join(', ') || `${tally.reached} clear`), element('td', signedMetres(tally.margin)));
  line.cells[0].append(element('small', `${tally.rule_name}. ${standingText(tally)}.`));
  return line;
}

/** Those that count come first, and of those the ones that most turbines break. */
function showTallies(tallies) {
  const sorted = tallies.toSorted((one, other) => one.accepted - other.accepted || other.fail - one.fail || other.unknown - one.unknown);
  const broken = tallies.filter((tally) => tally.fail > 0 && !tally.accepted).length;
  byId('tallies').querySelector('summary').textContent = `Limits by facility${tallies.length > 0 ? `: ${count(tallies.length, 'limit')} in reach, ${broken} broken` : ''}`;
  byId('tallies').querySelector('tbody').replaceChildren(...sorted.map(tallyLine));
}

export function startSummary() {
  const showAnswer = whenNew((answer, source, hasRows) => {
    showDoubts(answer, source, hasRows);
    showTallies(answer.tallies ?? []);
    byId('tallies').hidden = !hasRows;
  });
  on('retry', 'click', judgeAgain);
  onChange(() => {
    const verdicts = layout.rows().map((row) => cardOf(row).verdict);
    const { verdict } = whole();
    const totals = Object.keys(SIGNS).map((one) => [one, verdicts.filter((other) => other === one).length]).filter(([, number]) => number > 0);
    byId('summary').className = verdicts.length > 0 ? verdict : '';
    setText(byId('verdict'), verdicts.length > 0 ? `${SIGNS[verdict]} ${WHOLE[verdict]}` : '');
    setText(byId('totals'), totals.map(([one, number]) => `${SIGNS[one]} ${number} ${WORDS[one].toLowerCase()}`).join(' '));
    byId('retry').hidden = !hasFailed();
    showAnswer(whole(), layout.source(), verdicts.length > 0);
  });
}
