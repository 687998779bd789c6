// The table that says when each job is finished, and the fields that other lists share with it.

const WEIGHT_FIELD = {
  title: 'Weight',
  isNumber: true,
  cell: (job) => (job.weight === undefined ? '' : amount(job.weight)),
};

function showJobs({ report, view, deadline }) {
  const endsLater = view.jobs.some((job) => job.finish > (job.lastEnd ?? 0));
  const overrun = (job) => timeAfter(deadline ?? Infinity, job.finish) || undefined;
  const overrunTitle = hasDueTimes(report) ? 'After the deadline' : 'Late by';
  const first = hasState(report) ? 'Next' : 'First';
  const columns = [
    ...jobFields(report),
    hasState(report) && { title: 'Status', cell: (job) => statusOf(report, job) },
    timeField(report, `${first} operation starts`, (job) => job.firstStart),
    endsLater && timeField(report, 'Last operation ends', (job) => job.lastEnd),
    finishField(report),
    ...(hasDueTimes(report) ? [dueField(report), WEIGHT_FIELD, latenessField(report)] : []),
    view.jobs.some(overrun) && lengthField(report, overrunTitle, overrun),
  ];
  fillTable('jobs', columns.filter(Boolean), view.jobs);
  const subject = report.noun === 'job' ? 'A job' : 'An order';
  byId('jobs-note').textContent = `${subject} is finished when ${finishing(report, view)}.`;
}

function finishing(report, view) {
  const isLastTrip = ({ work }) => stepName(report, work) === undefined;
  // With a state, all last trips may be over.
  const isCarried = ({ type, tasks }) =>
    hasState(report) ? type === 'vehicle' && report.sink : tasks.some(isLastTrip);
  if (view.rows.some(isCarried)) return `it arrives at ${report.sink}`;
  const hasLag = report.orders.some((order) => order.lags?.at(-1) > 0);
  return hasLag ? 'its last operation and the lag after it are over' : 'its last operation ends';
}

/** A job's name, and what the shop says it makes. */
function jobFields(report) {
  const field = (key) =>
    key === 'quantity'
      ? { title: 'Quantity', isNumber: true, cell: (job) => amount(job.quantity) }
      : { title: capitalised(key), cell: (job) => job[key] };
  return [
    { title: capitalised(report.noun), cell: (job) => job.name },
    ...orderFields(report).map(field),
  ];
}

function finishField(report) {
  return timeField(report, 'Finished', (job) => job.finish ?? job.finishedAt);
}

function dueField(report) {
  return timeField(
    report,
    'Due',
    (job) => job.due,
    (due) => dueMoment(report, due, briefMoment),
  );
}

function latenessField(report) {
  return lengthField(report, 'Late by', (job) => job.lateness || undefined);
}
