// The controls that select a schedule, and the values of the selected one.

function setUpChoice(page) {
  const { report } = page;
  d3.select('#picks')
    .selectAll('button')
    .data(Object.keys(report.picks))
    .join('button')
    .text((pick) => pick)
    .on('click', (pick) => page.select(picksBy(report, page.deadline)[pick]));
  d3.select('#schedule')
    .on('change', () => page.select(byId('schedule').selectedIndex))
    .selectAll('option')
    .data(report.schedules)
    .join('option')
    .text((schedule) => optionText(report, schedule));
  const values = d3.select('#values').selectAll('div').data(shownCriteria(report)).join('div');
  values.append('dt').text(({ title }) => capitalised(title));
  values.append('dd').attr('id', ({ key }) => key);
  byId('front-note').textContent = frontNote(report);
  for (const label of document.querySelectorAll('[data-time]')) {
    label.textContent = timeTitle(report, label.textContent);
  }
}

function optionText(report, schedule) {
  const owner = report.results.length > 1 ? ` of ${report.results[schedule.result].label}` : '';
  return `${schedule.number}${owner}: ${namedValue(report, schedule, report.criteria[0])}`;
}

function showSaving({ view }) {
  byId('saving').textContent = view.schedule.saving?.words ?? '';
}

function showChoice({ report, view, deadline }) {
  const picks = picksBy(report, deadline);
  d3.selectAll('#picks button')
    .attr('aria-pressed', (pick) => picks[pick] === report.selected)
    .property('disabled', (pick) => picks[pick] === undefined);
  byId('schedule').selectedIndex = report.selected;
  byId('gantt-title').textContent = scheduleName(report, view.schedule);
  for (const { key } of shownCriteria(report)) {
    byId(key).textContent = valueText(report, key, view.schedule.values[key]);
  }
}
