// What matters and for how long, for a plan and a replan alike, and sending the form off.

import { Refusal, ask } from './api.js';
import { attempt, byId, capitalised, element, whileBusy } from './dom.js';

const AIMS = {
  tardiness: 'Meet the due dates',
  makespan: 'Be done early',
  idleTime: 'Keep the machines busy',
  energy: 'Use little power',
  cost: 'Pay little for power',
};

/** Offers the shop's objectives. Those of `chosen` come first, or else the shop's own. */
export function offerObjectives(outline, chosen) {
  const own = outline.objectives.filter((each) => each.byDefault).map((each) => each.name);
  const names = chosen ?? own;
  const rank = ({ name }) => (names.includes(name) ? names.indexOf(name) : names.length);
  const boxes = [...outline.objectives]
    .sort((a, b) => rank(a) - rank(b))
    .map(({ name, title }) =>
      element(
        'label',
        {},
        element('input', { type: 'checkbox', value: name, checked: names.includes(name) }),
        element('span', {}, capitalised(title), element('span', { className: 'hint' }, AIMS[name])),
      ),
    );
  byId('objective-list').replaceChildren(...boxes);
  asTimeField(byId('deadline'), outline);
  byId('deadline-label').textContent = `${timeLabel('Deadline', outline)}, if any`;
}

export function chosenObjectives() {
  return [...byId('objective-list').querySelectorAll(':checked')].map((box) => box.value);
}

/** A date and time where the shop has dates, and else a number on its clock. */
export function asTimeField(input, { start }) {
  input.type = start ? 'datetime-local' : 'number';
  input.step = 'any';
  if (start) input.removeAttribute('step');
}

export function timeLabel(words, { start, timeUnit }) {
  return start || !timeUnit ? words : `${words} (${timeUnit})`;
}

/** Sends the order with the page's own fields, and goes to the new run. */
export function onSubmit(path, ownFields) {
  byId('form').addEventListener('submit', (event) => {
    event.preventDefault();
    whileBusy(byId('submit'), () =>
      attempt('faults', 'The search cannot start', async () => {
        const run = await ask('POST', path, [...(await ownFields()), ...orderFields()]);
        location.assign(`/runs/${run.id}`);
      }),
    );
  });
}

function orderFields() {
  // The server would take none for the shop's own.
  if (chosenObjectives().length === 0) throw new Refusal(['Tick at least one thing that matters.']);
  return [
    ['objectives', chosenObjectives().join(',')],
    ['time-limit', byId('time-limit').value],
    ['deadline', byId('deadline').value],
  ];
}
