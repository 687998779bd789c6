// The axes of the plots of the front.

function criterionScale(report, key, range) {
  const bounds = nearBounds(report, key).map((bound) => bound.value);
  const [low, high] = d3.extent(plottedValues(report, key).concat(bounds));
  const margin = 0.06 * (high - low);
  return withoutTicksBelow(d3.scaleLinear([low - margin, high + margin], range), Math.min(0, low));
}

/** A margin must not bring negative ticks to a criterion that is never negative. */
function withoutTicksBelow(axis, least) {
  const ticks = axis.ticks;
  axis.ticks = (wanted) => ticks(wanted).filter((value) => value >= least);
  return axis;
}

/** The `title` and `ticks` of an axis. With a start, times are dates or hours. */
function criterionAxis(report, key, scale, isUpright) {
  const { title, onClock } = quantityOf(report, key);
  const numbers = (axis) => (isUpright ? ticksOf(axis, 40) : bottomTicks(axis));
  if (onClock === 'moment' && showsDates(report, scale)) {
    const ticks = dateTicks(report, scale, isUpright ? 26 : 76);
    return { title: `${capitalised(title)} (${daysOn(report, scale)})`, ticks };
  }
  if (onClock !== 'length') return { title: titled(report, key), ticks: numbers(scale) };
  const hours = d3.scaleLinear(
    scale.domain().map((time) => time / timeOfLength(report, HOUR)),
    scale.range(),
  );
  return { title: `${capitalised(title)} (h)`, ticks: numbers(withoutTicksBelow(hours, 0)) };
}
