// The muted bars of the work that began before a replan.

function pastStyle(paint) {
  return { fill: paint.fill, 'fill-opacity': 0.25, stroke: paint.edge, 'stroke-opacity': 0.35 };
}

/** In a crowd the thin bars are one path, as those of the schedule are. */
function pastBars(report, view, lane, x) {
  const activities = lane.row.past;
  const shown = d3.range(activities.length).filter((at) => isInView(activities[at], x));
  const isThin = (at) =>
    lane.isCrowded && x(activities[at].end) - x(activities[at].start) < THIN_BAR;
  const thin = shown
    .filter((at) => isThin(at) && !activities[at].kind.isLead)
    .flatMap((at) => workedInView(lane, activities[at], x));
  const half = lane.bars.slowest / 2;
  return [
    boxes(thin, x, lane.y - half, lane.y + half, { fill: NEUTRAL, 'fill-opacity': 0.25 }),
    shown.filter((at) => !isThin(at)).map((at) => pastBar(report, view, lane, at, x)),
  ];
}

function pastBar(report, view, lane, position, x) {
  const activity = lane.row.past[position];
  const height = activity.kind.isLead ? 4 : lane.bars.slowest;
  const style = pastStyle(jobPaint(view, activity.job));
  const pieces = piecesInView(lane, activity, x);
  const box = labelBox(pieces, lane.y, height);
  const attributes = {
    'data-past': `${lane.index} ${position}`,
    'data-job': activity.job,
    opacity: jobOpacity(view, activity.job),
  };
  return tag('g', attributes, [
    pieces.map((piece) => rect(piece.left, lane.y - height / 2, piece.width, height, style)),
    box ? barLabel(report, lane.row, activity, box, SOFT_INK) : [],
    fileTitle(view, () => pastDetails(report, lane.row, activity)),
  ]);
}

function pastKey(rows) {
  const mark = rect(-8, -6, 16, 12, pastStyle(NEUTRAL_PAINT));
  return rows.some((row) => row.past.length > 0) ? { mark, label: 'begun before now' } : [];
}

function pastName(report, activity) {
  const state = activity.end > report.now + RESOLUTION ? 'under way' : 'done';
  return `${activity.kind.name}${activity.mayWait ? ' and any wait' : ''}, ${state}`;
}

function pastDetails(report, row, activity) {
  return subjectLines(report, activity).concat(
    `${row.name}: ${pastName(report, activity)}`,
    period(report, activity.start, activity.end),
  );
}
