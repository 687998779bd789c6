// The line at now, and the time after it for which a machine or vehicle is still taken.

const NOW_LINE = { stroke: INK, 'stroke-width': 1.5, 'pointer-events': 'none' };
const HEADING_WIDTH = 64;
const TAKEN = { fill: NEUTRAL, 'fill-opacity': 0.45 };

function showsNow(report, x) {
  return hasState(report) && x.domain()[0] <= report.now && report.now <= x.domain()[1];
}

/** The room above a chart for the line's label. It stays while one zooms. */
function nowLabelHeight(report) {
  return hasState(report) ? LINE_HEIGHT + 2 : 0;
}

function nowLine(report, x, top, bottom) {
  return showsNow(report, x) ? line(x(report.now), top, x(report.now), bottom, NOW_LINE) : [];
}

/** Where a group's heading begins. It steps aside if the line would strike it out. */
function headingLeft(report, x) {
  const left = x.range()[0];
  return showsNow(report, x) && x(report.now) < left + HEADING_WIDTH ? x(report.now) + 5 : left;
}

/** The line with its label, which stands above the chart's own top at 0. */
function nowMark(report, x, bottom) {
  if (!showsNow(report, x)) return [];
  const at = x(report.now);
  const words = `now: ${(hasDates(report) ? briefMoment : moment)(report, report.now)}`;
  const half = 0.55 * textWidth(words);
  const middle = Math.max(half, Math.min(at, x.range()[1] + 18 - half));
  return tag('g', { 'data-now': '' }, [
    nowLine(report, x, 0, bottom + 4),
    text(middle, -LINE_HEIGHT / 2 - 2, words, { 'text-anchor': 'middle', 'font-weight': 'bold' }),
  ]);
}

/** Moves a chart down, to make room for the label. */
function belowNowLabel(report, chart) {
  const top = nowLabelHeight(report);
  if (top === 0) return chart;
  return { title: chart.title, height: chart.height + top, content: moved(0, top, chart.content) };
}

/** The stretch in view before the row is ready, as far as no past work accounts for it. */
function takenInView(report, row, x) {
  if (!hasState(report)) return [];
  const from = Math.max(report.now, d3.max(row.past, (each) => each.end) ?? 0);
  if (row.ready <= from + RESOLUTION) return [];
  return cutTo([[from, row.ready]], x.domain()[0], x.domain()[1]);
}

function takenMark(report, lane, x) {
  const style = Object.assign({ 'data-taken': lane.index }, TAKEN);
  return boxes(takenInView(report, lane.row, x), x, lane.y - 6, lane.y + 6, style);
}

function takenKey(report, rows, x) {
  const occurs = rows.some((row) => takenInView(report, row, x).length > 0);
  return occurs ? { mark: rect(-8, -6, 16, 12, TAKEN), label: 'not yet free' } : [];
}

function takenDetails(report, row) {
  return [`${row.name}: not free until ${moment(report, row.ready)}`];
}
