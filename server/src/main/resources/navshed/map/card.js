// The card of the selected turbine: its verdict, and every limit that it breaks.

import * as layout from './layout.js';
import { sizeText } from './lengths.js';
import { byId, element, on, onChange, setText, showHint, whenNew } from './page.js';
import { focusPin } from './pins.js';
import { focusTable } from './table.js';
import { cardOf } from './verdicts.js';
import { bothUnits, count, distanceText, facilityText, sentence, SIGNS, standingText, verdictText } from './words.js';

function tallestText(row, { tallest, tallest_is: is, verdict }) {
  if (is === 'unlimited') return verdict === 'pass' ? 'Nothing that counts limits its height.' : '';
  if (!tallest) return '';
  if (tallest.m <= 0) return is === 'exact' ? 'No height passes here.' : 'No height is sure to pass here.';
  return `Tallest that ${is === 'exact' ? 'passes' : 'surely passes'}: ${bothUnits(tallest)}${tallest.m < row.rotor_m ? ', which needs a smaller rotor' : ''}.`;
}

function explanation(row, card) {
  const file = layout.source().name;
  if (row.fault) return `${file ? `${file}, ` : ''}${row.fault}. Type its ${layout.isPlaced(row) ? '' : 'place and its '}height to have it judged.`;
  return [tallestText(row, card), card.note && sentence(card.note)].filter(Boolean).join(' ');
}

function facts(row, card) {
  const heightM = row.height_m ?? card.height_m;
  return [
    heightM != null && `Tip ${sizeText(heightM)}`,
    row.height_m == null && row.tip_elevation_m != null && `top at ${sizeText(row.tip_elevation_m)} above the sea`,
    row.hub_height_m != null && `hub ${Number(row.hub_height_m.toFixed(2))} m`,
    card.ground_m != null && `ground ${card.ground_m} m`,
    row.where && `${layout.source().name}, ${row.where}`,
  ].filter(Boolean).join('; ');
}

/** A bound on what is allowed is one on the margin too. */
function marginText({ margin, allows, allows_is: is }) {
  const allowed = allows && (allows.m > 0 ? `allows ${is === 'exact' ? '' : `${is} `}${bothUnits(allows)}` : is !== 'at least' && 'allows no height here');
  const left = margin && `${is === 'exact' ? '' : 'at least '}${bothUnits(margin)} ${margin.m < 0 ? 'too tall' : 'to spare'}`;
  return sentence([left || 'unknown', allowed].filter(Boolean).join('; '));
}

/** What a standing means is said once. */
function limitLine(limit, i, all) {
  const meaning = all.findIndex(({ standing }) => standing === limit.standing) === i ? `${sentence(limit.meaning)} ` : '';
  const line = element('li', '', limit.accepted ? 'accepted' : limit.verdict);
  const about = [limit.surface, limit.distance_m != null && `${distanceText(limit.distance_m)} away`, limit.note].filter(Boolean);
  line.append(
    element('b', `${limit.accepted ? '–' : SIGNS[limit.verdict]} ${facilityText(limit)}: ${limit.rule_name}`),
    element('div', `${marginText(limit)} ${standingText(limit)}.`),
    element('small', `${meaning}${about.length > 0 ? sentence(about.join('; ')) : ''}`),
  );
  return line;
}

function show(row, card) {
  byId('turbine').hidden = !row;
  if (!row) return;
  setText(byId('turbine-name'), row.id);
  setText(byId('turbine-verdict'), verdictText(card.verdict));
  setText(byId('turbine-facts'), facts(row, card));
  setText(byId('turbine-margin'), explanation(row, card));
  byId('steer').disabled = !layout.isPlaced(row);
  const limits = row.fault ? [] : card.limits ?? [];
  const cleared = limits.length > 0 && card.others_cleared > 0 ? [element('li', `It clears ${count(card.others_cleared, 'other limit')} in reach.`)] : [];
  byId('limits').replaceChildren(...limits.map(limitLine), ...cleared);
  byId('cells').hidden = !row.others?.length;
  byId('cells').querySelector('ul').replaceChildren(...(row.others ?? []).map(([heading, text]) => element('li', `${heading.replace(/^as opened: /, '')}: ${text}`)));
}

export function startCard() {
  const showNew = whenNew(show);
  const removeSelected = () => {
    layout.remove(layout.selected());
    focusTable();
  };
  onChange(() => showNew(layout.selected(), layout.selected() && cardOf(layout.selected())));
  on('close-turbine', 'click', () => {
    focusTable();
    layout.select(null);
  });
  on('remove', 'click', removeSelected);
  on('steer', 'click', () => focusPin(layout.selected()));
  const isPin = ({ target }) => target.matches('.pin.turbine.selected');
  on('map', 'focusin', (event) => isPin(event) && showHint('keys', 'Arrow keys move it 10 m, or 100 m with Shift. Enter goes to its card.'));
  on('map', 'focusout', () => showHint('keys', ''));
  on('map', 'keydown', (event) => {
    if (!isPin(event) || layout.isHeld()) return;
    if (event.key === 'Delete') removeSelected();
    if (event.key === 'Enter' || event.key === 'Escape') {
      event.preventDefault();
      byId('steer').focus();
    }
  });
}
