// The tables, as CSV files and as the sheets of a workbook.

/**
 * Guards text as Csv.java does, which a browser cannot call. What looks like a formula gets an
 * apostrophe, and letters beyond ASCII get the byte-order mark that Excel needs.
 */
function csv(header, rows) {
  const harmless = (cell) =>
    typeof cell === 'string' && /^([\t\r\n]|\s*[=+\-@])/.test(cell) ? `'${cell}` : cell;
  const lines = d3.csvFormatRows([header].concat(rows.map((row) => row.map(harmless))));
  return `${/[^\u0000-\u007f]/.test(lines) ? '\ufeff' : ''}${lines}\n`;
}

/** A work list for each machine and vehicle, one after another. */
function scheduleTable(report, view) {
  const header = [
    'resource',
    'type',
    'order',
    'activity',
    'job',
    'step',
    titled(report, 'time', 'start'),
    titled(report, 'time', 'end'),
    'speed',
    'from',
    'to',
  ];
  // After steps 10, 20 and 30, a step 4 for the last trip would only confuse.
  const named = report.steps.some((names) => names.some((name, at) => name !== String(at + 1)));
  const lines = view.rows.flatMap((row) =>
    row.activities.map((activity, index) => [
      row.name,
      row.type,
      index + 1,
      activity.kind.name,
      report.jobs[activity.job],
      named ? stepName(report, activity) : activity.step,
      activity.start,
      activity.end,
      activity.speed,
      activity.from,
      activity.to,
    ]),
  );
  return { header, lines };
}

function jobsTable(report, view) {
  const dueFields = hasDueTimes(report) ? ['due', 'weight', 'lateness'] : [];
  const fields = ['firstStart', 'lastEnd', 'finish'].concat(dueFields);
  const titleOf = (field) => (field === 'weight' ? field : titled(report, 'time', field));
  const lines = view.jobs.map((job) => [job.name].concat(fields.map((field) => job[field])));
  return { header: ['job'].concat(fields.map(titleOf)), lines };
}

function frontTable(report) {
  const keys = report.criteria.map((criterion) => criterion.key);
  const header = ['result', 'schedule']
    .concat(keys.map((key) => titled(report, key, key)))
    .concat(['E1', 'E2', 'E3', 'E4', 'E5'].map((name) => titled(report, 'energy', name)))
    .concat('pick');
  const lines = report.schedules.map((schedule, position) =>
    [report.results[schedule.result].label, schedule.number]
      .concat(keys.map((key) => schedule.values[key]))
      .concat(schedule.terms)
      .concat(picksOf(report.picks, position).join(' / ')),
  );
  return { header, lines };
}

function summaryRows(report, view) {
  const picks = picksOf(report.picks, report.selected).join(', ');
  const valueRow = ({ key }) => [titled(report, key), view.schedule.values[key]];
  return [
    ['Shop', report.shop],
    ['Shown', scheduleName(report, view.schedule) + (picks ? ` (${picks})` : '')],
  ].concat(shownCriteria(report).map(valueRow));
}

function lateJobRows(report, view) {
  if (!hasDueTimes(report)) return [];
  const late = lateJobs(view.jobs).map((job) => ['Late', dueDetails(report, job)]);
  return [['Due times', punctualityOf(view.jobs)]].concat(late);
}

/** A workbook's sheets as JSON: a summary of the selected schedule, and then the tables. */
function worksheets(report) {
  const view = viewOf(report, 0);
  const inWords = (title) => title.replace(/^([a-z]+)([A-Z])/, (all, a, b) => `${a} ${b.toLowerCase()}`);
  const rowsIn = (table) => {
    const shown = (cell, at) => report.hasPower || !/^(energy|E\d)/.test(table.header[at]);
    return [table.header.map(inWords)].concat(table.lines).map((row) => row.filter(shown));
  };
  return JSON.stringify({
    Summary: summaryRows(report, view).concat(lateJobRows(report, view)),
    Schedule: rowsIn(scheduleTable(report, view)),
    Jobs: rowsIn(jobsTable(report, view)),
    Front: rowsIn(frontTable(report)),
  });
}
