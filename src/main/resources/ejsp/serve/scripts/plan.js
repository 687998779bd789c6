// The bar under a run's report: the selected schedule's files, and marking it as running.

import { ask, runId, send } from './api.js';
import { attempt, byId, capitalised, showLines, whileBusy } from './dom.js';
import {
  dateWords,
  frontWords,
  markWords,
  markedAmong,
  originWords,
  runName,
  solutionName,
  stateWords,
} from './run-words.js';

const RUN = `/api/runs/${runId}`;

let solution;
let run;

document.addEventListener('schedule-selected', ({ detail: report }) => {
  const selected = String(report.schedules[report.selected].number);
  if (selected === solution) return;
  // The address keeps a choice, for a reload or a colleague.
  if (solution !== undefined) history.replaceState(null, '', `?pick=${selected}`);
  solution = selected;
  const lists = report.isPlant ? 'shifts.csv' : 'schedule.csv';
  byId('get-workbook').href = `${RUN}/workbook?pick=${solution}`;
  byId('get-lists').href = `${RUN}/exports/${lists}?pick=${solution}`;
  byId('get-report').href = `${RUN}/report?pick=${solution}`;
  byId('go-replan').href = `/runs/${runId}/replan?solution=${solution}`;
  byId('to-changes').hidden = byId('changes').hidden;
  showMark();
});

for (const link of document.querySelectorAll('a.download')) {
  link.addEventListener('click', (event) => {
    event.preventDefault();
    whileBusy(link, () => attempt('faults', 'The file cannot be made', () => download(link.href)));
  });
}

byId('mark').addEventListener('click', () =>
  attempt('faults', 'The schedule cannot be marked', async () => {
    run = await ask('PUT', `${RUN}/running`, [['solution', solution]]);
    showMark();
    showLines('mark-note', '', []);
    byId('go-replan').focus();
  }),
);

// The mark may have moved in another tab, or before the Back button brought this page again.
window.addEventListener('pageshow', refresh);
window.addEventListener('focus', refresh);
document.addEventListener('visibilitychange', () => document.hidden || refresh());

function refresh() {
  attempt('faults', 'The run cannot be read', async () => {
    const [own, { runs }] = await Promise.all([ask('GET', RUN), ask('GET', '/api/runs')]);
    run = own;
    document.title = runName(run);
    const made = `Run ${run.id}, made ${dateWords(run.created)}`;
    byId('run-words').textContent =
      `${made}. ${originWords(run)}. ${stateWords(run)}: ${frontWords(run)}.`;
    showMark();
    showNotes();
    remindOfMark(markedAmong(runs));
  });
}

/** A plain link would show no sign of life meanwhile, and a refusal as JSON. */
async function download(address) {
  const response = await send('GET', address);
  // That is the report's own function.
  saveAs(await response.blob(), response.headers.get('Content-Disposition').match(/"(.*)"/)[1]);
}

function showMark() {
  if (solution === undefined) return;
  const running = run?.runningSolution;
  const name = capitalised(solutionName(solution));
  const other = running ? ` (${solutionName(running)} is running)` : '';
  byId('chosen').textContent = running === solution ? `${name} is running` : name + other;
  byId('mark').hidden = !run || running === solution;
  byId('go-replan').hidden = running !== solution;
}

function showNotes() {
  const lines = [...run.errors];
  if (run.state === 'interrupted') lines.push('The server stopped during the search.');
  if (lines.length > 0) {
    lines.push('These are the last schedules that were saved. All are checked, but may be poor.');
  }
  if (run.replanOf && run.state !== 'done') {
    lines.push('Changes that gain nothing are taken back at the end, so some may be needless.');
  }
  showLines('run-notes', stateWords(run), lines);
}

/** A replan knows only the run that it starts from, so the mark has to follow the plant. */
function remindOfMark(marked) {
  if (!run.replanOf || !marked || marked.id === run.id) {
    showLines('mark-note', '', []);
    return;
  }
  const advice =
    marked.id === run.replanOf.run
      ? 'Pick the one that the plant follows from now on, and mark it as running.'
      : `This replan goes on from run ${run.replanOf.run}, and knows nothing of what was entered for run ${marked.id} alone.`;
  showLines('mark-note', markWords(marked), [advice]);
}
