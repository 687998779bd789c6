// The Gantt chart. Colour tells the job, shape the activity, and height the speed.

const GROUP_GAP = 20;
const FADED = 0.2;

/** `view` is from `viewOf`, and may add the time `span` in view and the `job` to follow. */
function ganttChart(report, view) {
  const x = timeScale(view);
  const lanes = lanesOf(view.rows);
  const bottom = lanes.at(-1).y + lanes[0].height / 2;
  const keyLeft = view.width < 720 ? 4 : x.range()[0];
  const kinds = legend(kindKey(view.rows), keyLeft, bottom + AXIS_HEIGHT, view.width);
  const jobs = legend(jobKey(report, view), keyLeft, kinds.bottom + 2, view.width);
  return {
    title: 'Gantt chart',
    height: jobs.bottom + 2,
    content: [
      tag('defs', {}, JOB_PAINTS.slice(0, report.jobs.length).concat(NEUTRAL_PAINT).map(hatch)),
      lanes.map((lane) => laneBackground(lane, x)),
      bottomAxis(x, GROUP_GAP, bottom, titled(report, 'time')),
      lanes.map((lane) => laneBars(report, view, lane, x)),
      view.job === undefined ? [] : jobPath(lanes, view.job, x),
      kinds.content,
      jobs.content,
    ],
  };
}

/** Where each row lies. Vehicles are set off from machines. */
function lanesOf(rows) {
  const height = rows.length > 12 ? 28 : 36;
  return rows.map((row, index) => ({
    row,
    index,
    height,
    y: GROUP_GAP * (row.type === 'machine' ? 1 : 2) + height * (index + 0.5),
    opensGroup: index === 0 || rows[index - 1].type !== row.type,
  }));
}

function laneBackground(lane, x) {
  const [left, right] = x.range();
  const top = lane.y - lane.height / 2;
  const heading = { fill: SOFT_INK, 'font-size': 10, 'font-weight': 'bold' };
  return [
    lane.opensGroup ? text(left, top - 9, `${lane.row.type.toUpperCase()}S`, heading) : [],
    rect(left, top + 1, right - left, lane.height - 2, { fill: BAND }),
    rowName(lane.row.name, left, lane.y),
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
  const stripes = [rect(0, 0, 4, 4, { fill: '#fff' }), rect(0, 0, 1.8, 4, { fill: paint.fill })];
  return tag('pattern', tile, stripes);
}

function barStyle(kind, paint) {
  const solid = { fill: paint.fill, stroke: paint.edge, 'stroke-width': 0.6 };
  switch (kind.name) {
    case 'setup':
      return Object.assign(solid, { fill: `url(#${hatchId(paint)})` });
    case 'empty leg':
      return { fill: '#fff', stroke: paint.edge, rx: 4 };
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
  return 14 + share * (lane.height - 18);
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
      barLabel(report, activity, left + width / 2, lane.y, width),
    ]);
  });
}

function jobOpacity(view, job) {
  return view.job === undefined || view.job === job ? undefined : FADED;
}

/** The job and its speed, or as much of that as fits. A cut name could be another job's. */
function barLabel(report, activity, x, y, room) {
  if (activity.kind.isLead) return [];
  const name = report.jobs[activity.job];
  const size = 10;
  const label = [`${name} ×${activity.speed}`, name].find(
    (words) => (textWidth(words) * size) / FONT_SIZE <= room - 2,
  );
  const style = { 'text-anchor': 'middle', 'font-size': size, fill: jobPaint(activity.job).ink };
  return label === undefined ? [] : text(x, y - 0.5, label, style);
}

/** Lines from each of a job's activities to its next. */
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
  const types = Array.from(new Set(rows.map((row) => row.type)));
  const kinds = types.flatMap((type) => [PARTS[type].lead, PARTS[type].work]);
  const entries = kinds.map((kind) => {
    const height = kind.name === 'empty leg' ? 7 : 12;
    return {
      mark: rect(-8, -height / 2, 16, height, barStyle(kind, NEUTRAL_PAINT)),
      label: kind.name,
    };
  });
  const steps = [rect(-8, -3, 7, 6, { fill: NEUTRAL }), rect(0, -7, 8, 14, { fill: NEUTRAL })];
  const hasSpeeds = rows.some((row) => row.speeds.length > 1);
  return entries.concat(hasSpeeds ? { mark: steps, label: 'taller is faster (× speed)' } : []);
}

function jobKey(report, view) {
  return report.jobs.map((name, job) => ({
    mark: swatch(jobPaint(job).fill),
    label: name,
    attributes: { 'data-job': job, 'font-weight': view.job === job ? 'bold' : undefined },
  }));
}
