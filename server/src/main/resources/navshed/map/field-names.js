// Puts the page's own labels, and the user's own file, into what the service says.

import { byId } from './page.js';

/** The field of a form that sets a parameter. Of boxes and a field for typing others, that is the one if it holds any. */
export function fieldOf(formId, parameter) {
  const fields = [...byId(formId).elements];
  return fields.find(({ name, value }) => name === `other-${parameter}s` && value.trim()) ?? fields.find(({ name }) => name === parameter);
}

export function labelOf(field) {
  return field.closest('[role=group]')?.getAttribute('aria-label') ?? field.closest('label').firstChild.textContent.trim();
}

/** The service marks each setting as ⟦name⟧ or ⟦name=value⟧. One with no field here is set when it is started. */
function named(mark, formId) {
  if (mark.startsWith('the service')) return mark;
  const [, parameter, value] = mark.match(/^([^=]*)=?(.*)$/s);
  const field = fieldOf(formId, parameter) ?? fieldOf('settings', parameter) ?? fieldOf('reading', parameter);
  if (!field) return `the service's --${parameter} ${value}`.trim();
  return `“${labelOf(field)}”${value && ` (${value})`}`;
}

export function inPageWords(text, { formId = 'settings', fileName = 'the layout' }) {
  return text.replace(/⟦(.*?)⟧/gs, (_, mark) => named(mark, formId)).replace(/\bposted\.(csv|geojson|xml|xlsx|kmz|zip)\b/g, () => fileName);
}

/** The service refuses some files before it reads them, in words for those who call it from a program. */
export function asOpened(refusal) {
  return refusal.replace(/^The body\b/, 'It').replace(/(?<=\. )Post\b/, 'Open').replace(/ obstacle-crs\.$/, ' ⟦obstacle-crs⟧.');
}
