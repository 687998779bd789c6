// The table of what a schedule of a replan changes: delays, then moves, then downtimes.

function changesTable(report, view) {
  const changes = changesOf(report, view);
  // An empty table would say that nothing changes.
  if (!changes) return { header: ['change'], lines: [['not known: this is no replan']] };
  const at = (key) => momentColumn(report, key, (line) => line[key]);
  const plain = (key) => column(key, (line) => line[key]);
  const step = stepColumn(report, ({ work }) => work);
  const columns = [
    plain('change'),
    column('job', ({ job }) => job?.name),
    orderFields(report).map((key) => column(key, ({ job }) => job?.[key])),
    hasDueTimes(report) ? momentColumn(report, 'due', ({ job }) => job?.due) : [],
    ['oldFinish', 'finish'].map(at),
    lengthColumn(report, 'laterBy', (line) => line.laterBy),
    column('step', (line) => line.work && step.cell(line)),
    ['oldMachine', 'oldPlace'].map(plain),
    at('oldStart'),
    column('resource', (line) => line.name),
    plain('place'),
    ['start', 'end'].map(at),
    column('remark', (line) => line.job && delayRemark(line)),
  ];
  const downtimes = changes.downtimes.map((each) =>
    Object.assign({ change: `${each.type} down` }, each),
  );
  return tableOf(columns.flat(), changes.delays.concat(changes.moves, downtimes));
}
