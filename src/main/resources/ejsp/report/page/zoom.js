// Zooming and panning the time axis, by mouse, touch, buttons and keys.

const zoom = d3.zoom().scaleExtent([1, 1000]).clickDistance(4);
let lastPageScroll = -Infinity;

function setUpZoom(page) {
  const chart = d3.select('#gantt-chart');
  zoom.filter(startsGesture).on('zoom', () => {
    hideTooltip();
    page.drawTimeline();
  });
  chart.call(zoom).on('dblclick.zoom', null).style('touch-action', 'pan-y');
  keepPressedElements(chart.node());
  window.addEventListener('scroll', (event) => (lastPageScroll = event.timeStamp));

  const scale = (factor) => () => chart.call(zoom.scaleBy, factor);
  const pan = (distance) => () => chart.call(zoom.translateBy, distance / zoomTransform().k, 0);
  const reset = () => chart.call(zoom.transform, d3.zoomIdentity);
  d3.select('#zoom-in').on('click', scale(2));
  d3.select('#zoom-out').on('click', scale(0.5));
  d3.select('#zoom-reset').on('click', reset);
  d3.select('#zoom-now').on('click', () => chart.call(zoom.transform, fromNow(page)));
  const keys = {
    '+': scale(2),
    '=': scale(2),
    '-': scale(0.5),
    0: reset,
    ArrowLeft: pan(80),
    ArrowRight: pan(-80),
  };
  chart.node().addEventListener('keydown', (event) => {
    if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  });
}

/** The zoom that leaves out the past, but for a little before the line at now. */
function fromNow({ report, view }) {
  const whole = timeScale(view);
  const [left, right] = whole.range();
  const now = whole(report.now);
  const from = Math.max(left, now - LEAD_IN * (right - now));
  const scale = (right - left) / (right - from);
  return d3.zoomIdentity.translate(left - scale * from, 0).scale(scale);
}

function zoomTransform() {
  return d3.zoomTransform(byId('gantt-chart'));
}

/**
 * Whether an event zooms or pans. Until the chart is zoomed in, one finger and a downward wheel
 * scroll the page instead.
 */
function startsGesture() {
  const { type, touches, button, deltaY, timeStamp } = d3.event;
  // A wheel that is scrolling the page goes on doing so when the chart passes under the pointer.
  if (type === 'wheel' && timeStamp - lastPageScroll < 400) return false;
  if (zoomTransform().k > 1) return !button;
  if (type === 'wheel') return deltaY < 0;
  return type === 'touchstart' ? touches.length > 1 : !button;
}

/**
 * Browsers end a touch gesture when the element that it began on is removed, and zooming redraws
 * the chart. So the old drawing is kept, hidden, until the gesture ends.
 */
function keepPressedElements(chart) {
  const store = d3.select(chart).append('div').property('hidden', true).node();
  const pressed = new Set();
  chart.addEventListener('pointerdown', (event) => {
    if (event.isPrimary) pressed.clear();
    pressed.add(event.target.closest('svg'));
  });
  zoom.on('zoom.keep', () =>
    store.append(...[...pressed].filter((old) => old && !old.isConnected)),
  );
  zoom.on('end.keep', () => setTimeout(() => store.replaceChildren(), 0));
}

/**
 * The first and last time in view. The zoom's limits are set anew each time, since the plot's edges
 * move with the window and the schedule.
 */
function zoomedSpan(view) {
  const whole = timeScale(view);
  const [left, right] = whole.range();
  const extent = [
    [left, 0],
    [right, 1],
  ];
  zoom.extent(extent).translateExtent(extent);
  const transform = zoom.constrain()(zoomTransform(), extent, extent);
  const [from, to] = [left, right].map((at) => whole.invert(transform.invertX(at)));
  return zoomTransform().k === 1 ? whole.domain() : [Math.max(view.extent[0], from), to];
}
