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

function bottomAxis(x, top, bottom, title) {
  const [left, right] = x.range();
  const centred = { 'text-anchor': 'middle' };
  const ticks = ticksOf(x, Math.max(64, 1.5 * widestTick(ticksOf(x, 64)) + 16)).map((tick) => [
    line(tick.at, top, tick.at, bottom + 4, { stroke: GRID }),
    text(tick.at, bottom + 14, tick.label, centred),
  ]);
  return [
    tag('g', { fill: SOFT_INK }, ticks),
    line(left, bottom, right, bottom, { stroke: NEUTRAL }),
    text((left + right) / 2, bottom + 33, title, centred),
  ];
}

/** The room that `leftAxis` takes left of the plot. */
function leftAxisWidth(y) {
  return 28 + widestTick(ticksOf(y, 40));
}

function leftAxis(y, left, right, title) {
  const [bottom, top] = y.range();
  const ticks = ticksOf(y, 40).map((tick) => [
    line(left - 4, tick.at, right, tick.at, { stroke: GRID }),
    text(left - 7, tick.at, tick.label, { 'text-anchor': 'end' }),
  ]);
  const upright = text(0, 0, title, { 'text-anchor': 'middle', transform: 'rotate(-90)' });
  return [
    tag('g', { fill: SOFT_INK }, ticks),
    line(left, top, left, bottom, { stroke: NEUTRAL }),
    moved(left - leftAxisWidth(y) + 8, (top + bottom) / 2, upright),
  ];
}

/** The time axis that the Gantt chart and the power curve share. */
function timeScale(view) {
  const names = nameColumnWidth(view.rows, view.width);
  const left = Math.max(names, leftAxisWidth(powerScale(view.curve)));
  const whole = [0, view.schedule.values.makespan || 1];
  return d3.scaleLinear(view.span ?? whole, [left, view.width - 18]);
}
