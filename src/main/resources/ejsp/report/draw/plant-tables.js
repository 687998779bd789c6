// The tables that only a plant's workbook has, and the work lists by shift.

function tasksOfType(view, type) {
  return view.rows
    .filter((row) => row.type === type)
    .flatMap((row) => row.tasks.map((task) => ({ row, task })))
    .sort((a, b) => a.task.work.job - b.task.work.job || a.task.work.step - b.task.work.step);
}

/** The job with what it makes, and the step. `taskOf` gives a line's task. */
function taskColumns(report, taskOf) {
  const workOf = (line) => taskOf(line).work;
  return [column('job', (line) => report.jobs[workOf(line).job])]
    .concat(orderColumns(report, (line) => workOf(line).job))
    .concat(stepColumn(report, workOf));
}

function operationsTable(report, view) {
  const columns = taskColumns(report, ({ task }) => task).concat([
    column('machine', ({ row }) => row.name),
    column('speed', ({ task }) => task.work.speed),
    momentColumn(report, 'setupStart', ({ task }) => task.lead?.start),
    momentColumn(report, 'setupEnd', ({ task }) => task.lead?.end),
    momentColumn(report, 'start', ({ task }) => task.work.start),
    momentColumn(report, 'end', ({ task }) => task.work.end),
    lengthColumn(report, 'setup', ({ task }) => roundedTime(task.lead?.length ?? 0)),
    lengthColumn(report, 'processing', ({ task }) => roundedTime(task.work.length)),
    lengthColumn(report, 'paused', ({ task }) => roundedTime(pauseOf(task.work))),
    lengthColumn(report, 'lag', ({ task }) => task.work.lag),
  ]);
  return tableOf(columns, tasksOfType(view, 'machine'));
}

function transportsTable(report, view) {
  const columns = taskColumns(report, ({ task }) => task).concat([
    column('vehicle', ({ row }) => row.name),
    column('speed', ({ task }) => task.work.speed),
    column('from', ({ task }) => task.work.from),
    column('to', ({ task }) => task.work.to),
    momentColumn(report, 'emptyStart', ({ task }) => task.lead?.start),
    momentColumn(report, 'pickup', ({ task }) => task.work.start),
    momentColumn(report, 'dropoff', ({ task }) => task.work.end),
  ]);
  return tableOf(columns, tasksOfType(view, 'vehicle'));
}

function chargesTable(report, view) {
  const lines = view.rows.flatMap((row) =>
    chargesIn(row).map((charge) => Object.assign({ row }, charge)),
  );
  const energy = (title, energyOf) =>
    column(titled(report, 'energy', title), (line) =>
      roundedTime(energyOf(line) * report.units.energyFactor),
    );
  const columns = [
    column('vehicle', ({ row }) => row.name),
    column('charger', ({ work }) => work.charger),
    ['speed', 'from', 'to'].map((key) => column(key, ({ leg }) => leg[key])),
    momentColumn(report, 'emptyStart', ({ lead }) => lead?.start),
    lengthColumn(report, 'wait', ({ wait }) => (wait ? roundedTime(duration(wait)) : 0)),
    momentColumn(report, 'start', ({ work }) => work.start),
    momentColumn(report, 'end', ({ work }) => work.end),
    energy('left', ({ work }) => work.level),
    energy('charged', ({ row, work }) => row.battery.capacity - work.level),
  ];
  return tableOf(columns.flat(), lines);
}

/** A line for each charge, and for each task in each shift in which it is worked on. */
function shiftsTable(report, view) {
  const lines = view.rows.flatMap((row) =>
    workListsOf(report, row).flatMap(({ shift, entries }) =>
      entries.map((entry) => ({ row, shift, entry })),
    ),
  );
  const columns = [
    column('resource', ({ row }) => row.name),
    momentColumn(report, 'shiftStart', ({ shift }) => shift?.[0]),
    momentColumn(report, 'shiftEnd', ({ shift }) => shift?.[1]),
  ].concat(
    taskColumns(report, ({ entry }) => entry.task),
    [
      momentColumn(report, 'preparationStart', ({ entry }) => entry.lead?.[0]),
      momentColumn(report, 'start', ({ entry }) => entry.work?.[0]),
      momentColumn(report, 'end', ({ entry }) => entry.work?.[1]),
      ['speed', 'from', 'to'].map((key) => column(key, ({ entry }) => wayOf(entry.task)[key])),
      chargerColumn(report, ({ entry }) => entry.task.work),
      column('remark', ({ row, entry }) => entryRemark(report, row, entry)),
    ].flat(),
  );
  return tableOf(columns, lines);
}
