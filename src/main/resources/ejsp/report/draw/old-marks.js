// Outlines where the old schedule had the work that a replan was free to move.

const OLD_OUTLINE = { fill: 'none', stroke: INK, 'stroke-dasharray': '4 2' };

/** Each is `{position, job, stretch}`. There are none unless the report `showsOld`. */
function oldInView(report, lane, x) {
  const [from, to] = x.domain();
  return (report.showsOld ? lane.row.old : [])
    .map(({ job, start, end }, position) => ({
      position,
      job,
      stretch: [Math.max(from, start), Math.min(to, end)],
    }))
    .filter(({ stretch }) => stretch[0] <= stretch[1]);
}

/** They lie over the bars. While a job is followed, only its own are drawn. */
function oldOutlines(report, view, lane, x) {
  const stretches = oldInView(report, lane, x)
    .filter(({ job }) => view.job === undefined || view.job === job)
    .map(({ stretch }) => stretch);
  const style = Object.assign({ 'pointer-events': 'none', 'data-outlines': '' }, OLD_OUTLINE);
  return boxes(stretches, x, lane.top + 2, lane.bottom - 2, style);
}

/** Unseen areas that answer the pointer. They lie under the bars, which answer first. */
function oldAreas(report, view, lane, x) {
  if (lane.isCrowded) return [];
  return oldInView(report, lane, x)
    .filter(({ job }) => view.job === undefined || view.job === job)
    .map(({ position, job, stretch }) => {
      const [left, right] = stretch.map((time) => x(time));
      const style = { fill: 'none', 'pointer-events': 'all' };
      return tag('g', { 'data-old': `${lane.index} ${position}`, 'data-job': job }, [
        rect(left, lane.top + 2, right - left, lane.bottom - lane.top - 4, style),
        fileTitle(view, () => oldDetails(report, lane.row, lane.row.old[position])),
      ]);
    });
}

function oldKey(report, rows) {
  const occurs = report.showsOld && rows.some((row) => row.old.length > 0);
  return occurs ? { mark: rect(-8, -6, 16, 12, OLD_OUTLINE), label: 'old position' } : [];
}

function oldDetails(report, row, activity) {
  return [
    subjectLines(report, activity)[0],
    `${row.name}: old position`,
    period(report, activity.start, activity.end),
  ];
}

/** A line for the tooltip of a bar, if the old schedule had its work. */
function oldPositionOf(report, rows, activity) {
  const isSame = (old) =>
    old.kind === activity.kind && isOfJob(old, activity.job) && old.step === activity.step;
  return rows.flatMap((row) =>
    row.old
      .filter(isSame)
      .map(({ start, end }) => `old position: ${row.name}, ${period(report, start, end)}`),
  );
}
