// The list of late jobs, with what holds each up.

const HOLDER_FIELD = {
  title: 'Waits longest for',
  cell: (job) => job.holdup && (job.holdup.holder ?? 'nothing'),
};

function showLateJobs({ report, view }) {
  const late = lateJobs(view.jobs);
  const columns = [
    ...jobFields(report).filter(({ title }) => title !== 'Family'),
    latenessField(report),
    ...(report.isPlant ? [HOLDER_FIELD] : []),
    dueField(report),
    finishField(report),
    WEIGHT_FIELD,
    ...(report.isPlant ? holdupFields(report, late) : []),
  ];
  const schedule = scheduleName(report, view.schedule);
  const fill = () => {
    byId('late-title').textContent = `${punctualityOf(report, view.jobs)} in ${schedule}`;
    byId('late-summary').textContent = report.isPlant ? holdupSummary(report, late) : '';
    byId('late').hidden = late.length === 0;
    byId('late-note').hidden = late.length === 0 || !report.isPlant;
    fillTable('late', columns, late);
  };
  if (report.isPlant) keepingTheFrontInPlace(view.width, fill);
  else fill();
}

function holdupFields(report, late) {
  const part = (title, timeOf) =>
    lengthField(report, title, (job) => (job.holdup && timeOf(job)) || undefined);
  const remark = (job) => hopelessness(report, job);
  return [
    part('Longest wait', (job) => job.holdup.longestWait),
    part('Other waits', (job) => job.holdup.otherWaits),
    late.some((job) => job.holdup?.closed > 0) && part('Closed', (job) => job.holdup.closed),
    part('Own work', ownWork),
    late.some(remark) && { title: 'Remark', cell: remark },
  ].filter(Boolean);
}

/** A plant's list stands above the front, whose points must not move from under the pointer. */
function keepingTheFrontInPlace(width, change) {
  const section = byId('lateness');
  const top = () => byId('trade-off').getBoundingClientRect().top;
  const isShown = section.dataset.width === String(width);
  const before = top();
  section.dataset.width = width;
  section.style.minHeight = isShown ? `${section.offsetHeight}px` : '';
  change();
  if (isShown) window.scrollBy(0, top() - before);
}
