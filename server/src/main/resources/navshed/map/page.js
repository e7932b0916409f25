// The page's own parts. Text from users and their files reaches it only through textContent.

export const byId = (id) => document.getElementById(id);
export const on = (id, type, action) => byId(id).addEventListener(type, action);

export function element(tag, text = '', className = '') {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** Leaves equal text alone, so that a screen reader does not say it again. */
export function setText(part, text) {
  if (part.textContent !== text) part.textContent = text;
}

/** Each part of the page draws itself from the present state, after any change to that. */
const listeners = [];
let drawing = false;
let drawAgain = false;

export const onChange = (listener) => listeners.push(listener);

export function changed() {
  drawAgain = true;
  if (drawing) return;
  drawing = true;
  try {
    while (drawAgain) {
      drawAgain = false;
      listeners.forEach((listener) => listener());
    }
  } finally {
    drawing = false;
  }
}

/** Gives a function that acts only when one of its arguments differs from those of its last call. */
export function whenNew(action) {
  let last = null;
  return (...values) => {
    if (last?.every((value, i) => value === values[i])) return;
    last = values;
    action(...values);
  };
}

/** Shows what is being computed. Tests and screen readers wait on aria-busy. */
const tasks = new Set();
const hints = new Map();

function showStatus() {
  setText(byId('status'), [...tasks].findLast((task) => task.text)?.text ?? [...hints.values()].find(Boolean) ?? '');
  document.body.setAttribute('aria-busy', tasks.size > 0);
}

export function showHint(topic, text) {
  hints.set(topic, text);
  showStatus();
}

/** Errors and warnings are kept by topic, so that one call's answer does not wipe out another's. */
const errors = new Map();
const warnings = new Map();

/** An error may have the field that is at fault, which is then marked and brought into view. */
export function showError(topic, error) {
  errors.get(topic)?.field?.removeAttribute('aria-invalid');
  errors.set(topic, error);
  const all = [...errors.values()].filter(Boolean);
  all.forEach(({ field }) => field?.setAttribute('aria-invalid', true));
  setText(byId('error'), [...new Set(all.map(({ message }) => message))].join('\n'));
  byId('error').hidden = all.length === 0;
  error?.field?.closest('details')?.setAttribute('open', '');
  if (error) byId('error').scrollIntoView({ block: 'nearest' });
}

export function showWarnings(topic, texts) {
  warnings.set(topic, texts);
  const all = [...new Set([...warnings.values()].flat())];
  const box = byId('warnings');
  box.hidden = all.length === 0;
  box.querySelector('summary').textContent = `${all.length} ${all.length === 1 ? 'thing' : 'things'} to know before you rely on this`;
  box.querySelector('ul').replaceChildren(...all.map((text) => element('li', text)));
}

const running = new Map();

/** Runs work in place of any earlier work on its topic, which is aborted so that the service drops it. */
export async function latest(topic, text, work) {
  running.get(topic)?.abort();
  const control = new AbortController();
  running.set(topic, control);
  const task = { text };
  tasks.add(task);
  showStatus();
  showError(topic, null);
  showWarnings(topic, []);
  try {
    await work(control.signal);
  } catch (error) {
    if (!control.signal.aborted) showError(topic, error);
  } finally {
    tasks.delete(task);
    showStatus();
  }
}

/** Waits to see whether later work takes over, as it does while a key is held down. */
export async function pause(signal) {
  await new Promise((resolve) => setTimeout(resolve, 120));
  signal.throwIfAborted();
}
