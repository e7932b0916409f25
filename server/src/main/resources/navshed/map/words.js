// Verdicts, lengths and limits in words. Limits come from the service already rounded down.

/** Worst first: the order of the table, and of pins that overlap, so that a pass never hides a fail. */
export const SIGNS = { fail: '✕', unknown: '?', pending: '…', unjudged: '–', pass: '✓' };
export const WORDS = { fail: 'Fail', unknown: 'Unknown', pending: 'Judging', unjudged: 'Not judged', pass: 'Pass' };

export const rankOf = (verdict) => Object.keys(SIGNS).indexOf(verdict);
export const verdictText = (verdict) => `${SIGNS[verdict]} ${WORDS[verdict]}`;
export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
export const sentence = (clause) => `${clause[0].toUpperCase()}${clause.slice(1)}${clause.endsWith('.') ? '' : '.'}`;
export const bothUnits = ({ m, ft }) => `${Math.abs(m)} m (${Math.abs(ft)} ft)`;
export const signedMetres = (margin) => (margin ? `${margin.m < 0 ? '−' : '+'}${Math.abs(margin.m).toFixed(1)} m` : '');
export const distanceText = (metres) => (metres < 1000 ? `${Math.round(metres)} m` : `${(metres / 1000).toFixed(2)} km`);

export function facilityText({ facility, facility_kind: kind, facility_name: name }) {
  if (kind === 'height') return 'Anywhere';
  return name && name !== facility ? `${facility} (${name})` : facility.replace(/^the /, 'The ');
}

export const standingText = ({ standing, accepted }) => `${standing}${accepted ? ', accepted' : ''}`;
