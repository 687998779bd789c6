// The work lists: a table for each machine or vehicle and shift, made to be printed.

function setUpWorkLists(page) {
  for (const id of ['work-row', 'work-day']) {
    byId(id).addEventListener('change', () => showWorkLists(page));
  }
  byId('work-print').addEventListener('click', () => {
    document.body.classList.add('lists-only');
    window.print();
  });
  window.addEventListener('afterprint', () => document.body.classList.remove('lists-only'));
}

function showWorkLists({ report, view }) {
  if (byId('work').hidden) return;
  const rowOptions = view.rows.map((row, index) => [String(index), row.name]);
  const chosen = offer('work-row', [...rowOptions, ['machine', 'all machines'], ['', 'all']]);
  const lists = view.rows
    .filter((row, index) => ['', row.type, String(index)].includes(chosen))
    .flatMap((row) => workListsOf(report, row).map((list) => ({ row, ...list })));
  const dayOf = ({ shift }) =>
    shift && hasDate(report, shift[0]) ? fullDay(dateOf(report, shift[0], MINUTE)) : '';
  const inTime = lists.filter(dayOf).sort((a, b) => a.shift[0] - b.shift[0]);
  const days = [...new Set(inTime.map(dayOf))].map((day) => [day, day]);
  const day = offer('work-day', [['', 'all days'], ...days]);
  byId('work-day').parentElement.hidden = days.length === 0;
  const shown = lists.filter((list) => day === '' || dayOf(list) === day);
  const holder = d3.select('#work-lists').text(shown.length === 0 ? 'There is no work.' : '');
  shown.forEach((list, index) => {
    const table = holder
      .append('table')
      .classed('next-row', index > 0 && shown[index - 1].row !== list.row);
    fillWorkList(report, view, table, list);
  });
}

/** Gives a menu its `[value, words]` options, and returns the chosen value, which stays if it can. */
function offer(id, options) {
  const menu = byId(id);
  const before = menu.selectedIndex < 0 ? undefined : menu.value;
  menu.replaceChildren(...options.map(([value, words]) => new Option(words, value)));
  if (options.some(([value]) => value === before)) menu.value = before;
  return menu.value;
}

/** The heading is a row of the table's head, so that it repeats on each sheet of paper. */
function fillWorkList(report, view, table, { row, shift, entries }) {
  const columns = workFields(report, view, row, shift);
  const head = table.append('thead');
  const title = head
    .append('tr')
    .append('th')
    .attr('colspan', columns.length)
    .attr('class', 'list-title');
  title
    .append('span')
    .attr('class', 'hint')
    .text(`${report.shop}, ${scheduleName(report, view.schedule)}`);
  title.append('span').text(shift ? `${row.name}: ${period(report, ...shift)}` : row.name);
  const coming = row.outages.filter((outage) => outage[1] > (report.now ?? 0));
  for (const outage of cutTo(coming, ...(shift ?? [0, row.end]))) {
    title
      .append('div')
      .attr('class', 'outage')
      .text(`Outage: ${period(report, ...outage)}`);
  }
  fillRows(head.append('tr'), table.append('tbody'), columns, entries);
  table.selectAll('tbody tr').classed('charge', ({ task }) => isCharging(task.work));
}

function workFields(report, view, row, shift) {
  // Within a shift of at most a day, the time of day says enough. Only a charge may outlast it.
  const at = (time) =>
    shift && hasDate(report, time) && time <= shift[1] + 2 * RESOLUTION
      ? clockTime(dateOf(report, time, MINUTE))
      : briefMoment(report, time);
  const time = (title, timeOf) => timeField(report, title, timeOf, at);
  const isMachine = row.type === 'machine';
  const ofJob = (field, index) => ({
    ...field,
    cell: ({ task: { work } }) => {
      if (!isCharging(work)) return field.cell(view.jobs[work.job]);
      return index === 0 ? 'Charge' : '';
    },
  });
  const ofWork = (title, cell) => ({ title, cell: ({ task }) => cell(wayOf(task)) });
  return [
    time(isMachine ? 'Setup' : 'Set off', ({ lead }) => lead?.[0]),
    time(isMachine ? 'Start' : 'Pickup', ({ work }) => work?.[0]),
    time(isMachine ? 'End' : 'Drop-off', ({ work }) => work?.[1]),
    ...jobFields(report)
      .filter(({ title }) => isMachine || title !== 'Family')
      .map(ofJob),
    isMachine && ofWork('Step', (work) => stepName(report, work)),
    !isMachine && ofWork('From', (work) => work.from),
    !isMachine && ofWork('To', (work) => work.to),
    hasSpeeds(row) && ofWork('Speed', (work) => work.speed),
    { title: 'Remark', cell: (entry) => entryRemark(report, row, entry) },
  ].filter(Boolean);
}
