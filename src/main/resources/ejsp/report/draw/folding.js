// The time scale of the Gantt chart and the power curve, which can fold nights away.

/** With more open stretches than this, folds would be too many to see. */
const MOST_FOLDS = 1000;
/** All folds together get about this share of the width that the rest of the time gets. */
const FOLDED_SHARE = 0.04;

/**
 * The stretches that can be folded: more than an hour in which all are closed that follow the
 * commonest calendar. Others may work then, such as a furnace, so a fold keeps a little width.
 */
function nightsOf(report, rows, start, end) {
  const following = (calendar) => rows.filter((row) => row.hours.calendar === calendar);
  const used = report.calendars.map(following).filter((some) => some.length > 0);
  const followers = used.sort((a, b) => b.length - a.length)[0] ?? rows;
  const open = Array.from(new Set(followers.map((row) => row.hours))).map((hours) =>
    openStretches(hours, start, end, MOST_FOLDS),
  );
  if (!open.every(Boolean) || open.every((stretches) => stretches.length === 0)) return [];
  const shortest = (timeOfLength(report, HOUR) || 0) + RESOLUTION;
  const gaps = gapsBetween(united(d3.merge(open)), start, end);
  return gaps.filter((gap) => stretchLength(gap) > shortest);
}

/** Turns a time into its place on a line on which the view's folds are short, and back. */
function foldingOf(view) {
  if (view.folds.length === 0) return d3.scaleIdentity();
  const [start, end] = view.extent;
  const unfolded = end - start - d3.sum(view.folds, stretchLength);
  const width = (FOLDED_SHARE * unfolded) / view.folds.length;
  const [times, places] = [[-1], [-1]];
  let lost = 0;
  view.folds.forEach((fold) => {
    places.push(fold[0] - lost);
    lost += Math.max(0, stretchLength(fold) - width);
    places.push(fold[1] - lost);
    times.push(fold[0], fold[1]);
  });
  return d3.scaleLinear(times.concat(2 * end), places.concat(2 * end - lost));
}

/** Like a d3 scale whose domain is the span in view. Its `folds` are those in view. */
function timeScale(view) {
  const names = nameColumnWidth(view.rows, view.width);
  const prices = view.priceRange ? priceTicks(view.priceRange) : [];
  const left = Math.max(names, leftAxisWidth(ticksOf(powerScale(view.peak), 40).concat(prices)));
  const span = view.span ?? view.extent;
  const fold = foldingOf(view);
  const straight = d3.scaleLinear(span.map(fold), [left, view.width - 18]);
  const plain = d3.scaleLinear(span, straight.range());
  return Object.assign((time) => straight(fold(time)), {
    domain: plain.domain,
    range: plain.range,
    ticks: plain.ticks,
    tickFormat: plain.tickFormat,
    invert: (at) => fold.invert(straight.invert(at)),
    folds: cutTo(view.folds, span[0], span[1]),
  });
}

function timeAxis(report, x, top, bottom) {
  if (showsDates(report, x)) {
    return bottomAxis(x, top, bottom, daysOn(report, x), dateTicks(report, x, 76));
  }
  const isFolded = (tick) => x.folds.some((fold) => x(fold[0]) < tick.at && tick.at < x(fold[1]));
  const ticks = bottomTicks(x).filter((tick) => !isFolded(tick));
  const spaced = x.folds.length > 0 ? spacedOut(ticks, 1.5 * (widestTick(ticks) ?? 0)) : ticks;
  return bottomAxis(x, top, bottom, titled(report, 'time'), spaced);
}

/** A zigzag on the axis under each fold. */
function foldMarks(x, bottom) {
  return x.folds.map((fold) => moved((x(fold[0]) + x(fold[1])) / 2, bottom, foldMark()));
}

function foldMark() {
  return tag('path', { d: 'M-4,0L-2,-4L2,4L4,0', fill: 'none', stroke: INK, 'data-fold': '' });
}
