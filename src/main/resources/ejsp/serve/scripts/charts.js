// The report's charts, by the report's own drawing scripts, for pages that only show them.

const drawn = new Map();
const widths = new ResizeObserver((changes) =>
  requestAnimationFrame(() => {
    for (const { target } of changes) {
      if (target.clientWidth !== drawn.get(target).width) redraw(target);
    }
  }),
);

setUpDarkCharts();

/** `name` is one of the report's charts, such as "gantt". It follows the holder's width. */
export function drawChart(holder, name, report) {
  drawn.set(holder, { name, report });
  redraw(holder);
  widths.observe(holder);
}

export function hasTradeOff(report) {
  return pairsOf(report).length > 0;
}

/** The values of the schedule that the Gantt chart shows. */
export function shownWords(report) {
  const schedule = report.schedules[report.selected];
  const picks = picksOf(report.picks, report.selected);
  const name = [scheduleName(report, schedule), ...picks].join(', ');
  return `${capitalised(name)}: ${scheduleValues(report, schedule)}`;
}

function redraw(holder) {
  const chart = drawn.get(holder);
  chart.width = holder.clientWidth;
  // One row of plots, as in the report.
  const across = hasAxisChoice(chart.report) ? varyingCriteria(chart.report)[0].key : undefined;
  const view = { ...viewOf(chart.report, chart.width), across };
  holder.innerHTML = svg(chart.width, CHARTS[chart.name](chart.report, view));
}
