// Pointing at the front, moving along it by keyboard, and choosing its axes.

/** Points are small, so the nearest within this many pixels counts. */
const REACH = 24;

function setUpFront(page) {
  const chart = byId('front-chart');
  addTooltip(chart, (event) => {
    const position = nearestSchedule(chart, event);
    markSchedule(chart, position);
    return position === undefined ? undefined : scheduleDetails(page, position);
  });
  chart.addEventListener('mouseleave', () => markSchedule(chart, undefined));
  chart.addEventListener('click', (event) => {
    const position = nearestSchedule(chart, event);
    if (position !== undefined) page.select(position);
  });
  chart.addEventListener('keydown', (event) => {
    const position = positionAfterKey(page, event.key);
    if (position === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    hideTooltip();
    page.select(position);
  });
}

function setUpAxisChoice(page) {
  if (!hasAxisChoice(page.report)) return;
  const menu = byId('across');
  for (const { key, title } of varyingCriteria(page.report)) menu.add(new Option(title, key));
  page.across = menu.value;
  menu.addEventListener('change', () => {
    page.across = menu.value;
    page.drawFront();
  });
}

function nearestSchedule(chart, event) {
  const points = [...chart.querySelectorAll('[data-schedule]')];
  const distances = points.map((point) => {
    const box = point.getBoundingClientRect();
    return Math.hypot(
      box.x + box.width / 2 - event.clientX,
      box.y + box.height / 2 - event.clientY,
    );
  });
  const nearest = d3.scan(distances);
  return distances[nearest] <= REACH ? Number(points[nearest].dataset.schedule) : undefined;
}

/** Marks the same schedule in every plot. */
function markSchedule(chart, position) {
  chart.classList.toggle('near', position !== undefined);
  for (const point of chart.querySelectorAll('[data-schedule]')) {
    point.classList.toggle('pointed', Number(point.dataset.schedule) === position);
  }
}

function scheduleDetails({ report, deadline }, position) {
  const schedule = report.schedules[position];
  return [
    [scheduleName(report, schedule), ...picksOf(picksBy(report, deadline), position)].join(' · '),
    ...shownCriteria(report).map((each) => capitalised(namedValue(report, schedule, each))),
  ];
}

/** The keys move along the first plot's horizontal axis, through all results. */
function positionAfterKey({ report, across }, key) {
  const { schedules, selected } = report;
  const axis = across ?? pairsOf(report)[0][0];
  const order = d3
    .range(schedules.length)
    .sort((a, b) => schedules[a].values[axis] - schedules[b].values[axis]);
  const here = order.indexOf(selected);
  const last = order.length - 1;
  const moves = {
    ArrowLeft: Math.max(0, here - 1),
    ArrowRight: Math.min(last, here + 1),
    Home: 0,
    End: last,
  };
  return order[moves[key]];
}
