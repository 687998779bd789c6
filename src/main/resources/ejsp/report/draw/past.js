// What lies before a shop's `now`, and the stretch of time that the charts show.

/** A chart without a past begins this share of its length before now, so that the line is seen. */
const LEAD_IN = 0.02;

function hasState(report) {
  return report.now !== undefined;
}

/** What ReplanData.java says of the schedule's result. Undefined if that is no replan. */
function replanOf(report, schedule) {
  return report.results[schedule.result].replan;
}

/**
 * Gives each row its `past` activities, and the `old` positions of its work. A past task does not
 * say when its lead ended, so that `mayWait` for the work.
 */
function addHistory(rows, replan) {
  rows.forEach((row) => Object.assign(row, { past: [], old: [] }));
  if (!replan) return;
  const add = (list, task, part, more) => {
    const [resource, job, step, leadStart, workStart, workEnd, charger] = task;
    const [start, end] = part === 'lead' ? [leadStart, workStart] : [workStart, workEnd];
    const row = rows[resource];
    const length = openTime(row.hours, start, end);
    const activity =
      charger === undefined
        ? { kind: PARTS[row.type][part], job, step, start, end, length }
        : { kind: CHARGE_PARTS[part], charger, start, end, length };
    if (part === 'work' || end > start) row[list].push(Object.assign(activity, more));
  };
  replan.preparations.forEach((task) => add('past', task, 'lead'));
  replan.past.forEach((task) => {
    add('past', task, 'lead', { mayWait: true });
    add('past', task, 'work');
  });
  replan.old.forEach((task) => add('old', task, 'work'));
}

/** The first and last time of the Gantt chart. Old positions count if they are shown. */
function extentOf(report, view) {
  const makespan = view.schedule.values.makespan;
  if (!hasState(report)) return [0, makespan || 1];
  const others = view.rows.flatMap((row) => row.past.concat(report.showsOld ? row.old : []));
  const last = Math.max(makespan, d3.max(others, (each) => each.end) ?? 0);
  const first = Math.min(report.now, d3.min(others, (each) => each.start) ?? Infinity);
  const length = last - first > RESOLUTION ? last - first : timeOfLength(report, HOUR) || 1;
  const margin = LEAD_IN * length;
  return [
    Math.max(0, Math.min(first, report.now - margin)),
    Math.max(first + length, report.now + margin),
  ];
}
