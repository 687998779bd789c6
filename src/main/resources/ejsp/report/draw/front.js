// The front: plots of one criterion against another, with every result's schedules.

const PLOTS_PER_ROW = 3;
const SHAPES = ['Circle', 'Triangle', 'Square', 'Diamond', 'Cross', 'Star', 'Wye'];
const DEADLINE_LINE = { stroke: ALARM, 'stroke-width': 1.5 };
const RUN_DEADLINE_LINE = Object.assign({ 'stroke-dasharray': '2 2' }, DEADLINE_LINE);
const POINTER_LINE = 14;
const RING = { r: 8, fill: 'none', stroke: INK, 'stroke-width': 2 };

function meetsDeadline(makespan, deadline) {
  return makespan <= deadline + RESOLUTION;
}

/** `view` is from `viewOf`. It may add a `deadline`, and the criterion's key to plot `across`. */
function frontChart(report, view) {
  const title = 'The front, for each pair of objectives';
  const pairs = view.across === undefined ? pairsOf(report) : pairsWith(report, view.across);
  if (pairs.length === 0) return notice(title, frontNote(report), view.width);
  const columns = plotsPerRow(pairs.length, view.width);
  const height = (view.width < 720 ? 200 : 230) + repairedRoom(report) + provisoRoom(report);
  const size = { width: Math.min(720, view.width / columns), height };
  const key = legend(frontKey(report, view, pairs), 4, 0, view.width);
  const panels = pairs.map((pair, index) =>
    moved(
      (index % columns) * size.width,
      key.bottom + Math.floor(index / columns) * size.height,
      frontPanel(report, view, pair, size),
    ),
  );
  return {
    title,
    height: key.bottom + Math.ceil(pairs.length / columns) * size.height,
    content: [key.content, panels],
  };
}

/** A far bound takes a second line for its deadline, which must not squeeze the plots. */
function provisoRoom(report) {
  const far = boundsOf(report).filter((bound) => bound.isFar);
  return POINTER_LINE * far.filter((bound) => bound.deadline !== undefined).length;
}

/** Of four plots, none is left alone in a row. */
function plotsPerRow(plots, width) {
  if (width < 720) return 1;
  if (plots === 4) return width < 1200 ? 2 : 4;
  return Math.min(PLOTS_PER_ROW, plots);
}

function varyingCriteria(report) {
  return report.criteria.filter((criterion) => criterion.varies);
}

/** Every pair of keys `[across, up]` in which the schedules differ, the main criterion's first. */
function pairsOf(report) {
  const keys = varyingCriteria(report).map((criterion) => criterion.key);
  return keys.flatMap((across, index) => paired(across, keys.slice(index + 1)));
}

/** With more pairs than fit in a row, the reader chooses the criterion that all plots share. */
function hasAxisChoice(report) {
  return pairsOf(report).length > PLOTS_PER_ROW;
}

/** The pairs of one criterion with each other in which the schedules differ. */
function pairsWith(report, across) {
  const keys = varyingCriteria(report).map((criterion) => criterion.key);
  return paired(
    across,
    keys.filter((key) => key !== across),
  );
}

/** The last criterion comes first, so that the row begins with the trade-off against energy. */
function paired(across, others) {
  return others.map((up) => [across, up]).reverse();
}

/** Says why plots are missing, if any are. Without any plot, it also states the bounds. */
function frontNote(report) {
  const tied = shownCriteria(report)
    .filter((criterion) => !criterion.varies)
    .map((criterion) => criterion.title);
  const names = tied.join(', ').replace(/, (?!.*,)/, ' and ');
  const own = ownSchedules(report).length;
  const all =
    own < report.schedules.length ? 'All schedules, repaired or new,' : `All ${own} schedules`;
  const cause =
    report.schedules.length === 1 ? 'There is one schedule' : `${all} have the same ${names}`;
  if (pairsOf(report).length === 0) {
    const bounds = boundsOf(report).map((bound) => boundSentence(report, bound));
    return [`${cause}, so there is nothing to trade off.`].concat(bounds).join(' ');
  }
  if (tied.length === 0) return '';
  return `${cause}, so ${tied.length === 1 ? 'it is' : 'they are'} not plotted.`;
}

function resultColour(result) {
  return RESULT_COLOURS[result % RESULT_COLOURS.length];
}

function resultMark(result) {
  const outline = d3
    .symbol()
    .type(d3[`symbol${SHAPES[result % SHAPES.length]}`])
    .size(48)();
  return tag('path', {
    d: outline.replace(/-?\d+\.\d+(e-\d+)?/g, (number) => pixels(Number(number))),
    fill: resultColour(result),
    stroke: PAPER,
    'stroke-width': 0.6,
  });
}

function frontKey(report, view, pairs) {
  const results = report.results.map((result, index) => ({
    mark: resultMark(index),
    label: report.results.length > 1 ? resultName(report, result) : 'schedule',
  }));
  const bounds = boundsOf(report).map((bound) => boundKey(report, bound));
  const deadline = { mark: line(0, -8, 0, 8, DEADLINE_LINE), label: 'deadline' };
  const selected = { mark: tag('circle', Object.assign({}, RING, { r: 6 })), label: 'selected' };
  const ofRuns = runDeadlines(report).map((time) => ({
    mark: line(0, -8, 0, 8, RUN_DEADLINE_LINE),
    label: `the run's deadline: ${exactMoment(report, time)}`,
  }));
  const limits = bounds.concat(ofRuns, view.deadline === undefined ? [] : deadline);
  return results.concat(repairedKey(report), selected, limits, ruledOutKey(report, pairs));
}

function frontPanel(report, view, pair, size) {
  const [across, up] = pair;
  const bounds = boundsOf(report).filter((bound) => bound.isFar);
  const lines = bounds.flatMap((bound) => boundPointer(report, bound, pair));
  const top = 8 + POINTER_LINE * lines.length + repairedRoom(report);
  const bottom = size.height - AXIS_HEIGHT;
  const y = criterionScale(report, up, [bottom, top]);
  const upright = criterionAxis(report, up, y, true);
  const x = criterionScale(report, across, [leftAxisWidth(upright.ticks), size.width - 22]);
  const level = criterionAxis(report, across, x, false);
  const [left, right] = x.range();
  return [
    ruledOutArea(report, pair, x, y),
    bottomAxis(x, top, bottom, level.title, level.ticks),
    leftAxis(y, left, right, upright.title, upright.ticks),
    pointers(report, pair, left, size.width),
    limitsOn(report, view, across, x).map(({ at, style }) => line(at, top, at, bottom, style)),
    limitsOn(report, view, up, y).map(({ at, style }) => line(left, at, right, at, style)),
    frontPoints(report, view, pair, x, y),
  ];
}

function frontPoints(report, view, pair, x, y) {
  const marks = report.results.map((result, index) => resultMark(index));
  const markOf = (schedule) =>
    isRepaired(schedule) ? repairedMark(report, schedule.result) : marks[schedule.result];
  const [farRight, farUp] = pair.map((key) => offAxis(report, key));
  const place = (schedule, mark) =>
    moved(
      farRight.includes(schedule) ? x.range()[1] + OFF_AXIS : x(schedule.values[pair[0]]),
      farUp.includes(schedule) ? y.range()[1] - OFF_AXIS : y(schedule.values[pair[1]]),
      mark,
    );
  const points = report.schedules.map((schedule, index) => {
    const inTime = meetsDeadline(schedule.values.makespan, view.deadline ?? Infinity);
    const attributes = { 'data-schedule': index, opacity: inTime ? undefined : 0.25 };
    return tag('g', attributes, place(schedule, markOf(schedule)));
  });
  return [points, place(view.schedule, [markOf(view.schedule), tag('circle', RING)])];
}

/** The lines that cross a criterion's axis: its bounds, and for the makespan the deadlines. */
function limitsOn(report, view, key, scale) {
  const [from, to] = scale.domain();
  const deadline = (time, style) =>
    key === 'makespan' && time >= from && time <= to ? { at: scale(time), style } : [];
  return nearBounds(report, key)
    .map((bound) => ({ at: scale(bound.value), style: boundLine(report, bound) }))
    .concat(runDeadlines(report).flatMap((time) => deadline(time, RUN_DEADLINE_LINE)))
    .concat(deadline(view.deadline, DEADLINE_LINE));
}

/** Arrows above a plot that point to the bounds and the repaired schedules which lie outside it. */
function pointers(report, pair, left, width) {
  const bounds = pair
    .flatMap((key) => farBounds(report, key))
    .flatMap((bound) => boundPointer(report, bound, pair));
  return bounds
    .concat(repairedPointers(report, pair).map((words) => ({ words, fill: ALARM })))
    .map(({ words, fill }, index) => {
      const start = Math.max(0, Math.min(left, width - 4 - textWidth(words)));
      return text(start, 10 + POINTER_LINE * index, words, { fill });
    });
}
