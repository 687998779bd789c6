// Details under the pointer in the charts over time, following one job, and the Gantt
// chart's colours and folds.

function setUpGantt(page) {
  const chart = byId('gantt-chart');
  addTooltip(
    chart,
    ({ target, clientX }) =>
      barDetails(page, target.closest('[data-activity]')) ??
      historyDetails(page, target.closest('[data-past], [data-old], [data-taken]')) ??
      markDetails(page, target.closest('[data-due]')) ??
      laneDetails(page, target, clientX),
  );
  addTooltip(byId('power-chart'), (event) => powerDetails(page, event));
  addTooltip(byId('battery-chart'), (event) => levelDetails(page, event));
  chart.addEventListener('click', (event) => {
    const target = document.elementFromPoint(event.clientX, event.clientY)?.closest('[data-job]');
    const job = target ? Number(target.dataset.job) : undefined;
    page.follow(job === page.job ? undefined : job);
  });
  chart.addEventListener('keydown', (event) => event.key === 'Escape' && page.follow(undefined));

  const menu = byId('job');
  page.report.jobs.forEach((name, job) => {
    const { isFinished } = page.report.orders[job];
    menu.add(new Option(isFinished ? `${name} (finished)` : name, job));
  });
  menu.addEventListener('change', () => page.follow(menu.value ? Number(menu.value) : undefined));
}

/** The choices are kept in the report, so that a download of the chart follows them. */
function setUpLooks(page) {
  const { report } = page;
  const menu = byId('colour');
  for (const key of colourChoices(report))
    menu.add(new Option(key === 'job' ? report.noun : key, key));
  menu.addEventListener('change', () => {
    report.colourBy = menu.value;
    page.restyle();
  });
  for (const [id, look] of Object.entries({ fold: 'isFolded', old: 'showsOld' })) {
    byId(id).addEventListener('change', () => {
      report[look] = byId(id).checked;
      page.restyle();
    });
  }
}

/** Hides the controls that would do nothing for this schedule. */
function offerLooks({ view }) {
  byId('fold').parentElement.hidden = view.nights.length === 0;
  byId('old').parentElement.hidden = view.rows.every((row) => row.old.length === 0);
  byId('zoom-now').hidden = view.rows.every((row) => row.past.length === 0);
}

function barDetails({ report, view }, bar) {
  if (!bar) return undefined;
  const [index, position] = bar.dataset.activity.split(' ');
  const activity = view.rows[index].activities[position];
  return [
    ...activityDetails(report, view.rows[index], activity),
    ...oldPositionOf(report, view.rows, activity),
  ];
}

function historyDetails({ report, view }, mark) {
  if (!mark) return undefined;
  const { past, old, taken } = mark.dataset;
  const [index, position] = (past ?? old ?? taken).split(' ');
  const row = view.rows[index];
  if (past) return pastDetails(report, row, row.past[position]);
  return old ? oldDetails(report, row, row.old[position]) : takenDetails(report, row);
}

function markDetails({ report, view }, mark) {
  if (!mark) return undefined;
  const jobs = mark.dataset.due.split(' ').map((index) => view.jobs[index]);
  return dueMarkDetails(report, jobs);
}

function laneDetails({ report, view }, target, clientX) {
  const index = target.dataset.outage ?? target.dataset.closed;
  if (index === undefined) return undefined;
  const { x, time } = pointedTime(view, 'gantt-chart', clientX);
  return closedDetails(report, view.rows[index], x, time);
}

function pointedTime(view, chartId, clientX) {
  const x = timeScale({ ...view, span: zoomedSpan(view) });
  return { x, time: x.invert(clientX - byId(chartId).getBoundingClientRect().x) };
}

function powerDetails({ report, view }, event) {
  const { x, time } = pointedTime(view, 'power-chart', event.clientX);
  const step = view.curve.find(({ start, end }) => start <= time && time < end);
  if (time < x.domain()[0] || time > x.domain()[1]) return undefined;
  const price = hasTariff(report) ? [priceText(report, time)] : [];
  if (!step) return hasTariff(report) ? [...price, moment(report, time)] : undefined;
  const power = (value) => measured(report, 'power', value);
  return [
    `Power ${power(step.total)} from ${period(report, step.start, step.end)}`,
    ...termsOf(report, view.schedule).map(
      (term) => `${ENERGY_TERMS[term]}: ${power(step.powers[term])}`,
    ),
    ...price.map((words) => `${words} at ${moment(report, time)}`),
  ];
}

function levelDetails({ report, view }, { target, clientX }) {
  const row = view.rows[target.closest('[data-battery]')?.dataset.battery];
  return row && batteryDetails(report, row, pointedTime(view, 'battery-chart', clientX).time);
}

/** Lists the followed job's way through the shop. */
function showRoute({ report, view, job }) {
  byId('job').value = job ?? '';
  const past = view.rows
    .flatMap((row) => row.past.map((activity) => ({ row, activity, isPast: true })))
    .filter(({ activity }) => isOfJob(activity, job) && !activity.kind.isLead)
    .sort((a, b) => a.activity.start - b.activity.start);
  const stops = [...past, ...routeOf(view.rows, job)];
  byId('route').hidden = stops.length === 0;
  const name = ({ activity, isPast }) =>
    isPast ? pastName(report, activity) : activityName(activity);
  const speed = ({ row, activity }) => (hasSpeeds(row) ? activity.speed : '');
  const columns = [
    { title: 'Step', cell: ({ activity }) => stepName(report, activity) },
    { title: 'Activity', cell: name },
    { title: 'On', cell: ({ row }) => row.name },
    timeField(report, 'Start', ({ activity }) => activity.start),
    timeField(report, 'End', ({ activity }) => activity.end),
    view.rows.some(hasSpeeds) && { title: 'Speed', isNumber: true, cell: speed },
  ];
  fillTable('route', columns.filter(Boolean), stops);
}
