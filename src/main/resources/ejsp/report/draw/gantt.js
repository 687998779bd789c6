// The Gantt chart. Colour tells the job, its product or its family, shape the activity, and height the speed.

const GROUP_GAP = 20;
/** A longer legend would be taller than a plant's chart. */
const MOST_COLOUR_NAMES = 150;
/** A bar's height tells its speed. Tall bars hold two lines of text; low ones are for many rows. */
const TALL_BARS = { slowest: 24, fastest: 38 };
const LOW_BARS = { slowest: 14, fastest: 24 };

/** `view` is from `viewOf`, and may add the time `span` in view, a `job` to follow and `isFile`. */
function ganttChart(report, view) {
  const x = timeScale(view);
  const lanes = lanesOf(report, view, x);
  const bottom = lanes.at(-1).bottom;
  const keyLeft = view.width < 720 ? 4 : x.range()[0];
  const shapes = kindKey(view.rows).concat(
    pauseAndLagKey(view.rows),
    pastKey(view.rows),
    takenKey(report, view.rows, x),
    oldKey(report, view.rows),
    closedKey(lanes, x),
    dueKey(view),
    lanes[0].isCrowded ? { mark: [], label: 'thin bars have no details at this scale' } : [],
  );
  const kinds = legend(shapes, keyLeft, bottom + AXIS_HEIGHT, view.width);
  const jobs = legend(colourKey(report, view), keyLeft, kinds.bottom + 2, view.width);
  return belowNowLabel(report, {
    title: 'Gantt chart',
    height: jobs.bottom + 2,
    content: [
      tag('defs', {}, [
        JOB_PAINTS.slice(0, report.jobs.length).concat(NEUTRAL_PAINT).map(hatch),
        hasBatteries(report) ? hatch(CHARGE_PAINT) : [],
        view.rows.some((row) => row.outages.length > 0) ? outagePattern() : [],
      ]),
      dueStrip(report, view, x),
      lanes.map((lane) => laneBackground(report, lane, x)),
      timeAxis(report, x, GROUP_GAP, bottom),
      lanes.map((lane) => closedMarks(lane, x)),
      foldMarks(x, bottom),
      nowMark(report, x, bottom),
      dueMarks(report, view, x, bottom),
      lanes.map((lane) => lane.label),
      lanes.map((lane) => laneWork(report, view, lane, x)),
      // The line is drawn again, since it belongs under the due times' labels but over the bars.
      nowLine(report, x, lanes[0].top, bottom),
      view.job === undefined ? [] : jobPath(lanes, view.job, x),
      kinds.content,
      jobs.content,
    ],
  });
}

function laneWork(report, view, lane, x) {
  const layers = [oldAreas, pastBars, laneBars, oldOutlines];
  return [takenMark(report, lane, x), layers.map((draw) => draw(report, view, lane, x))];
}

/**
 * Gives each row its place, and what it has in view. A gap with a heading comes before the machines
 * and the vehicles.
 */
function lanesOf(report, view, x) {
  const { rows, width } = view;
  const opensGroup = (index) => index === 0 || rows[index - 1].type !== rows[index].type;
  const gap = (index) =>
    (index === 0 ? dueStripHeight(view) : 0) + (opensGroup(index) ? GROUP_GAP : 0);
  const bars = rows.length > 20 ? LOW_BARS : TALL_BARS;
  const shown = rows.map(({ activities }) =>
    d3.range(activities.length).filter((position) => isInView(activities[position], x)),
  );
  const past = d3.sum(rows, (row) => row.past.filter((each) => isInView(each, x)).length);
  const crowded = isCrowded(report, past + d3.sum(shown, (positions) => positions.length));
  return stackedRows(rows, width, x.range()[0], bars.fastest + 4, gap).map((lane) =>
    Object.assign(lane, {
      bars,
      opensGroup: opensGroup(lane.index),
      shown: shown[lane.index],
      closed: closedInView(lane.row, x),
      isCrowded: crowded,
    }),
  );
}

function groupHeading(left, top, words) {
  return text(left, top - 9, words, { fill: SOFT_INK, 'font-size': 10, 'font-weight': 'bold' });
}

function laneBackground(report, lane, x) {
  const heading = `${lane.row.type.toUpperCase()}S`;
  const [left, right] = x.range();
  return [
    lane.opensGroup ? groupHeading(headingLeft(report, x), lane.top, heading) : [],
    rect(left, lane.top + 1, right - left, lane.bottom - lane.top - 2, { fill: BAND }),
  ];
}

/** Draws the followed job's way, as a line from each of its activities to the next. */
function jobPath(lanes, job, x) {
  const rows = lanes.map((lane) => lane.row);
  const y = (stop) => lanes[rows.indexOf(stop.row)].y;
  const [from, to] = x.domain();
  const links = d3.pairs(routeOf(rows, job)).map(([a, b]) => {
    if (b.activity.start < from || a.activity.end > to) return [];
    const leaves = x(Math.max(from, a.activity.end));
    const arrives = x(Math.min(to, b.activity.start));
    // The job waits where it is, and then changes rows.
    const turn = b.activity.start > to ? '' : `V${y(b)}`;
    return tag('path', { d: `M${pixels(leaves)},${y(a)}H${pixels(arrives)}${turn}` });
  });
  const style = { fill: 'none', stroke: INK, 'stroke-dasharray': '3 2', 'pointer-events': 'none' };
  return tag('g', style, links);
}

function kindKey(rows) {
  const entries = kindsIn(rows).map(kindEntry);
  const steps = [rect(-8, -3, 7, 6, { fill: NEUTRAL }), rect(0, -7, 8, 14, { fill: NEUTRAL })];
  return entries.concat(rows.some(hasSpeeds) ? { mark: steps, label: 'taller is faster' } : []);
}

function colourKey(report, view) {
  const { key, names, groups } = view.colouring;
  if (report.isPlant && names.length > MOST_COLOUR_NAMES) {
    const what = key === 'job' ? report.noun : key;
    const label = `a colour for each ${what}; they repeat after ${JOB_PAINTS.length}`;
    return [{ mark: swatch(JOB_PAINTS[0].fill), label }];
  }
  const followable = (job) => ({
    'data-job': job,
    'font-weight': view.job === job ? 'bold' : undefined,
  });
  const entries = names.map((name, group) => ({
    mark: swatch(groupPaint(group).fill),
    label: name,
    attributes: key === 'job' ? followable(group) : undefined,
  }));
  return entries.concat(groups.includes(-1) ? { mark: swatch(NEUTRAL), label: `no ${key}` } : []);
}
