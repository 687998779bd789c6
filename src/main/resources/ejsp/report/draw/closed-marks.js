// Closed time in the Gantt chart: grey where a row is off shift or on a break, and crossed in red
// during an outage.

const OUTAGE_FILL = 'url(#outage)';

function outagePattern() {
  const tile = { id: 'outage', width: 6, height: 6, patternUnits: 'userSpaceOnUse' };
  const cross = tag('path', { d: 'M0,0L6,6M6,0L0,6', stroke: ALARM, 'stroke-width': 0.7 });
  return tag('pattern', tile, [rect(0, 0, 6, 6, { fill: PAPER }), cross]);
}

/** A row's closed stretches in view. Undefined if they are too many to tell apart. */
function closedInView(row, x) {
  const [from, to] = x.domain();
  const open = openStretches(row.hours, from, to, Math.ceil((x.range()[1] - x.range()[0]) / 2));
  return open && gapsBetween(open, from, to);
}

/** One path for many stretches, each as a box between `top` and `bottom`. */
function boxes(stretches, x, top, bottom, style) {
  const [upper, lower] = [pixels(top), pixels(bottom)];
  const box = (each) =>
    `M${pixels(x(each[0]))},${upper}H${pixels(x(each[1]))}V${lower}H${pixels(x(each[0]))}Z`;
  return stretches.length === 0
    ? []
    : tag('path', Object.assign({ d: stretches.map(box).join('') }, style));
}

function closedMarks(lane, x) {
  const [from, to] = x.domain();
  const draw = (stretches, style) => boxes(stretches, x, lane.top + 1, lane.bottom - 1, style);
  const closed = { fill: CLOSED, 'data-closed': lane.index };
  return [
    lane.closed
      ? draw(lane.closed, closed)
      : draw([[from, to]], Object.assign({ opacity: 0.5 }, closed)),
    draw(cutTo(lane.row.outages, from, to), {
      fill: OUTAGE_FILL,
      stroke: ALARM,
      'stroke-width': 0.7,
      'data-outage': lane.index,
    }),
  ];
}

function closedKey(lanes, x) {
  const [from, to] = x.domain();
  const blurred = rect(-8, -6, 16, 12, { fill: CLOSED, opacity: 0.5 });
  return [
    lanes.some((lane) => lane.closed?.length > 0) && { mark: swatch(CLOSED), label: 'closed' },
    lanes.some((lane) => !lane.closed) && { mark: blurred, label: 'closes too often to draw' },
    lanes.some((lane) => cutTo(lane.row.outages, from, to).length > 0) && {
      mark: swatch(OUTAGE_FILL),
      label: 'outage',
    },
    x.folds.length > 0 && { mark: foldMark(), label: 'time folded away' },
  ].filter(Boolean);
}

/** The lines of a tooltip for a row's closed time or outage at this time, if there is one. */
function closedDetails(report, row, x, time) {
  const holds = (stretch) => stretch[0] <= time && time <= stretch[1];
  const outage = row.outages.find(holds);
  if (outage) return [`${row.name}: outage`, period(report, outage[0], outage[1])];
  const closed = closedInView(row, x)?.find(holds);
  if (!closed) return undefined;
  // The view may cut the stretch, and then its ends are not known.
  const isWhole = closed[0] > x.domain()[0] && closed[1] < x.domain()[1];
  return [`${row.name}: closed`].concat(isWhole ? period(report, closed[0], closed[1]) : []);
}
