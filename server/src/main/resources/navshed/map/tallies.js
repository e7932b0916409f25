// The layout's limits by facility, each of which can be accepted.

import * as layout from './layout.js';
import { byId, element, onChange, whenNew } from './page.js';
import * as settings from './settings.js';
import { whole } from './verdicts.js';
import { count, facilityText, signedMetres, standingText } from './words.js';

/** None for a limit that is cleared, or that is accepted along with others. */
function acceptButton({ rule, facility, facility_kind: kind, accepted, fail, unknown }) {
  const what = kind === 'navaid' && settings.hasBeacon() ? rule : `${rule}@${facility}`;
  if (what.includes(';') || (accepted ? !settings.accepted().includes(what) : fail + unknown === 0)) return '';
  const button = element('button', accepted ? 'Count it' : 'Accept it');
  button.addEventListener('click', () => {
    byId('tallies').querySelector('summary').focus();
    settings.setAccepted(what, !accepted);
  });
  return button;
}

function tallyLine(tally) {
  const line = element('tr', '', tally.fail > 0 && !tally.accepted ? 'fail' : '');
  const counts = [tally.fail > 0 && `${tally.fail} over`, tally.unknown > 0 && `${tally.unknown} unknown`].filter(Boolean);
  line.append(element('td', facilityText(tally)), element('td', counts.join(', ') || `${tally.reached} clear`), element('td', signedMetres(tally.margin)));
  line.cells[0].append(element('small', `${tally.rule_name}. ${standingText(tally)}. `));
  line.cells[0].lastChild.append(acceptButton(tally));
  return line;
}

/** Those that count come first, and of those the ones that most turbines break. */
function showTallies(tallies) {
  const sorted = tallies.toSorted((one, other) => one.accepted - other.accepted || other.fail - one.fail || other.unknown - one.unknown);
  const broken = tallies.filter((tally) => tally.fail > 0 && !tally.accepted).length;
  byId('tallies').querySelector('summary').textContent = `Limits by facility${tallies.length > 0 ? `: ${count(tallies.length, 'limit')} in reach, ${broken} broken` : ''}`;
  byId('tallies').querySelector('tbody').replaceChildren(...sorted.map(tallyLine));
}

export function startTallies() {
  const show = whenNew((answer) => showTallies(answer.tallies ?? []));
  onChange(() => {
    byId('tallies').hidden = layout.rows().length === 0;
    show(whole());
  });
}
