// The repaired schedule in the plots of the front.

/** Farther above the front than this many times its range, a value is left off the axis. */
const FARTHEST_REPAIRED = 4;
/** Such a point stands this many pixels outside the plot. */
const OFF_AXIS = 12;

/** The values that a criterion's axis spans. A far repair would squeeze the front flat. */
function plottedValues(report, key) {
  const [low, high] = d3.extent(ownSchedules(report), (schedule) => schedule.values[key]);
  const most = high - low > RESOLUTION ? high + FARTHEST_REPAIRED * (high - low) : Infinity;
  return report.schedules.map((schedule) => schedule.values[key]).filter((value) => value <= most);
}

/** The repaired schedules whose value lies off the criterion's axis. */
function offAxis(report, key) {
  const highest = d3.max(plottedValues(report, key));
  return report.schedules.filter((schedule) => schedule.values[key] > highest);
}

/** It is hollow, so that a schedule with the same values shows through. */
function repairedMark(report, result) {
  const stroke = report.results.length > 1 ? resultColour(result) : ALARM;
  return tag('path', { d: 'M0,-7L7,0L0,7L-7,0Z', fill: 'none', stroke, 'stroke-width': 2 });
}

function repairedKey(report) {
  const isOff = (schedule) =>
    varyingCriteria(report).some(({ key }) => offAxis(report, key).includes(schedule));
  return report.schedules.filter(isRepaired).map((schedule) => ({
    mark: repairedMark(report, schedule.result),
    label: scheduleName(report, schedule) + (isOff(schedule) ? ' (arrows: off the scale)' : ''),
  }));
}

/** The lines above a plot that give the values which are off its axes. */
function repairedPointers(report, pair) {
  return pair.flatMap((key) =>
    offAxis(report, key).map((schedule) => {
      const value = valueText(report, key, schedule.values[key]);
      return `${key === pair[0] ? '→' : '↑'} repaired: ${value}`;
    }),
  );
}

/** The room that each plot gains for those lines, and for a point that is off the axis. */
function repairedRoom(report) {
  const lines = d3.max(pairsOf(report), (pair) => repairedPointers(report, pair).length);
  return lines > 0 ? POINTER_LINE * lines + OFF_AXIS + 6 : 0;
}
