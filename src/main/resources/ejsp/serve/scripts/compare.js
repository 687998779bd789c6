// Two runs side by side. Their fronts share a chart only if their figures compare.

import { Refusal, ask, runId } from './api.js';
import { drawChart, shownWords } from './charts.js';
import { attempt, byId, capitalised, element, showLines } from './dom.js';
import { dateWords, frontWords, originWords, runName, stateWords, typedTime } from './run-words.js';

const ids = [runId, location.pathname.split('/')[4]];

attempt('faults', 'The runs cannot be compared', async () => {
  const runs = await Promise.all(ids.map((id) => ask('GET', `/api/runs/${id}`)));
  document.title = byId('title').textContent = `Run ${runs[0].id} beside run ${runs[1].id}`;
  const isOverlaid = await overlay(runs);
  showFacts(runs);
  for (const run of runs) await showAlone(run, isOverlaid);
});

async function overlay(runs) {
  try {
    const report = await ask('GET', `${location.pathname}/charts`);
    byId('both').hidden = false;
    drawChart(byId('front-chart'), 'front', report);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal) || error.status !== 422) throw error;
    const replan = runs.find((run) => runs.some((old) => old.id === run.replanOf?.run));
    const pointer = replan ? [`Run ${replan.id} itself shows what its replan changes.`] : [];
    const causes = error.faults.map((fault) => capitalised(fault.replace(/; report on .*/, '.')));
    showLines('unlike', 'These figures do not measure the same', [...causes, ...pointer]);
    return false;
  }
}

function showFacts(runs) {
  const row = (kind, title, cellOf) =>
    element(
      'tr',
      {},
      element('th', {}, title),
      ...runs.map((run) => element(kind, {}, cellOf(run))),
    );
  const link = (run) => element('a', { href: `/runs/${run.id}` }, runName(run));
  const titles = new Map(
    runs.flatMap(({ front }) => front.best).map(({ objective, title }) => [objective, title]),
  );
  const best = ({ front }, objective) =>
    front.best.find((each) => each.objective === objective)?.text ?? 'was no objective';
  byId('facts').tHead.append(row('th', 'Run', link));
  byId('facts').tBodies[0].append(
    row('td', 'What', originWords),
    row('td', 'Made', (run) => dateWords(run.created)),
    row('td', 'Search', (run) => `${stateWords(run)}: ${frontWords(run)}`),
    row('td', 'Deadline', (run) => typedTime(run.deadline ?? 'none')),
    ...[...titles].map(([objective, title]) =>
      row('td', `Best ${title}`, (run) => best(run, objective)),
    ),
  );
}

async function showAlone(run, isOverlaid) {
  const report = await ask('GET', `/runs/${run.id}/charts`);
  const section = element(
    'section',
    { className: 'wide' },
    element('h2', {}, runName(run)),
    element('p', { className: 'hint' }, shownWords(report)),
  );
  document.querySelector('main').append(section);
  for (const name of isOverlaid ? ['gantt'] : ['front', 'gantt']) {
    drawChart(section.appendChild(element('div', { className: 'chart' })), name, report);
  }
}
