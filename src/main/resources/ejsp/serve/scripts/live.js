// Follows a run until it ends. The same address then gives its report.

import { UNREACHABLE, ask, runId } from './api.js';
import { drawChart, hasTradeOff, shownWords } from './charts.js';
import { attempt, byId, capitalised, count, element, showLines } from './dom.js';
import { hasEnded, originWords, runName, secondsWords, stateWords } from './run-words.js';

let events;
let isOver = false;
let isStopping = false;
let isDrawing = false;
let drawnFront;

byId('stop').addEventListener('click', () =>
  attempt('faults', 'The run cannot be stopped', async () => {
    await ask('POST', `/api/runs/${runId}/cancel`);
    isStopping = true;
  }),
);
// A browser has only six connections to a server, so tabs out of sight give theirs back.
document.addEventListener('visibilitychange', follow);
follow();

function follow() {
  events?.close();
  if (document.hidden || isOver) return;
  events = new EventSource(`/api/runs/${runId}/events`);
  events.addEventListener('open', () => showLines('faults', '', []));
  events.addEventListener('progress', ({ data }) => show(JSON.parse(data)));
  events.addEventListener('end', ({ data }) => end(JSON.parse(data)));
  events.addEventListener('error', () => showLines('faults', 'Out of touch', [UNREACHABLE]));
}

function end(run) {
  isOver = true;
  events.close();
  if (run.front && run.state !== 'interrupted') return location.reload();
  show(run);
  // The server is on its way out, so a reload would find nobody.
  if (run.front) {
    const advice = 'What was found is saved. Reload this page once the server runs again.';
    return showLines('faults', 'The server was stopped', [advice]);
  }
  offerRetry(run);
  const causes = run.errors.length > 0 ? run.errors : ['The run ended before it had found one.'];
  return showLines('faults', 'There is no schedule', causes);
}

function offerRetry({ id, replanOf }) {
  byId('again').hidden = false;
  byId('again').href = replanOf
    ? `/runs/${replanOf.run}/replan?${new URLSearchParams({ solution: replanOf.solution ?? 1, like: id })}`
    : '/';
}

function show(run) {
  document.title = byId('title').textContent = runName(run);
  byId('about').textContent = originWords(run);
  const state = isStopping && !hasEnded(run) ? 'Stopping' : stateWords(run);
  // A screen reader would read out even the same words again.
  if (byId('state').textContent !== state) byId('state').textContent = state;
  byId('stop').hidden = hasEnded(run);
  byId('stop').textContent = run.front ? 'Stop, and pick a schedule' : 'Stop';
  showEffort(run);
  if (run.warnings.length !== byId('run-warnings').querySelectorAll('li').length) {
    showLines('run-warnings', count(run.warnings.length, 'warning'), run.warnings);
  }
  if (run.front && run.front.seconds !== drawnFront && (!isDrawing || hasEnded(run)))
    showFront(run.front);
}

function showEffort({ progress, timeLimit, front }) {
  byId('bar').hidden = !progress || timeLimit === null;
  byId('effort').textContent = '';
  if (!progress) return;
  const limit = timeLimit === null ? '' : ` of ${secondsWords(timeLimit)}`;
  const found = front ? `, ${count(front.schedules, 'schedule')}` : '';
  // The names of the search's phases would tell a planner nothing.
  const wait = progress.activity.startsWith('waiting') ? `; ${progress.activity}` : '';
  byId('effort').textContent = `${secondsWords(progress.seconds)}${limit}${found}${wait}`;
  if (timeLimit !== null) byId('bar').value = progress.seconds / timeLimit;
}

async function showFront(front) {
  drawnFront = front.seconds;
  byId('best').replaceChildren(
    ...front.best.map(({ title, text }) =>
      element('div', {}, element('dt', {}, capitalised(`best ${title}`)), element('dd', {}, text)),
    ),
  );
  isDrawing = true;
  try {
    await attempt('chart-faults', 'The charts cannot be drawn', drawCharts);
  } finally {
    isDrawing = false;
  }
}

async function drawCharts() {
  const report = await ask('GET', `/runs/${runId}/charts`);
  byId('trade-off-so-far').hidden = !hasTradeOff(report);
  byId('one-so-far').hidden = false;
  byId('shown').textContent = shownWords(report);
  if (hasTradeOff(report)) drawChart(byId('front-chart'), 'front', report);
  drawChart(byId('gantt-chart'), 'gantt', report);
}
