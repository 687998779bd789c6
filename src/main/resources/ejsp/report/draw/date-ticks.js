// The ticks of an axis that shows dates.

const TICK_STEPS = [1, 5, 15, 30]
  .map((seconds) => seconds * SECOND)
  .concat([1, 5, 15, 30].map((minutes) => minutes * MINUTE))
  .concat([1, 2, 3, 6, 12].map((hours) => hours * HOUR))
  .concat([1, 2, 7, 14, 28].map((days) => days * DAY));
/** Ticks are counted from here, so that weekly ones fall on Mondays. */
const A_MONDAY = Date.UTC(1970, 0, 5);

const weekday = d3.utcFormat('%a');
const dayAndYear = d3.utcFormat('%-d %b %Y');

function showsDates(report, scale) {
  return scale.domain().every((time) => hasDate(report, time));
}

/** The days that an axis covers, such as "4 Jan to 8 Jan 2027". */
function daysOn(report, scale) {
  const [first, last] = scale.domain().map((time) => dayAndYear(dateOf(report, time, SECOND)));
  if (first === last) return first;
  return `${first.slice(-4) === last.slice(-4) ? first.slice(0, -5) : first} to ${last}`;
}

/** Each tick is `{at, label}`, and no two are nearer than `spacing` pixels. */
function dateTicks(report, scale, spacing) {
  const [from, to] = scale.domain();
  const folds = scale.folds ?? [];
  const unfolded = to - from - d3.sum(folds, (fold) => 0.9 * stretchLength(fold));
  const room = Math.abs(scale.range()[1] - scale.range()[0]);
  const least = (millisecondsIn(report, unfolded) * spacing) / room;
  const step = TICK_STEPS.find((each) => each >= least) ?? 28 * DAY * Math.ceil(least / 28 / DAY);
  const [first, last] = [from, to].map((time) => dateOf(report, time, 1));
  const ticks = d3
    .range(Math.ceil((first - A_MONDAY) / step), Math.floor((last - A_MONDAY) / step) + 1)
    .map((index) => dateTick(report, scale, A_MONDAY + index * step, step));
  return spacedOut(ticks, spacing);
}

/** A tick within a fold goes to the fold's end. If midnight is folded, it names the new day. */
function dateTick(report, scale, date, step) {
  const time = timeOfDate(report, date);
  const fold = (scale.folds ?? []).find((each) => each[0] <= time && time < each[1]);
  const shown = fold ? dateOf(report, fold[1], SECOND) : date;
  const isDay = date % DAY === 0;
  const day = step > 28 * DAY ? dayAndYear : shortDay;
  const clock = step < MINUTE ? clockSeconds(shown) : `${weekday(shown)} ${clockTime(shown)}`;
  return { at: scale(fold ? fold[1] : time), label: isDay ? day(shown) : clock, isDay };
}

/** Folds bring ticks together. Those that name a day are served first. */
function spacedOut(ticks, spacing) {
  const kept = [];
  ticks
    .filter((tick) => tick.isDay)
    .reverse()
    .concat(ticks.filter((tick) => !tick.isDay))
    .forEach((tick) => {
      if (kept.every((other) => Math.abs(other.at - tick.at) >= 0.85 * spacing)) kept.push(tick);
    });
  return kept.sort((a, b) => a.at - b.at);
}
