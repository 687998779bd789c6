// What each machine and vehicle does, and when. Unpacks the tasks that TaskLists.java writes.

/** Java rounds times to this, so a smaller difference is noise. */
const RESOLUTION = 1e-6;

/**
 * A task has a `lead`, which prepares it, and its `work`. Each `term` is the position among E1 to
 * E5 to which that part's energy counts, and `standbyTerm` is the one for waiting.
 */
const PARTS = {
  machine: {
    lead: { name: 'setup', term: 1, isLead: true },
    work: { name: 'processing', term: 0 },
    standbyTerm: 2,
  },
  vehicle: {
    lead: { name: 'empty leg', term: 3, isLead: true },
    work: { name: 'loaded leg', term: 3 },
    standbyTerm: 4,
  },
};

function roundedTime(time) {
  return Number(time.toFixed(6));
}

/** A row per machine and vehicle: the resource, with its `activities` in order and their `end`. */
function rowsOf(report, schedule) {
  return report.results[schedule.result].resources.map((resource, index) => {
    const tasks = schedule.tasks[index];
    const activities = tasks.flatMap((task, position) =>
      activitiesOf(report, resource, task, tasks[position - 1]),
    );
    const end = d3.max(activities, (activity) => activity.end) ?? 0;
    return Object.assign({ activities, end }, resource);
  });
}

function activitiesOf(report, resource, task, previous) {
  const [job, step, level, leadStart, wait, start, end, origin, target] = task;
  const parts = PARTS[resource.type];
  const pace = { job, step, speed: resource.speeds[level], power: resource.powers[level] };
  const work = Object.assign({ kind: parts.work, start, end }, pace);
  const lead = Object.assign(
    { kind: parts.lead, start: leadStart, end: roundedTime(start - wait) },
    pace,
  );
  if (resource.type === 'machine') {
    lead.speed = undefined;
    lead.power = resource.setupPower;
  } else {
    lead.from = previous ? report.locations[previous[8]] : report.source;
    lead.to = report.locations[origin];
    work.from = lead.to;
    work.to = report.locations[target];
  }
  return lead.end > lead.start ? [lead, work] : [work];
}

/** The kinds of activity that occur. */
function kindsIn(rows) {
  return Object.values(PARTS)
    .flatMap((parts) => [parts.lead, parts.work])
    .filter((kind) => rows.some((row) => row.activities.some((each) => each.kind === kind)));
}

function duration(activity) {
  return activity.end - activity.start;
}

/**
 * What happens to one job, in order, as `{row, activity}`. Empty legs are left out, since the job
 * is not on board.
 */
function routeOf(rows, job) {
  const order = (stop) => 2 * stop.activity.step + (stop.row.type === 'machine' ? 1 : 0);
  return rows
    .flatMap((row) => row.activities.map((activity) => ({ row, activity })))
    .filter((stop) => stop.activity.job === job && stop.activity.kind !== PARTS.vehicle.lead)
    .sort((a, b) => order(a) - order(b));
}
