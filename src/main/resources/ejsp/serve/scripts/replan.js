// The form for a replan: the time, what is down, and a newer workbook.

import { Refusal, ask, runId } from './api.js';
import { attempt, byId, element } from './dom.js';
import {
  asTimeField,
  chosenObjectives,
  offerObjectives,
  onSubmit,
  timeLabel,
} from './order-form.js';
import { runName, solutionName, typedTime } from './run-words.js';
import { clearShopField, setUpShopField } from './shop-field.js';

const UNTIL = 'until';
const BACK = 'back';

const solution = new URLSearchParams(location.search).get('solution') ?? '';
let run;
let oldOutline;
let outline;
let newer;

attempt('page-faults', 'The run cannot be read', async () => {
  run = await ask('GET', `/api/runs/${runId}`);
  oldOutline = await ask('GET', `/runs/${runId}/outline`);
  document.title = `Replan ${run.shop}`;
  const name = solutionName(solution || (run.runningSolution ?? 1));
  byId('about').textContent =
    `${runName(run)}, ${name}. The plant is taken to have kept to it until now.`;
  offerShop(oldOutline, run.objectives);
  addDown();
  byId('deadline').value = run.deadline ?? '';
  byId('time-limit').value = 5;
  byId('form').hidden = false;
});

setUpShopField((file, read) => {
  newer = { file, isUsable: read !== undefined };
  byId('keep-shop').hidden = false;
  if (read) offerShop(read, chosenObjectives());
});
byId('keep-shop').addEventListener('click', () => {
  newer = undefined;
  clearShopField();
  offerShop(oldOutline, chosenObjectives());
  byId('keep-shop').hidden = true;
  byId('choose').focus();
});
byId('add-down').addEventListener('click', () => addDown().focus());
byId('take-clock').addEventListener('click', () => {
  const now = new Date();
  const local = new Date(now.getTime() - 60000 * now.getTimezoneOffset());
  byId('now').value = local.toISOString().slice(0, 16);
  echoTime();
});
byId('now').addEventListener('input', echoTime);
onSubmit(`/api/runs/${runId}/replan`, () => {
  if (newer && !newer.isUsable) {
    throw new Refusal([`${newer.file.name} is not read yet, or cannot be used; see above.`]);
  }
  return [
    ['solution', solution],
    ['now', byId('now').value],
    ...[...byId('downs').children].flatMap(downField),
    ...(newer ? [['shop', newer.file]] : []),
  ];
});

/** The field may put the month first, so the day is said in words too. */
function echoTime() {
  byId('now-words').textContent = outline.start ? typedTime(byId('now').value) : '';
}

function offerShop(shop, objectives) {
  outline = shop;
  offerObjectives(shop, objectives);
  asTimeField(byId('now'), shop);
  byId('now').required = !shop.hasState;
  byId('now-label').textContent = timeLabel('Time now', shop);
  byId('take-clock').hidden = !shop.start;
  const last = run.replanOf?.now;
  byId('now-hint').textContent = [
    shop.start ? `The plan starts on ${typedTime(shop.start)}.` : 'The plan starts at time 0.',
    last ? `The last replan was at ${typedTime(last)}.` : '',
    shop.hasState ? "Left empty, it is the time of the workbook's state." : '',
  ].join(' ');
  for (const row of byId('downs').children) offerResources(row);
}

/** Returns the new row's first control. */
function addDown() {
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
