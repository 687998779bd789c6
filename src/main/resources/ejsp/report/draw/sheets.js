// The sheets of a workbook.

function summaryRows(report, view) {
  const picks = picksOf(report.picks, report.selected).join(', ');
  return [
    ['Shop', report.shop],
    ['Shown', scheduleName(report, view.schedule) + (picks ? ` (${picks})` : '')],
  ].concat(valueRows(report, view.schedule, capitalised));
}

/** `named` makes a row's title from that of its criterion. */
function valueRows(report, schedule, named) {
  return shownCriteria(report).map(({ key, title }) => {
    const value = criterionColumn(report, key, named(title));
    return [value.title, value.cell(schedule)];
  });
}

function savingRows(report, { schedule: { saving } }) {
  if (!hasTariff(report) || !saving) return [];
  const end = priceEndSentence(report);
  return [
    [
      titled(report, 'cost', 'Cost if started as early as possible'),
      moneyCell(saving.earliestCost),
    ],
    [titled(report, 'cost', 'Saved by waiting'), moneyCell(saving.amount)],
    ['Saving', saving.words],
  ].concat(end ? [['Prices', `${capitalised(end)}.`]] : []);
}

function repairedRows(report, { schedule }) {
  const repaired = repairedBeside(report, schedule);
  if (!repaired || repaired === schedule) return [];
  const differences = shownCriteria(report).map(
    ({ key, title }) => `${title} ${differenceText(report, key, schedule, repaired)}`,
  );
  return valueRows(report, repaired, (title) => `Repaired: ${title}`).concat([
    ['Against the repaired', differences.join(', ')],
  ]);
}

function changeRows(report, view) {
  const changes = changesOf(report, view);
  if (!changes) return [];
  return [
    ['Finished later', delaySummary(report, changes.delays)],
    ['Moved', moveSummary(view.schedule, changes.moves)],
  ]
    .concat(changes.downtimes.map((each) => ['Down', downtimeSentence(report, each)]))
    .concat([['Next replan', `If this schedule runs, give --solution ${view.schedule.number}`]]);
}

function lateJobRows(report, view) {
  if (!hasDueTimes(report)) return [];
  const late = lateJobs(view.jobs);
  const summary = report.isPlant ? holdupSummary(report, late) : '';
  return [['Due times', punctualityOf(report, view.jobs)]]
    .concat(summary ? [['Held up', summary]] : [])
    .concat(late.map((job) => ['Late', dueDetails(report, job)]));
}

/** The tables by the names of their sheets. */
function sheetTables(report, view) {
  if (!report.isPlant) return { Schedule: scheduleTable, Jobs: jobsTable, Front: frontTable };
  const hasVehicles = view.rows.some((row) => row.type === 'vehicle');
  return Object.assign(
    replanOf(report, view.schedule) ? { 'What changed': changesTable } : {},
    { Orders: jobsTable, Operations: operationsTable },
    hasVehicles ? { Transports: transportsTable } : {},
    view.rows.some((row) => row.battery) ? { Charges: chargesTable } : {},
    { 'Work lists': shiftsTable, Front: frontTable },
  );
}

function sheetRows(report, table) {
  const inWords = (title) =>
    title === 'job'
      ? report.noun
      : title.replace(/^([a-z]+)([A-Z])/, (all, a, b) => `${a} ${b.toLowerCase()}`);
  const shown = table.header.map((title) => report.hasPower || !/^(energy|cost|E\d)/.test(title));
  return [table.header.map(inWords)]
    .concat(table.lines)
    .map((row) => row.filter((cell, at) => shown[at]));
}

/** A workbook's sheets as JSON: a summary of the selected schedule, and then the tables. */
function worksheets(report) {
  const view = contentsOf(report);
  const parts = [summaryRows, savingRows, repairedRows, changeRows, lateJobRows];
  const sheets = { Summary: parts.flatMap((rowsIn) => rowsIn(report, view)) };
  const tables = sheetTables(report, view);
  Object.keys(tables).forEach(
    (name) => (sheets[name] = sheetRows(report, tables[name](report, view))),
  );
  return JSON.stringify(sheets);
}
