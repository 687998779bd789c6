// The table that says when each job is finished, and the list of late jobs.

const JOB_COLUMN = { title: 'Job', cell: (job) => job.name };
const WEIGHT_COLUMN = {
  title: 'Weight',
  isNumber: true,
  cell: (job) => (job.weight === undefined ? '' : amount(job.weight)),
};

function showJobs({ report, view, deadline }) {
  const hasLastTrips = view.jobs.some((job) => job.finish > job.lastEnd);
  const overrun = (job) => timeAfter(deadline ?? Infinity, job.finish) || undefined;
  const overrunTitle = hasDueTimes(report) ? 'After the deadline' : 'Late by';
  const columns = [
    JOB_COLUMN,
    timeColumn(report, 'First operation starts', (job) => job.firstStart),
    hasLastTrips && timeColumn(report, 'Last operation ends', (job) => job.lastEnd),
    finishColumn(report),
    ...(hasDueTimes(report) ? [dueColumn(report), WEIGHT_COLUMN, latenessColumn(report)] : []),
    view.jobs.some(overrun) && timeColumn(report, overrunTitle, overrun),
  ];
  fillTable('jobs', columns.filter(Boolean), view.jobs);
  byId('jobs-note').textContent = hasLastTrips
    ? `A job is finished when it arrives at ${report.sink}.`
    : 'A job is finished when its last operation ends.';
}

function showLateJobs({ report, view }) {
  const late = lateJobs(view.jobs);
  const columns = [
    JOB_COLUMN,
    latenessColumn(report),
    dueColumn(report),
    finishColumn(report),
    WEIGHT_COLUMN,
  ];
  const schedule = scheduleName(report, view.schedule);
  byId('late-title').textContent = `${punctualityOf(view.jobs)} in ${schedule}`;
  byId('late').hidden = late.length === 0;
  fillTable('late', columns, late);
}

function finishColumn(report) {
  return timeColumn(report, 'Finished', (job) => job.finish);
}

function dueColumn(report) {
  return timeColumn(report, 'Due', (job) => job.due);
}

function latenessColumn(report) {
  return timeColumn(report, 'Late by', (job) => job.lateness || undefined);
}
