// The chart of what each vehicle's battery holds over time, with its stops at the chargers.

const BATTERY_ROW = 58;
/** The edge keeps a short stop in sight beside the line. */
const STOP = {
  fill: CHARGE_PAINT.fill,
  stroke: CHARGE_PAINT.fill,
  'stroke-width': 2,
  opacity: 0.65,
};
const LEVEL_LINE = { fill: 'none', stroke: INK, 'stroke-width': 1.5 };

/** `view` is from `viewOf`, and may add the time `span` in view. */
function batteryChart(report, view) {
  const title = 'The charge of each battery over time';
  const rows = view.rows.filter((row) => row.battery);
  if (rows.length === 0) return notice(title, 'No vehicle has a battery.', view.width);
  const x = timeScale(view);
  const left = x.range()[0];
  const lanes = batteryLanes(report, view, rows, left);
  const bottom = lanes.at(-1).bottom;
  const key = legend(
    batteryKey(rows),
    view.width < 720 ? 4 : left,
    bottom + AXIS_HEIGHT,
    view.width,
  );
  return belowNowLabel(report, {
    title,
    height: key.bottom + 2,
    content: [
      tag('defs', {}, hatch(CHARGE_PAINT)),
      timeAxis(report, x, lanes[0].top, bottom),
      lanes.map((lane) => batteryLane(lane, view.rows.indexOf(lane.row), x)),
      foldMarks(x, bottom),
      nowMark(report, x, bottom),
      key.content,
    ],
  });
}

/** Each lane has a `summary` above it, and a scale for the `fullness` of its battery. */
function batteryLanes(report, view, rows, left) {
  const width = view.width;
  const summaries = rows.map((row) => wrapped(batterySummary(report, row), width - left - 18));
  const gap = (index) => LINE_HEIGHT * summaries[index].length + 8;
  return stackedRows(rows, width, left, BATTERY_ROW, gap, view.rows).map((lane, index) =>
    Object.assign(lane, {
      summary: textLines(left + 2, lane.top - gap(index) + 14, summaries[index], {
        fill: SOFT_INK,
      }),
      fullness: d3.scaleLinear([0, 1], [lane.bottom - 1, lane.bottom - lane.height + 1]),
    }),
  );
}

/** Such as "3 charges, lowest 4.5% (0.08 kWh), 12 min of waiting at a charger". */
function batterySummary(report, row) {
  const charges = chargesIn(row);
  const lowest = d3.min(row.levels, (corner) => corner[1]);
  const waiting = d3.sum(charges, ({ wait }) => (wait ? duration(wait) : 0));
  return [
    charges.length === 0 ? 'no charge' : count(charges.length, 'charge'),
    `lowest ${levelText(report, row, lowest)}`,
    waiting > 0 && `${lengthOf(report, waiting)} of waiting at a charger`,
  ]
    .filter(Boolean)
    .join(', ');
}

function batteryLane(lane, index, x) {
  const [left, right] = x.range();
  const [empty, full] = lane.fullness.range();
  const stops = (kind, style) => {
    const own = lane.row.activities.filter((activity) => activity.kind === kind);
    const stretches = own.map(({ start, end }) => [start, end]);
    return boxes(cutTo(stretches, x.domain()[0], x.domain()[1]), x, full, empty, style);
  };
  return [
    lane.label,
    lane.summary,
    tag('g', { 'data-battery': index }, [
      rect(left, full, right - left, empty - full, { fill: BAND, stroke: GRID }),
      stops(CHARGE_PARTS.wait, { fill: `url(#${hatchId(CHARGE_PAINT)})` }),
      stops(CHARGE_PARTS.work, STOP),
      levelLine(lane, x),
    ]),
  ];
}

/** What a battery holds at a time from when its vehicle is ready. */
function levelAt(row, time) {
  const next = d3.bisector((corner) => corner[0]).right(row.levels, time);
  const [before, after] = [row.levels[Math.max(0, next - 1)], row.levels[next]];
  if (!after || after[0] <= before[0]) return before[1];
  return before[1] + ((after[1] - before[1]) * (time - before[0])) / (after[0] - before[0]);
}

function levelLine({ row, fullness: y }, x) {
  const [from, to] = [Math.max(row.ready, x.domain()[0]), x.domain()[1]];
  if (from >= to) return [];
  const corners = [[from, levelAt(row, from)]]
    .concat(row.levels.filter((corner) => from < corner[0] && corner[0] < to))
    .concat([[to, levelAt(row, to)]])
    .map((corner) => `${pixels(x(corner[0]))},${pixels(y(fullness(row, corner[1])))}`);
  return tag('path', Object.assign({ d: `M${corners.join('L')}` }, LEVEL_LINE));
}

function batteryKey(rows) {
  const kinds = kindsIn(rows);
  return [
    { mark: line(-8, 0, 8, 0, LEVEL_LINE), label: 'from empty at the bottom to full at the top' },
    kinds.includes(CHARGE_PARTS.work) && { mark: swatch(CHARGE_PAINT.fill), label: 'charge' },
    kinds.includes(CHARGE_PARTS.wait) && kindEntry(CHARGE_PARTS.wait),
  ].filter(Boolean);
}

/** The lines of a tooltip for a battery at a time. Undefined before its vehicle is ready. */
function batteryDetails(report, row, time) {
  if (time < row.ready) return undefined;
  const stop = row.activities.find(
    ({ kind, start, end }) => kind.isParked && start <= time && time <= end,
  );
  if (stop) return parkedDetails(report, row, stop);
  return [`${row.name}: ${levelText(report, row, levelAt(row, time))}`, moment(report, time)];
}
