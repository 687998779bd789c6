// Holds what the reader has chosen, and redraws what a choice changes.

/** The width in pixels of an upright sheet of paper, roughly. */
const PRINT_WIDTH = 720;

class ReportPage {
  constructor(report) {
    this.report = report;
    this.widths = {};
    this.view = undefined;
    this.deadline = undefined;
    this.deadlineFault = undefined;
    this.job = undefined;
    this.across = undefined;
  }

  select(position) {
    this.report.selected = position;
    // Measured before anything is drawn, so that the browser lays the page out only once.
    for (const name of Object.keys(CHARTS)) this.widths[name] = byId(`${name}-chart`).clientWidth;
    this.view = viewOf(this.report, this.widths.gantt);
    showChoice(this);
    showRepaired(this);
    showDeadline(this);
    showRoute(this);
    showJobs(this);
    showLateJobs(this);
    showChanges(this);
    showSaving(this);
    showWorkLists(this);
    offerLooks(this);
    this.drawFront();
    this.drawTimeline();
    this.draw('energy');
    this.draw('usage');
    // For a server's page, which offers more to do with the selected schedule.
    document.dispatchEvent(new CustomEvent('schedule-selected', { detail: this.report }));
  }

  follow(job) {
    this.job = job;
    showRoute(this);
    this.drawTimeline();
  }

  restyle() {
    Object.assign(this.view, looksOf(this.report, this.view));
    offerLooks(this);
    this.drawTimeline();
  }

  drawFront() {
    this.draw('front', { deadline: this.deadline, across: this.across });
  }

  drawTimeline() {
    const span = zoomedSpan(this.view);
    this.draw('gantt', { span, job: this.job });
    this.draw('power', { span });
    this.draw('battery', { span });
  }

  /** A chart as wide as a monitor would shrink on paper until nobody could read it. */
  drawForPrint() {
    const { deadline, job, across } = this;
    const options = { width: PRINT_WIDTH, span: zoomedSpan(this.view), deadline, job, across };
    for (const name of Object.keys(CHARTS)) this.draw(name, options);
  }

  draw(name, options) {
    const holder = byId(`${name}-chart`);
    if (holder.closest('[hidden]')) return;
    const view = { ...this.view, width: this.widths[name], ...options };
    const markup = svg(view.width, CHARTS[name](this.report, view));
    const old = holder.querySelector(':scope > svg');
    holder.insertAdjacentHTML('afterbegin', markup);
    old?.remove();
  }
}

/** Hides the parts of the page that would be empty for this shop and these schedules. */
function hideEmptyParts({ report }) {
  const has = {
    power: report.hasPower,
    tariff: hasTariff(report),
    unpriced: !hasTariff(report),
    batteries: hasBatteries(report),
    choice: report.schedules.length > 1,
    plots: pairsOf(report).length > 0,
    axes: hasAxisChoice(report),
    due: hasDueTimes(report),
    colours: colourChoices(report).length > 1,
    plant: report.isPlant,
    state: hasState(report),
    fresh: !hasState(report),
    replan: report.schedules.some(isRepaired),
  };
  for (const part of document.querySelectorAll('[data-needs]'))
    part.hidden = !has[part.dataset.needs];
  document.body.classList.toggle('plant', report.isPlant);
}

function start() {
  const page = new ReportPage(JSON.parse(byId('data').textContent));
  for (const setUp of [
    hideEmptyParts,
    setUpDarkCharts,
    setUpChoice,
    setUpRepaired,
    setUpDeadline,
    setUpFront,
    setUpAxisChoice,
    setUpZoom,
    setUpGantt,
    setUpLooks,
    setUpWorkLists,
    setUpDownloads,
  ]) {
    setUp(page);
  }
  const redraw = () => page.select(page.report.selected);
  redraw();
  window.addEventListener('beforeprint', () => page.drawForPrint());
  window.addEventListener('afterprint', redraw);
  // The width also changes without a resize event, when a scroll bar appears.
  const chart = byId('gantt-chart');
  new ResizeObserver(() => {
    // The chart has no width while the work lists are printed.
    if (![0, page.view.width].includes(chart.clientWidth)) requestAnimationFrame(redraw);
  }).observe(chart);
}

start();
