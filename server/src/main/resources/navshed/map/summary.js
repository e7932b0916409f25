// What is said of the whole layout: its verdict, its totals, and what was not checked.

import * as layout from './layout.js';
import { byId, element, on, onChange, setText, whenNew } from './page.js';
import { cardOf, hasFailed, judgeAgain, whole } from './verdicts.js';
import { sentence, SIGNS, WORDS } from './words.js';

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

export function startSummary() {
  const showAnswer = whenNew(showDoubts);
  on('retry', 'click', judgeAgain);
  onChange(() => {
    const verdicts = layout.rows().map((row) => cardOf(row).verdict);
    const { verdict } = whole();
    const totals = Object.keys(SIGNS).map((one) => [one, verdicts.filter((other) => other === one).length]).filter(([, number]) => number > 0);
    byId('summary').className = verdicts.length > 0 ? verdict : '';
    setText(byId('verdict'), verdicts.length > 0 ? `${SIGNS[verdict]} ${WHOLE[verdict]}` : '');
    setText(byId('totals'), totals.map(([one, number]) => `${SIGNS[one]} ${number} ${WORDS[one].toLowerCase()}`.replaceAll(' ', '\u00a0')).join('\u2003'));
    byId('retry').hidden = !hasFailed();
    showAnswer(whole(), layout.source(), verdicts.length > 0);
  });
}
