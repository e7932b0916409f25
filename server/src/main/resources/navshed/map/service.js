// Calls the service. A token lives only in this tab, and never in a link.

import { asOpened, fieldOf, inPageWords } from './field-names.js';
import { byId, on } from './page.js';

function query(parameters) {
  const pairs = Object.entries(parameters).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
  return new URLSearchParams(pairs.filter(([, value]) => value !== ''));
}

async function refusal(response, options) {
  // A proxy in between may refuse in its own words.
  const { detail = `The call was refused with status ${response.status}.`, parameter } = await response.json().catch(() => ({}));
  const message = inPageWords(parameter === 'body' ? asOpened(detail) : detail, options);
  return Object.assign(new Error(message), { field: parameter && fieldOf(options.formId ?? 'settings', parameter) });
}

/**
 * Gives the body as a blob, and the warnings. A refusal is thrown. Messages name the fields of the form formId, and a
 * posted body as fileName. What is toSave keeps the words of the command.
 */
export async function call(route, parameters, options = {}) {
  const { body, signal, toSave } = options;
  const token = sessionStorage.getItem('navshed-token');
  const silence = () => { throw new Error('The service does not answer. Is it still running?'); };
  const response = await fetch(`v1/${route}?${query(parameters)}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { ...(token && { Authorization: `Bearer ${token}` }), ...(!toSave && { 'Navshed-Mark-Names': '1' }) },
    body,
    signal,
  }).catch(silence);
  if (response.status === 401) byId('token-form').hidden = false;
  // The same call again is refused in the page's words.
  if (response.status === 400 && toSave) await call(route, parameters, { ...options, toSave: false });
  if (!response.ok) throw await refusal(response, options);
  const blob = await response.blob().catch(silence);
  signal?.throwIfAborted();
  return { blob, warnings: JSON.parse(response.headers.get('Navshed-Warnings') ?? '[]').map((text) => inPageWords(text, options)) };
}

export async function callForJson(route, parameters, options = {}) {
  const { blob, warnings } = await call(route, parameters, options);
  const text = await blob.text();
  options.signal?.throwIfAborted();
  try {
    return { json: JSON.parse(text), warnings };
  } catch {
    throw new Error('The service’s answer was cut short. Try again.');
  }
}

on('token-form', 'submit', (event) => {
  event.preventDefault();
  sessionStorage.setItem('navshed-token', byId('token').value.trim());
  location.reload();
});
