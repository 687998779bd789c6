// The Gantt chart. Colour tells the job, shape the activity, and height the speed.

const GROUP_GAP = 20;
const FADED = 0.2;
/** A bar's height tells its speed. Tall bars hold two lines of text; low ones are for many rows. */
const TALL_BARS = { slowest: 24, fastest: 38 };
const LOW_BARS = { slowest: 14, fastest: 24 };

/** `view` is from `viewOf`, and may add the time `span` in view, a `job` to follow and `isFile`. */
function ganttChart(report, view) {
  const x = timeScale(view);
  const lanes = lanesOf(view, x);
  const bottom = lanes.at(-1).bottom;
  const keyLeft = view.width < 720 ? 4 : x.range()[0];
  const shapes = kindKey(view.rows).concat(dueKey(view));
  const kinds = legend(shapes, keyLeft, bottom + AXIS_HEIGHT, view.width);
  const jobs = legend(jobKey(report, view), keyLeft, kinds.bottom + 2, view.width);
  return {
    title: 'Gantt chart',
    height: jobs.bottom + 2,
    content: [
      tag('defs', {}, JOB_PAINTS.slice(0, report.jobs.length).concat(NEUTRAL_PAINT).map(hatch)),
      dueStrip(view, x),
      lanes.map((lane) => laneBackground(lane, x)),
      bottomAxis(x, GROUP_GAP, bottom, titled(report, 'time')),
      dueMarks(report, view, x, bottom),
      lanes.map((lane) => lane.label),
      lanes.map((lane) => laneBars(report, view, lane, x)),
      view.job === undefined ? [] : jobPath(lanes, view.job, x),
      kinds.content,
      jobs.content,
    ],
  };
}

/** Gives each row its place. A gap with a heading comes before the machines and the vehicles. */
function lanesOf(view, x) {
  const { rows, width } = view;
  const opensGroup = (index) => index === 0 || rows[index - 1].type !== rows[index].type;
  const gap = (index) =>
    (index === 0 ? dueStripHeight(view) : 0) + (opensGroup(index) ? GROUP_GAP : 0);
  const bars = rows.length > 20 ? LOW_BARS : TALL_BARS;
  return stackedRows(rows, width, x.range()[0], bars.fastest + 4, gap).map((lane) =>
    Object.assign({ bars, opensGroup: opensGroup(lane.index) }, lane),
  );
}

function groupHeading(left, top, words) {
  return text(left, top - 9, words, { fill: SOFT_INK, 'font-size': 10, 'font-weight': 'bold' });
}

function laneBackground(lane, x) {
  const [left, right] = x.range();
  return [
    lane.opensGroup ? groupHeading(left, lane.top, `${lane.row.type.toUpperCase()}S`) : [],
    rect(left, lane.top + 1, right - left, lane.bottom - lane.top - 2, { fill: BAND }),
  ];
}

function hatchId(paint) {
  return `hatch-${paint.fill.slice(1)}`;
}

function hatch(paint) {
  const tile = {
    id: hatchId(paint),
    width: 4,
    height: 4,
    patternUnits: 'userSpaceOnUse',
    patternTransform: 'rotate(45)',
  };
  const stripes = [rect(0, 0, 4, 4, { fill: PAPER }), rect(0, 0, 1.8, 4, { fill: paint.fill })];
  return tag('pattern', tile, stripes);
}

function barStyle(kind, paint) {
  const solid = { fill: paint.fill, stroke: paint.edge, 'stroke-width': 0.6 };
  switch (kind.name) {
    case 'setup':
      return Object.assign(solid, { fill: `url(#${hatchId(paint)})` });
    case 'empty leg':
      return { fill: PAPER, stroke: paint.edge, rx: 4 };
    case 'loaded leg':
      return Object.assign({ rx: 4 }, solid);
    default:
      return solid;
  }
}

function barHeight(lane, activity) {
  if (activity.kind.isLead) return activity.kind.name === 'setup' ? 12 : 7;
  const [slowest, fastest] = d3.extent(lane.row.speeds);
  const share = slowest === fastest ? 1 : (activity.speed - slowest) / (fastest - slowest);
  return lane.bars.slowest + share * (lane.bars.fastest - lane.bars.slowest);
}

function laneBars(report, view, lane, x) {
  const [from, to] = x.domain();
  return lane.row.activities.map((activity, position) => {
    if (activity.end < from || activity.start > to) return [];
    const left = x(Math.max(from, activity.start));
    // An operation of length 0 still takes its turn, so it stays visible.
    const width = Math.max(1.5, x(Math.min(to, activity.end)) - left);
    const height = barHeight(lane, activity);
    const style = barStyle(activity.kind, jobPaint(activity.job));
    const attributes = {
      'data-activity': `${lane.index} ${position}`,
      'data-job': activity.job,
      opacity: jobOpacity(view, activity.job),
    };
    return tag('g', attributes, [
      rect(left, lane.y - height / 2, width, height, style),
      barLabel(report, lane.row, activity, { x: left + width / 2, y: lane.y, width, height }),
      // A file has no script to give the details under the pointer, but viewers show a title.
      view.isFile
        ? tag('title', {}, escaped(activityDetails(report, lane.row, activity).join('; ')))
        : [],
    ]);
  });
}

function jobOpacity(view, job) {
  return view.job === undefined || view.job === job ? undefined : FADED;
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
  const entries = kindsIn(rows).map((kind) => {
    const height = kind.name === 'empty leg' ? 7 : 12;
    return {
      mark: rect(-8, -height / 2, 16, height, barStyle(kind, NEUTRAL_PAINT)),
      label: kind.name,
    };
  });
  const steps = [rect(-8, -3, 7, 6, { fill: NEUTRAL }), rect(0, -7, 8, 14, { fill: NEUTRAL })];
  return entries.concat(rows.some(hasSpeeds) ? { mark: steps, label: 'taller is faster' } : []);
}

function jobKey(report, view) {
  return report.jobs.map((name, job) => ({
    mark: swatch(jobPaint(job).fill),
    label: name,
    attributes: { 'data-job': job, 'font-weight': view.job === job ? 'bold' : undefined },
  }));
}
