// Builds the pages' parts. Words only ever become text nodes, so no name can become markup.

import { Refusal } from './api.js';

/** The command line's flags, as the forms call them. */
const FIELDS = {
  '--now': 'the time now',
  '--machine-down': 'the machine that is down',
  '--vehicle-down': 'the vehicle that is down',
  '--deadline': 'the deadline',
  '--time-limit': 'search time',
};

export const byId = (id) => document.getElementById(id);

export function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export function capitalised(words) {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** Fills a box with lines, or empties it. An empty box is not seen. */
export function showLines(id, title, lines) {
  const items = lines.map((line) =>
    element(
      'li',
      {},
      line.replace(/--[a-z-]+/g, (flag) => FIELDS[flag] ?? flag),
    ),
  );
  const parts = [element('b', {}, title), element('ul', {}, ...items)];
  byId(id).replaceChildren(...(lines.length > 0 ? parts : []));
}

/** Runs an action, and shows in the box why it was refused. */
export async function attempt(id, title, action) {
  try {
    await action();
    showLines(id, title, []);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    showLines(id, title, error.faults);
  }
}

/** Ignores further presses meanwhile. A disabled control would lose the keyboard's focus. */
export async function whileBusy(control, action) {
  if (control.hasAttribute('aria-busy')) return;
  control.setAttribute('aria-busy', 'true');
  try {
    await action();
  } finally {
    control.removeAttribute('aria-busy');
  }
}
