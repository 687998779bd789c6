// The form for a replan: the time, what is down, and a newer workbook.

import { Refusal, ask, runId } from './api.js';
import { attempt, byId, showLines } from './dom.js';
import { addDown, downFields, offerDowns, restoreDown } from './downs.js';
import {
  asTimeField,
  chosenObjectives,
  offerObjectives,
  onSubmit,
  timeLabel,
} from './order-form.js';
import { markWords, markedAmong, runName, solutionName, typedTime } from './run-words.js';
import { clearShopField, setUpShopField } from './shop-field.js';

const query = new URLSearchParams(location.search);
let solution;
let shownMark = '';
let run;
let oldOutline;
let outline;
let newer;

attempt('page-faults', 'The run cannot be read', async () => {
  run = await ask('GET', `/api/runs/${runId}`);
  oldOutline = await ask('GET', `/runs/${runId}/outline`);
  document.title = `Replan ${run.shop}`;
  solution = query.get('solution') ?? run.runningSolution ?? '1';
  byId('about').textContent =
    `${runName(run)}, ${solutionName(solution)}. The plant is taken to have kept to it until now.`;
  const failed = query.has('like') && (await ask('GET', `/api/runs/${Number(query.get('like'))}`));
  const { objectives, deadline } = failed || run;
  offerShop(oldOutline, objectives);
  if (failed) restore(failed);
  addDown();
  byId('deadline').value = deadline ?? '';
  byId('time-limit').value = 5;
  await warnOfOtherMark();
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
onSubmit(`/api/runs/${runId}/replan`, async () => {
  if (newer && !newer.isUsable) {
    throw new Refusal([`${newer.file.name} is not read yet, or cannot be used; see above.`]);
  }
  if (await warnOfOtherMark()) {
    throw new Refusal(['The mark has moved meanwhile. To replan from here even so, press again.']);
  }
  return [
    ['solution', solution],
    ['now', byId('now').value],
    ...downFields(),
    ...(newer ? [['shop', newer.file]] : []),
  ];
});

/** Another tab may have replanned already. Returns whether the warning is new. */
async function warnOfOtherMark() {
  const marked = markedAmong((await ask('GET', '/api/runs')).runs);
  const isOther = marked && (marked.id !== run.id || marked.runningSolution !== solution);
  const before = shownMark;
  shownMark = isOther ? markWords(marked) : '';
  const advice = 'This form goes on from another one. For the running one, use the first page.';
  showLines('mark-note', shownMark, isOther ? [advice] : []);
  return isOther && shownMark !== before;
}

/** Takes the entries of a replan that found nothing. Its workbook has to be chosen again. */
function restore({ replanOf, file }) {
  byId('now').value = replanOf.now ?? '';
  echoTime();
  for (const typed of replanOf.machineDown) restoreDown('machine-down', typed);
  for (const typed of replanOf.vehicleDown) restoreDown('vehicle-down', typed);
  if (replanOf.newShop) {
    newer = { file: { name: file }, isUsable: false };
    byId('keep-shop').hidden = false;
    showLines('shop-warnings', 'Choose the newer workbook again', [`It was ${file}.`]);
  }
}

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
  offerDowns(shop);
}
