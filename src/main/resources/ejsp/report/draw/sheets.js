// The sheets of a workbook.

function summaryRows(report, view) {
  const picks = picksOf(report.picks, report.selected).join(', ');
  const valueRow = ({ key, title }) => {
    const value = criterionColumn(report, key, capitalised(title));
    return [value.title, value.cell(view.schedule)];
  };
  return [
    ['Shop', report.shop],
    ['Shown', scheduleName(report, view.schedule) + (picks ? ` (${picks})` : '')],
  ].concat(shownCriteria(report).map(valueRow));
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
    { Orders: jobsTable, Operations: operationsTable },
    hasVehicles ? { Transports: transportsTable } : {},
    { 'Work lists': shiftsTable, Front: frontTable },
  );
}

function sheetRows(report, table) {
  const inWords = (title) =>
    title === 'job'
      ? report.noun
      : title.replace(/^([a-z]+)([A-Z])/, (all, a, b) => `${a} ${b.toLowerCase()}`);
  const shown = table.header.map((title) => report.hasPower || !/^(energy|E\d)/.test(title));
  return [table.header.map(inWords)]
    .concat(table.lines)
    .map((row) => row.filter((cell, at) => shown[at]));
}

/** A workbook's sheets as JSON: a summary of the selected schedule, and then the tables. */
function worksheets(report) {
  const view = contentsOf(report);
  const sheets = { Summary: summaryRows(report, view).concat(lateJobRows(report, view)) };
  const tables = sheetTables(report, view);
  Object.keys(tables).forEach(
    (name) => (sheets[name] = sheetRows(report, tables[name](report, view))),
  );
  return JSON.stringify(sheets);
}
