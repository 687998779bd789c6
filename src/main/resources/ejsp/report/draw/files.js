// The files that the page offers and the command line writes. Export.java lists the same names.

const CHARTS = {
  gantt: ganttChart,
  front: frontChart,
  energy: energyChart,
  power: powerChart,
  usage: usageChart,
  battery: batteryChart,
};
const TABLES = {
  schedule: scheduleTable,
  front: frontTable,
  jobs: jobsTable,
  shifts: shiftsTable,
  changes: changesTable,
};

/** What the tables need to know of the selected schedule. */
function contentsOf(report) {
  const schedule = report.schedules[report.selected];
  const rows = rowsOf(report, schedule);
  return { schedule, rows, jobs: jobTimes(report, schedule, rows) };
}

/** The same for the charts. */
function viewOf(report, width) {
  const view = contentsOf(report);
  return Object.assign(view, powerOf(view.rows), looksOf(report, view), { width });
}

/** The charts follow the report's `colourBy`, `isFolded` and `showsOld`, if it has those. */
function looksOf(report, view) {
  const extent = extentOf(report, view);
  const nights = nightsOf(report, view.rows, extent[0], extent[1]);
  return {
    colouring: colouringOf(report),
    extent,
    nights,
    folds: report.isFolded ? nights : [],
    priceRange: hasTariff(report) ? priceRange(report.tariff, extent[0], extent[1]) : undefined,
  };
}

/** The text of a file such as "gantt.svg". It never depends on the window or the zoom. */
function exportFile(report, name) {
  const [content, extension] = name.split('.');
  if (extension === 'csv') {
    const table = TABLES[content](report, contentsOf(report));
    return csv(table.header, table.lines);
  }
  const view = viewOf(report, content === 'energy' || content === 'usage' ? 640 : 1100);
  const chart = CHARTS[content](report, Object.assign({ isFile: true }, view));
  const drawing = svg(view.width, captioned(report, view, chart));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${drawing}\n`;
}

/** Adds a caption, since a chart in a file has nothing else to say which schedule it shows. */
function captioned(report, view, chart) {
  const name = `${report.shop}, ${scheduleName(report, view.schedule)}`;
  const values = scheduleValues(report, view.schedule);
  const scope = hasState(report) ? `, for the work left at ${moment(report, report.now)}` : '';
  const lines = wrapped(`${name}: ${values}${scope}`, view.width - 8);
  const top = LINE_HEIGHT * (lines.length + 1);
  return {
    title: chart.title,
    height: chart.height + top,
    content: [textLines(4, 12, lines), moved(0, top, chart.content)],
  };
}
