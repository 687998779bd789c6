// The bars of the Gantt chart, with their pauses and lags.

const FADED = 0.2;
/** If a plant has more bars in view, those narrower than `THIN_BAR` pixels are drawn together. */
const CROWD = 4000;
const THIN_BAR = 4;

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
    case 'wait for charger':
      return Object.assign(solid, { fill: `url(#${hatchId(paint)})` });
    case 'empty leg':
      return { fill: PAPER, stroke: paint.edge, rx: 4 };
    case 'loaded leg':
    case 'leg to charger':
      return Object.assign({ rx: 4 }, solid);
    default:
      return solid;
  }
}

function barHeight(lane, activity) {
  if (activity.kind.isParked) return activity.kind === CHARGE_PARTS.wait ? 12 : lane.bars.slowest;
  if (activity.kind.isLead) return activity.kind.name === 'setup' ? 12 : 7;
  const [slowest, fastest] = d3.extent(lane.row.speeds);
  const share = slowest === fastest ? 1 : (activity.speed - slowest) / (fastest - slowest);
  return lane.bars.slowest + share * (lane.bars.fastest - lane.bars.slowest);
}

function jobOpacity(view, job) {
  return view.job === undefined || view.job === job ? undefined : FADED;
}

/** A lag is in view for longer than its operation. */
function isInView(activity, x) {
  const [from, to] = x.domain();
  return activity.end + (activity.lag ?? 0) >= from && activity.start <= to;
}

function isCrowded(report, shapes) {
  return report.isPlant && shapes > CROWD;
}

function laneBars(report, view, lane, x) {
  const isThin = (position) => {
    const activity = lane.row.activities[position];
    const width = x(activity.end) - x(activity.start);
    return lane.isCrowded && !isOfJob(activity, view.job) && width < THIN_BAR;
  };
  return [
    thinBars(view, lane, lane.shown.filter(isThin), x),
    lane.shown.filter((each) => !isThin(each)).map((each) => bar(report, view, lane, each, x)),
  ];
}

/** One path for each colour, since thousands of elements would make zooming slow. */
function thinBars(view, lane, positions, x) {
  const [from, to] = x.domain();
  const byFill = new Map();
  positions.forEach((position) => {
    const activity = lane.row.activities[position];
    if (activity.end < from) return;
    const fill = activity.kind.isLead ? NEUTRAL : jobPaint(view, activity.job).fill;
    if (!byFill.has(fill)) byFill.set(fill, []);
    byFill.get(fill).push([Math.max(from, activity.start), Math.min(to, activity.end)]);
  });
  return Array.from(byFill.keys()).map((fill) => {
    const half = fill === NEUTRAL ? 4 : lane.bars.slowest / 2;
    const style = { fill, opacity: jobOpacity(view, undefined) };
    return boxes(byFill.get(fill), x, lane.y - half, lane.y + half, style);
  });
}

function bar(report, view, lane, position, x) {
  const activity = lane.row.activities[position];
  const paint = jobPaint(view, activity.job);
  const height = barHeight(lane, activity);
  const pieces = piecesInView(lane, activity, x);
  const style = barStyle(activity.kind, paint);
  const box = labelBox(pieces, lane.y, height);
  const attributes = {
    'data-activity': `${lane.index} ${position}`,
    'data-job': activity.job,
    opacity: jobOpacity(view, activity.job),
  };
  return tag('g', attributes, [
    pauseOf(activity) > 0
      ? timeLine(activity.start, activity.end, x, lane.y, pauseStyle(paint))
      : [],
    pieces.map((piece) => rect(piece.left, lane.y - height / 2, piece.width, height, style)),
    activity.lag > 0
      ? timeLine(activity.end, activity.end + activity.lag, x, lane.bottom - 1.5, lagStyle(paint))
      : [],
    box ? barLabel(report, lane.row, activity, box, paint.ink) : [],
    fileTitle(view, () => activityDetails(report, lane.row, activity)),
  ]);
}

/** A file has no script to give the details under the pointer, but viewers show a title. */
function fileTitle(view, details) {
  return view.isFile ? tag('title', {}, escaped(details().join('; '))) : [];
}

/** An operation of length 0 still takes its turn, so it stays visible. */
function piecesInView(lane, activity, x) {
  return workedInView(lane, activity, x).map((stretch) => ({
    left: x(stretch[0]),
    width: Math.max(1.5, x(stretch[1]) - x(stretch[0])),
  }));
}

/** The middle and size of the widest piece. Undefined if there is none. */
function labelBox(pieces, y, height) {
  const widest = pieces[d3.scan(pieces, (a, b) => b.width - a.width)];
  return widest && { x: widest.left + widest.width / 2, y, width: widest.width, height };
}

/** The stretches in view in which an activity is worked on. Its pauses lie between them. */
function workedInView(lane, activity, x) {
  const from = Math.max(x.domain()[0], activity.start);
  const to = Math.min(x.domain()[1], activity.end);
  if (from > to) return [];
  if (pauseOf(activity) === 0 || !lane.closed) return [[from, to]];
  return gapsBetween(cutTo(lane.closed, from, to), from, to);
}

function timeLine(start, end, x, y, style) {
  const [from, to] = [Math.max(start, x.domain()[0]), Math.min(end, x.domain()[1])];
  return from < to ? line(x(from), y, x(to), y, style) : [];
}

function pauseStyle(paint) {
  return { stroke: paint.edge, 'stroke-width': 3, 'data-pause': '' };
}

function lagStyle(paint) {
  return { stroke: paint.edge, 'stroke-width': 2, 'stroke-dasharray': '2 1.5', 'data-lag': '' };
}

function pauseAndLagKey(rows) {
  const occurs = (test) => rows.some((row) => row.activities.some(test));
  const piece = (left) => rect(left, -6, 4, 12, { fill: NEUTRAL });
  return [
    occurs((activity) => pauseOf(activity) > 0) && {
      mark: [line(-8, 0, 8, 0, pauseStyle(NEUTRAL_PAINT)), piece(-8), piece(4)],
      label: 'paused',
    },
    occurs((activity) => activity.lag > 0) && {
      mark: [piece(-8), line(-4, 6, 8, 6, lagStyle(NEUTRAL_PAINT))],
      label: 'lag',
    },
  ].filter(Boolean);
}
