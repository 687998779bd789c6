// Deals the tasks and charges of a machine or vehicle out to its shifts. Shifts.java finds those in a calendar.

/** If a task runs over more shifts than this, its row gets one list without shifts. */
const MOST_SHIFTS_PER_TASK = 400;

/**
 * A row's work lists in order, each `{shift, entries}`. An entry is `{task, lead, work}`, with the
 * stretch of each part that lies in this shift, if any does. `shift` is a stretch, or undefined if
 * one list holds everything.
 */
function workListsOf(report, row) {
  const lists = new Map();
  let current;
  const add = (task, part, shift, stretch) => {
    if (!lists.has(shift[0])) lists.set(shift[0], { shift, entries: [] });
    const entries = lists.get(shift[0]).entries;
    if (entries.at(-1)?.task !== task) entries.push({ task });
    entries.at(-1)[part] = stretch;
    current = shift;
  };
  const deal = (task, part) => {
    const activity = task[part];
    // Most work lies in the shift of the work before it, which saves a search.
    if (current && activity.start >= current[0] && activity.end < current[1]) {
      add(task, part, current, [activity.start, activity.end]);
      return true;
    }
    const pieces = piecesByShift(report, row, activity);
    pieces?.forEach((piece) => add(task, part, piece.shift, piece.stretch));
    return pieces !== undefined;
  };
  // A charge goes on through closed time, so it is listed whole in the shift in which it begins.
  const dealCharge = (task) => {
    const entry = wholeEntry(task);
    const start = (entry.lead ?? entry.work)[0];
    const shifts = shiftsBetween(report, row, start - RESOLUTION, start + RESOLUTION);
    if (!shifts) return false;
    const shift = shifts.at(-1) ?? [start, entry.work[1]];
    ['lead', 'work'].forEach((part) => add(task, part, shift, entry[part]));
    // A charge that begins off shift has a list of its own, which takes no other work.
    current = shifts.at(-1);
    return true;
  };
  const dealTask = (task) => (!task.lead || deal(task, 'lead')) && deal(task, 'work');
  const fits = row.duties.every((task) => (isCharging(task.work) ? dealCharge : dealTask)(task));
  if (!fits) return [{ shift: undefined, entries: row.duties.map(wholeEntry) }];
  return Array.from(lists.values()).sort((a, b) => a.shift[0] - b.shift[0]);
}

function wholeEntry(task) {
  const whole = (activity) => activity && [activity.start, activity.end];
  return { task, lead: whole(task.lead), work: whole(task.work) };
}

/** The part of an activity in each shift in which it is worked on. Undefined without such a list. */
function piecesByShift(report, row, activity) {
  const { start, end } = activity;
  const shifts = shiftsBetween(report, row, start, end + RESOLUTION);
  if (!shifts) return undefined;
  const pieces = shifts
    .map((shift) => ({ shift, stretch: [Math.max(start, shift[0]), Math.min(end, shift[1])] }))
    .filter(({ stretch }) => openTime(row.hours, stretch[0], stretch[1]) > 2 * RESOLUTION)
    .map(({ shift, stretch }) => ({ shift, stretch: trimmed(row.hours, stretch) }));
  if (pieces.length > 0) return pieces;
  // Work of length 0 needs no open time, so it may lie between shifts.
  const shift = shifts[0] ?? shiftsBetween(report, row, start - RESOLUTION, start)?.[0];
  return [{ shift: shift ?? [start, end], stretch: [start, end] }];
}

/** Leaves out a break with which the stretch begins or ends. */
function trimmed(hours, stretch) {
  const open = openStretches(hours, stretch[0], stretch[1], MOST_SHIFTS_PER_TASK);
  return open?.length > 0 ? [open[0][0], open.at(-1)[1]] : stretch;
}

/** The shifts that overlap a time. Days take their place where shifts are longer, or never end. */
function shiftsBetween(report, row, from, to) {
  const calendar = report.calendars[row.calendar];
  const day = timeOfLength(report, DAY);
  const days = (origin, first, last) =>
    repeated([[0, day]], day, first - origin, last - origin, MOST_SHIFTS_PER_TASK)?.map((each) =>
      each.map((time) => roundedTime(origin + time)),
    );
  if (!(calendar?.shifts.length > 0)) {
    const midnight = hasDates(report)
      ? timeOfDate(report, Math.floor(report.start / DAY) * DAY)
      : 0;
    return Number.isNaN(day) ? undefined : days(midnight, from, to);
  }
  const parts = repeated(calendar.shifts, calendar.period, from, to, MOST_SHIFTS_PER_TASK)?.map(
    (shift) =>
      stretchLength(shift) > day + RESOLUTION
        ? days(shift[0], Math.max(from, shift[0]), Math.min(to, shift[1] - RESOLUTION))?.map(
            (each) => [each[0], Math.min(each[1], shift[1])],
          )
        : [shift],
  );
  return parts?.every(Boolean) ? d3.merge(parts) : undefined;
}

/** Says how an entry goes with the lists of other shifts. Empty for a task that is all in this one. */
function entryRemark(report, row, entry) {
  const { lead, work } = entry.task;
  if (isCharging(work)) return chargeRemark(report, row, entry.task);
  const isAfter = (time, limit) => time > limit + 2 * RESOLUTION;
  const leadName = lead?.kind.name;
  const remarks = [
    entry.lead && isAfter(entry.lead[0], lead.start) && `${leadName} continued`,
    !entry.work && `${leadName} only`,
    lead && !entry.lead && !isAfter(entry.work[0], work.start) && `${leadName} done earlier`,
    entry.work && isAfter(entry.work[0], work.start) && 'continued',
    entry.work && isAfter(work.end, entry.work[1]) && 'goes on in a later shift',
  ];
  return remarks.filter(Boolean).join(', ');
}
