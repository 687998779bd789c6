// The section that says what the selected schedule of a replan changes.

function showChanges({ report, view }) {
  const changes = changesOf(report, view);
  byId('changes').hidden = changes === undefined;
  if (!changes) return;
  const { delays, moves, downtimes, newJobs } = changes;
  byId('changes-title').textContent = `What changed in ${scheduleName(report, view.schedule)}`;
  byId('downtimes').textContent = downtimes.map((each) => downtimeSentence(report, each)).join(' ');
  byId('new-jobs').textContent = newJobsSentence(report, newJobs);
  byId('delays-summary').textContent = delaySummary(report, delays);
  byId('moves-summary').textContent = moveSummary(view.schedule, moves);
  byId('delays').hidden = delays.length === 0;
  byId('moves').hidden = byId('moves-note').hidden = moves.length === 0;
  fillTable('delays', delayFields(report, delays), delays);
  fillTable('moves', moveFields(report), moves);
  d3.selectAll('#delays tbody tr').classed('missed', ({ change }) => change === VERDICTS[0]);
}

/** They have no old finish, so no table of changes has them. */
function newJobsSentence(report, jobs) {
  const each = jobs.map((job) => `${job.name}, finished ${moment(report, job.finish)}`);
  return jobs.length === 0 ? '' : `${count(jobs.length, `new ${report.noun}`)}: ${each.join('; ')}.`;
}

/** A field of a job, for a line that has the job. */
function ofItsJob(field) {
  return { ...field, cell: ({ job }) => field.cell(job) };
}

function changedJobFields(report) {
  return jobFields(report)
    .filter(({ title }) => !['Family', 'Quantity'].includes(title))
    .map(ofItsJob);
}

function delayFields(report, delays) {
  return [
    ...changedJobFields(report),
    hasDueTimes(report) && { title: 'Change', cell: ({ change }) => change },
    lengthField(report, 'Later by', ({ laterBy }) => laterBy),
    timeField(report, 'Old finish', ({ oldFinish }) => oldFinish),
    timeField(report, 'New finish', ({ finish }) => finish),
    hasDueTimes(report) && ofItsJob(dueField(report)),
    delays.some(delayRemark) && { title: 'Remark', cell: delayRemark },
  ].filter(Boolean);
}

function moveFields(report) {
  return [
    ...changedJobFields(report),
    { title: 'Step', cell: ({ work }) => stepName(report, work) },
    { title: 'Moves to', cell: ({ change }) => change },
    { title: 'Was on', cell: ({ oldMachine, oldPlace }) => `${oldMachine}, place ${oldPlace}` },
    { title: 'Is on', cell: ({ name, place }) => `${name}, place ${place}` },
    timeField(report, 'Old start', ({ oldStart }) => oldStart),
    timeField(report, 'New start', ({ start }) => start),
  ];
}
