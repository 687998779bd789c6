// Axes with grid lines, for a plot whose area is the ranges of its two d3 scales.

/** The room that `bottomAxis` takes below the plot. */
const AXIS_HEIGHT = 44;

function ticksOf(scale, spacing) {
  const wanted = Math.max(2, Math.abs(scale.range()[1] - scale.range()[0]) / spacing);
  const format = scale.tickFormat(wanted, ',~f');
  return scale.ticks(wanted).map((value) => ({ at: scale(value), label: format(value) }));
}

function widestTick(ticks) {
  return d3.max(ticks, (tick) => textWidth(tick.label));
}

function bottomTicks(x) {
  return ticksOf(x, Math.max(64, 1.5 * widestTick(ticksOf(x, 64)) + 16));
}

/** Without `ticks` the axis shows numbers. */
function bottomAxis(x, top, bottom, title, ticks) {
  const [left, right] = x.range();
  const centred = { 'text-anchor': 'middle' };
  // A date is too wide to stand centred under the plot's end.
  const middleOf = (tick) => Math.min(tick.at, right + 18 - textWidth(tick.label) / 2);
  const marks = (ticks ?? bottomTicks(x)).map((tick) => [
    line(tick.at, top, tick.at, bottom + 4, { stroke: GRID }),
    text(tick.isDay === undefined ? tick.at : middleOf(tick), bottom + 14, tick.label, centred),
  ]);
  return [
    tag('g', { fill: SOFT_INK }, marks),
    line(left, bottom, right, bottom, { stroke: NEUTRAL }),
    text((left + right) / 2, bottom + 33, title, centred),
  ];
}

/** The room that `leftAxis` takes left of the plot. */
function leftAxisWidth(ticks) {
  return 28 + (widestTick(ticks) ?? 0);
}

function leftAxis(y, left, right, title, ticks) {
  const [bottom, top] = y.range();
  const marks = ticks.map((tick) => [
    line(left - 4, tick.at, right, tick.at, { stroke: GRID }),
    text(left - 7, tick.at, tick.label, { 'text-anchor': 'end' }),
  ]);
  const upright = text(0, 0, title, { 'text-anchor': 'middle', transform: 'rotate(-90)' });
  return [
    tag('g', { fill: SOFT_INK }, marks),
    line(left, top, left, bottom, { stroke: NEUTRAL }),
    moved(left - leftAxisWidth(ticks) + 8, (top + bottom) / 2, upright),
  ];
}
