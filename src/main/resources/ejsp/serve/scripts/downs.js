// The rows of a replan's form that say which machines and vehicles are down.

import { Refusal } from './api.js';
import { byId, element } from './dom.js';
import { asTimeField, timeLabel } from './order-form.js';
import { downParts } from './run-words.js';

const UNTIL = 'until';
const BACK = 'back';

let outline;

export function offerDowns(shop) {
  outline = shop;
  for (const row of byId('downs').children) offerResources(row);
}

export function downFields() {
  const rows = [...byId('downs').children];
  const chosen = rows.map((row) => row.children[0].value).filter(Boolean);
  if (new Set(chosen).size < chosen.length) {
    throw new Refusal(['A machine or vehicle is entered twice; set one of its rows to None.']);
  }
  return rows.flatMap(downField);
}

/** Adds a row for a text such as "Saw=2h", as `downFields` gives it. */
export function restoreDown(field, typed) {
  const [name, time] = downParts(typed);
  const row = addDown().parentElement;
  const [who, how, length] = row.children;
  const [, number, unit] = time.match(/^([\d.]+)(h|min|)$/) ?? [];
  who.add(new Option(name, `${field} ${name}`, false, true));
  how.value = time === '0' ? BACK : (unit ?? UNTIL);
  offerResources(row);
  length.value = number ?? time;
}

/** Returns the new row's first control. */
export function addDown() {
  const row = byId('down').content.firstElementChild.cloneNode(true);
  // A bare number would be in the shop's unit, which is not what a planner means by "2".
  const ways = outline.start
    ? [
        ['h', 'is down for (hours)'],
        ['min', 'is down for (minutes)'],
        [UNTIL, 'is down until'],
      ]
    : [['', timeLabel('is down for', outline)]];
  const options = [...ways, [BACK, 'is back']].map(([value, words]) => new Option(words, value));
  row.querySelector('.how').append(...options);
  row.addEventListener('change', () => adjustDown(row));
  offerResources(row);
  byId('downs').append(row);
  return row.querySelector('.who');
}

function offerResources(row) {
  const who = row.querySelector('.who');
  const before = who.value;
  const group = (label, field, names) =>
    names.length === 0
      ? []
      : [
          element(
            'optgroup',
            { label },
            ...names.map((name) => new Option(name, `${field} ${name}`)),
          ),
        ];
  who.replaceChildren(
    new Option('None', ''),
    ...group('Machines', 'machine-down', outline.machines),
    ...group('Vehicles', 'vehicle-down', outline.vehicles),
  );
  // One that the newer workbook lacks stays, so that the server says so and nothing is dropped.
  if (![...who.options].some(({ value }) => value === before)) {
    who.add(new Option(before.slice(before.indexOf(' ') + 1), before));
  }
  who.value = before;
  adjustDown(row);
}

function adjustDown(row) {
  const [who, how, length] = row.children;
  how.hidden = who.value === '';
  length.hidden = how.hidden || how.value === BACK;
  length.disabled = length.hidden;
  length.required = true;
  asTimeField(length, { start: how.value === UNTIL });
}

function downField(row) {
  const [who, how, length] = row.children;
  if (who.value === '') return [];
  const [, field, name] = who.value.match(/^(\S+) (.*)$/s);
  const time = { [BACK]: '0', [UNTIL]: length.value }[how.value] ?? length.value + how.value;
  return [[field, `${name}=${time}`]];
}
