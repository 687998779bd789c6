// The repaired schedule's button, and its figures beside those of the selected schedule.

function setUpRepaired(page) {
  const { report } = page;
  if (!report.schedules.some(isRepaired)) return;
  byId('repaired').addEventListener('click', () =>
    page.select(report.schedules.indexOf(repairedBeside(report, page.view.schedule))),
  );
  const values = d3.select('#values').classed('compared', true);
  const moved = values.append('div');
  moved.append('dt').text('Operations moved');
  moved.append('dd').attr('id', 'moved');
  values.selectAll('div').append('dd').attr('class', 'beside');
}

function showRepaired({ report, view: { schedule } }) {
  const repaired = repairedBeside(report, schedule);
  if (!repaired) return;
  const isShown = schedule === repaired;
  byId('repaired').setAttribute('aria-pressed', isShown);
  byId('moved').textContent = schedule.moved ?? 'not known';
  const beside = ({ key }) => [
    isShown ? '' : differenceText(report, key, schedule, repaired),
    `repaired: ${valueText(report, key, repaired.values[key])}`,
  ];
  const among = schedule.compared === undefined ? '' : `of ${schedule.compared}`;
  const lines = [...shownCriteria(report).map(beside), [among, `repaired: ${repaired.moved}`]];
  d3.selectAll('#values .beside')
    .selectAll('span')
    .data((_, index) => lines[index])
    .join('span')
    .text((words) => words);
}
