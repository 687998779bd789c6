// The earlier runs, and the schedule that is running.

import { ask, send } from './api.js';
import { attempt, byId, capitalised, count, element, showLines } from './dom.js';
import {
  dateWords,
  frontWords,
  markedAmong,
  originWords,
  runName,
  solutionName,
  stateWords,
} from './run-words.js';

const REFRESH_MILLISECONDS = 3000;

/** By a run's number: its row, which stays so that it keeps its tick and the keyboard's focus. */
const rows = new Map();
let isOutOfTouch = false;

export function setUpRunList() {
  byId('compare').addEventListener('click', () => {
    const [one, other] = ticked().sort((a, b) => a - b);
    location.assign(`/runs/${one}/beside/${other}`);
  });
  // Others may start runs too, and the browser's Back button may bring back an old page.
  setInterval(() => document.hidden || poll(), REFRESH_MILLISECONDS);
  window.addEventListener('pageshow', poll);
}

/** It leaves the refusal of a button in sight, and takes back only its own. */
async function poll() {
  const loading = refresh();
  const hasFailed = await loading.then(
    () => false,
    () => true,
  );
  if (hasFailed !== isOutOfTouch) attempt('list-faults', 'The list is out of date', () => loading);
  isOutOfTouch = hasFailed;
}

async function refresh() {
  const { runs } = await ask('GET', '/api/runs');
  const body = byId('runs').tBodies[0];
  const ids = new Set(runs.map((run) => run.id));
  for (const [id, row] of rows) {
    if (!ids.has(id)) {
      if (row.contains(document.activeElement)) byId('runs-title').focus();
      row.remove();
      rows.delete(id);
    }
  }
  for (const run of [...runs].reverse()) {
    if (!rows.has(run.id)) {
      rows.set(run.id, newRow(run));
      body.prepend(rows.get(run.id));
    }
    updateRow(rows.get(run.id), run);
  }
  byId('runs').hidden = byId('compare').hidden = runs.length === 0;
  byId('runs-hint').textContent = runs.length === 0 ? 'None yet.' : 'Tick two to compare them.';
  offerComparison();
  showRunning(runs);
}

function newRow(run) {
  const box = element('input', { type: 'checkbox', onchange: offerComparison });
  box.setAttribute('aria-label', `Compare run ${run.id}`);
  const remove = element('button', { onclick: () => deleteRun(run) }, 'Delete');
  remove.setAttribute('aria-label', `Delete run ${run.id}`);
  const about = [
    element('a', { href: `/runs/${run.id}` }, runName(run)),
    hint(originWords(run)),
    hint(`Made ${dateWords(run.created)}`),
  ];
  const cells = [[box], about, [], [], [remove]];
  return element('tr', {}, ...cells.map((children) => element('td', {}, ...children)));
}

function updateRow(row, run) {
  const { front, runningSolution: running } = run;
  const shown = JSON.stringify([stateWords(run), front, running]);
  if (row.shown === shown) return;
  row.shown = shown;
  row.querySelector('input').disabled = !front;
  const badge =
    running && element('span', { className: 'badge' }, `${solutionName(running)} is running`);
  const warnings = run.warnings.length > 0 && hint(count(run.warnings.length, 'warning'));
  row.cells[2].replaceChildren(
    element('span', {}, stateWords(run), hint(frontWords(run)), warnings, badge),
  );
  row.cells[3].replaceChildren(
    ...(front?.best ?? []).map(({ title, text }) =>
      element('span', { className: 'line' }, `${capitalised(title)}: ${text}`),
    ),
    hint(front && run.replanOf ? 'For the work that was left' : ''),
  );
}

function hint(words) {
  return element('span', { className: 'hint' }, words);
}

function ticked() {
  return [...rows].filter(([, row]) => row.querySelector(':checked')).map(([id]) => id);
}

function offerComparison() {
  byId('compare').disabled = ticked().length !== 2;
}

function deleteRun(run) {
  if (confirm(`Delete run ${run.id} of ${run.shop}, with all its schedules?`)) {
    change(`Run ${run.id} cannot be deleted`, `/api/runs/${run.id}`);
  }
}

async function change(title, path) {
  await attempt('list-faults', title, () => send('DELETE', path).then(refresh));
  if (byId('list-faults').hasChildNodes()) byId('list-faults').scrollIntoView({ block: 'nearest' });
}

function showRunning(runs) {
  const run = markedAmong(runs);
  byId('running').hidden = !run;
  if (!run) return;
  const name = solutionName(run.runningSolution);
  byId('running-words').textContent = `${runName(run)}, ${name}. ${originWords(run)}.`;
  const later = runs.find((each) => each.replanOf?.run === run.id && each.front);
  const advice =
    later &&
    `If the plant follows run ${later.id}, open that and mark its schedule. A replan from here knows nothing of it.`;
  showLines('running-notes', 'This schedule has been replanned', later ? [advice] : []);
  byId('running-open').href = `/runs/${run.id}`;
  byId('running-replan').href = `/runs/${run.id}/replan?solution=${run.runningSolution}`;
  byId('unmark').onclick = () => change('The mark stays', `/api/runs/${run.id}/running`);
}
