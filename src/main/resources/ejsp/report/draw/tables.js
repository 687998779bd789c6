// The tables, for CSV files and for the sheets of a workbook.

/**
 * Guards text as Csv.java does, which a browser cannot call. What looks like a formula gets an
 * apostrophe, and letters beyond ASCII get the byte-order mark that Excel needs.
 */
function csv(header, rows) {
  const harmless = (cell) =>
    typeof cell === 'string' && /^([\t\r\n]|\s*[=+\-@])/.test(cell) ? `'${cell}` : cell;
  const lines = d3.csvFormatRows(
    [header].concat(rows.map((row) => row.map(harmless).map(csvCell))),
  );
  return `${/[^\u0000-\u007f]/.test(lines) ? '\ufeff' : ''}${lines}\n`;
}

const csvDate = d3.utcFormat('%Y-%m-%d %H:%M:%S');

/** Writes dates and lengths of time in forms that spreadsheets read in any language. */
function csvCell(cell) {
  if (cell?.date !== undefined) return csvDate(cell.date);
  if (cell?.span === undefined) return cell;
  return Math.floor(cell.span / HOUR) + clockSeconds(cell.span % HOUR).slice(2);
}

/** The activities of each machine and vehicle, one after another. */
function scheduleTable(report, view) {
  const columns = [
    column('resource', ({ row }) => row.name),
    column('type', ({ row }) => row.type),
    column('order', ({ index }) => index + 1),
    column('activity', ({ activity }) => activity.kind.name),
    column('job', ({ activity }) => report.jobs[activity.job]),
    orderColumns(report, ({ activity }) => activity.job),
    stepColumn(report, ({ activity }) => activity),
    momentColumn(report, 'start', ({ activity }) => activity.start),
    momentColumn(report, 'end', ({ activity }) => activity.end),
    ['speed', 'from', 'to'].map((key) => column(key, ({ activity }) => activity[key])),
    chargerColumn(report, ({ activity }) => activity),
  ];
  const lines = view.rows.flatMap((row) =>
    row.activities.map((activity, index) => ({ row, activity, index })),
  );
  return tableOf(columns.flat(), lines);
}

function jobsTable(report, view) {
  const at = (key) => momentColumn(report, key, (job) => job[key]);
  const dueColumns = [
    at('due'),
    column('weight', (job) => job.weight),
    lengthColumn(report, 'lateness', (job) => job.lateness),
  ];
  const columns = [
    column('job', (job) => job.name),
    orderColumns(report, (job) => job.index),
    hasState(report) ? column('status', (job) => statusOf(report, job)) : [],
    report.isPlant ? at('release') : [],
    hasState(report)
      ? momentColumn(report, 'ready', (job) => (job.isFinished ? undefined : job.ready))
      : [],
    ['firstStart', 'lastEnd'].map(at),
    momentColumn(report, 'finish', (job) => job.finish ?? job.finishedAt),
    hasDueTimes(report) ? dueColumns : [],
    hasDueTimes(report) && report.isPlant ? holdupColumns(report) : [],
  ];
  return tableOf(columns.flat(), view.jobs);
}

/** They are empty for a job that is not late. */
function holdupColumns(report) {
  return [
    column('waitsFor', (job) => job.holdup?.holder),
    ['longestWait', 'otherWaits', 'closed'].map((key) =>
      lengthColumn(report, key, (job) => job.holdup?.[key]),
    ),
    lengthColumn(report, 'ownWork', (job) => job.holdup && ownWork(job)),
    column('remark', (job) => job.holdup && hopelessness(report, job)),
  ].flat();
}

/** A number with the decimals that the page shows. */
function moneyCell(value) {
  return Number(money(value));
}

function criterionColumn(report, key, title) {
  const value = ({ values }) =>
    quantityOf(report, key).isMoney ? moneyCell(values[key]) : values[key];
  const onClock = { moment: momentColumn, length: lengthColumn }[quantityOf(report, key).onClock];
  return onClock ? onClock(report, title, value) : column(titled(report, key, title), value);
}

function frontTable(report) {
  const term = (name, index) => column(titled(report, 'energy', name), (each) => each.terms[index]);
  const picks = (schedule) => picksOf(report.picks, report.schedules.indexOf(schedule));
  const columns = [
    column('result', (schedule) => report.results[schedule.result].label),
    column('schedule', (schedule) => schedule.number),
    report.criteria.map(({ key }) => criterionColumn(report, key, key)),
    ['E1', 'E2', 'E3', 'E4', 'E5'].map(term),
    report.schedules.some(isRepaired) ? column('operationsMoved', ({ moved }) => moved) : [],
    column('pick', (schedule) => picks(schedule).join(' / ')),
  ];
  return tableOf(columns.flat(), report.schedules);
}
