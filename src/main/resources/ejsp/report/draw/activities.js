// What each machine and vehicle does, and when.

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

/** A charge is like a task without a job. Its vehicle may also `wait` for the charger. */
const CHARGE_PARTS = {
  lead: { name: 'leg to charger', term: 3, isLead: true },
  wait: { name: 'wait for charger', term: 4, isParked: true },
  work: { name: 'charge', term: 4, isParked: true },
};

function roundedTime(time) {
  return Number(time.toFixed(6));
}

/**
 * A row per machine and vehicle: the resource, with its opening `hours`, its `tasks` and their
 * `activities` in order, and the `end` of those. A task is `{lead, work}`, and may have no lead.
 * Its `duties` are its tasks with its charges among them, and the activities are those of both.
 * A row counts from its `ready` time. What it did before is kept apart, by `addHistory`.
 */
function rowsOf(report, schedule) {
  const resources = report.results[schedule.result].resources;
  const hours = hoursByResource(report, resources);
  const charges = chargesOf(report, schedule);
  const rows = tasksOf(report, schedule).map((list, index) => {
    const row = Object.assign({ hours: hours[index] }, resources[index]);
    row.duties = dutiesOf(report, row, list, charges);
    row.tasks = row.duties.filter(({ work }) => !isCharging(work));
    row.activities = row.duties.flatMap(({ lead, wait, work }) =>
      [lead, wait, work].filter(Boolean),
    );
    if (row.battery) addLevels(row);
    row.end = d3.max(row.activities, (activity) => activity.end) ?? row.ready;
    return row;
  });
  addHistory(rows, replanOf(report, schedule));
  return rows;
}

function dutiesOf(report, row, tasks, charges) {
  if (row.type === 'machine') return tasks.map((task) => partsOf(report, row, task));
  let place = row.location ?? report.source;
  return tasks.flatMap((task) => {
    const charge = charges.get(`${task.job} ${task.step}`);
    const stop = charge ? [chargeParts(row, charge, place)] : [];
    const trip = partsOf(report, row, task, charge ? charge.charger.location : place);
    place = trip.work.to;
    return stop.concat(trip);
  });
}

/** An activity's `length` is the open time from its start to its end. A vehicle starts at `place`. */
function partsOf(report, row, task, place) {
  const { job, step, level } = task;
  const activity = (kind, start, end) => ({
    kind,
    job,
    step,
    start,
    end,
    length: openTime(row.hours, start, end),
    speed: row.speeds[level],
    power: row.powers[level],
  });
  const lead = activity(PARTS[row.type].lead, task.leadStart, task.leadEnd);
  const work = activity(PARTS[row.type].work, task.start, task.end);
  if (row.type === 'machine') {
    lead.speed = undefined;
    lead.power = row.setupPower;
    work.lag = report.orders[job].lags?.[step - 1] ?? 0;
  } else {
    lead.from = place;
    lead.to = report.locations[task.origin];
    work.from = lead.to;
    work.to = report.locations[task.target];
  }
  return { lead: lead.end > lead.start ? lead : undefined, work };
}

/** The kinds of activity that occur. */
function kindsIn(rows) {
  return Object.values(PARTS)
    .flatMap((parts) => [parts.lead, parts.work])
    .concat(Object.values(CHARGE_PARTS))
    .filter((kind) => rows.some((row) => row.activities.some((each) => each.kind === kind)));
}

function duration(activity) {
  return activity.end - activity.start;
}

/** How long an activity stands still because its machine is closed. Charging goes on. */
function pauseOf(activity) {
  if (activity.kind.isParked) return 0;
  const pause = duration(activity) - activity.length;
  return pause > 2 * RESOLUTION ? pause : 0;
}

/** How long a vehicle loads and unloads during an activity, which it does at standby power. */
function handlingOf(row, activity) {
  return activity.kind === PARTS.vehicle.work ? row.loadTime + row.unloadTime : 0;
}

/** False if no job is asked for, though a charge has none either. */
function isOfJob(activity, job) {
  return job !== undefined && activity.job === job;
}

/**
 * What happens to one job, in order, as `{row, activity}`. Empty legs are left out, since the job
 * is not on board.
 */
function routeOf(rows, job) {
  const order = (stop) => 2 * stop.activity.step + (stop.row.type === 'machine' ? 1 : 0);
  return rows
    .flatMap((row) => row.activities.map((activity) => ({ row, activity })))
    .filter(({ activity }) => isOfJob(activity, job) && activity.kind !== PARTS.vehicle.lead)
    .sort((a, b) => order(a) - order(b));
}
