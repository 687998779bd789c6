// When a machine or vehicle is open. A stretch is `[from, to]`.
//
// As in OpenHours.java, which a browser cannot call, whole periods are counted by a division. So a
// sum takes no longer for a far horizon or a tiny period, and a list is given up when it grows long.

const byEnd = d3.bisector((stretch) => stretch[1]);

function stretchLength(stretch) {
  return stretch[1] - stretch[0];
}

/** The opening hours of each resource. Those that are open at the same times share an object. */
function hoursByResource(report, resources) {
  const shared = new Map();
  return resources.map((resource) => {
    const key = `${resource.calendar} ${resource.closures}`;
    if (!shared.has(key)) shared.set(key, hoursOf(report.calendars[resource.calendar], resource));
    return shared.get(key);
  });
}

function hoursOf(calendar, resource) {
  const closes = calendar !== undefined && stretchLength(calendar.open[0]) < calendar.period;
  const shiftTime = closes ? calendarClock(calendar) : (time) => time;
  const closedTime = coveredBy(resource.closures.map((stretch) => stretch.map(shiftTime)));
  return {
    calendar: closes ? calendar : undefined,
    closures: resource.closures,
    isAlwaysOpen: !closes && resource.closures.length === 0,
    /** The open time since some fixed moment. */
    worked: (time) => shiftTime(time) - closedTime(shiftTime(time)),
  };
}

/** A function that tells how much of the stretches, which are in order, lies before a time. */
function coveredBy(stretches) {
  const sums = [0];
  stretches.forEach((stretch, index) => sums.push(sums[index] + stretchLength(stretch)));
  return (time) => {
    const over = byEnd.right(stretches, time);
    return sums[over] + (over < stretches.length ? Math.max(0, time - stretches[over][0]) : 0);
  };
}

function calendarClock(calendar) {
  const within = coveredBy(calendar.open);
  const perPeriod = within(calendar.period);
  return (time) => {
    const periods = Math.floor(time / calendar.period);
    return periods * perPeriod + within(time - periods * calendar.period);
  };
}

function openTime(hours, from, to) {
  return hours.isAlwaysOpen ? to - from : Math.max(0, hours.worked(to) - hours.worked(from));
}

/** The open stretches between two times, cut to them. Undefined if there are more than `most`. */
function openStretches(hours, from, to, most) {
  const spans = gapsBetween(cutTo(hours.closures, from, to), from, to);
  if (!hours.calendar) return spans.length > most ? undefined : spans;
  let open = [];
  const areFew = spans.every((span) => {
    const { period: length, open: pattern } = hours.calendar;
    const stretches = repeated(pattern, length, span[0], span[1], most - open.length);
    if (stretches) open = open.concat(cutTo(stretches, span[0], span[1]));
    return stretches !== undefined;
  });
  return areFew ? united(open) : undefined;
}

/**
 * Those repeats of a pattern that overlap the time between `from` and `to`. The pattern's last
 * stretch may reach into the next period. Undefined if there are more than `most`.
 */
function repeated(pattern, length, from, to, most) {
  const periods = Math.floor(from / length);
  const found = [];
  const first = byEnd.right(pattern, from - periods * length) - 1;
  for (let index = first; index <= first + most + 1; index++) {
    let further = Math.floor(index / pattern.length);
    let offset = (periods + further) * length;
    let stretch = pattern[index - further * pattern.length];
    if (offset + stretch[0] >= to) return found;
    if (offset + stretch[1] > from) found.push([offset + stretch[0], offset + stretch[1]]);
  }
  return undefined;
}

/** The parts of the stretches, which are in order, that lie between two times. */
function cutTo(stretches, from, to) {
  return stretches
    .slice(byEnd.right(stretches, from), byEnd.left(stretches, to) + 1)
    .map((stretch) => [Math.max(from, stretch[0]), Math.min(to, stretch[1])])
    .filter((stretch) => stretchLength(stretch) > 0);
}

/** What the stretches, which are in order, leave of the time between `from` and `to`. */
function gapsBetween(stretches, from, to) {
  return d3
    .pairs([[from, from]].concat(stretches, [[to, to]]), (before, after) => [before[1], after[0]])
    .filter((gap) => stretchLength(gap) > RESOLUTION / 2);
}

/** The same time in order, with stretches that touch or overlap joined. */
function united(stretches) {
  const all = [];
  stretches
    .slice()
    .sort((a, b) => a[0] - b[0])
    .forEach((stretch) => {
      const last = all.at(-1);
      if (last && stretch[0] <= last[1] + RESOLUTION / 2) last[1] = Math.max(last[1], stretch[1]);
      else all.push(stretch.slice());
    });
  return all;
}
