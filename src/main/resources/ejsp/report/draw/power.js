// The chart of the power over time, stacked by energy term.

const POWER_HEIGHT = 150;

function powerScale(peak) {
  return d3.scaleLinear([0, peak > RESOLUTION ? peak : 1], [POWER_HEIGHT, 8]).nice(4);
}

/** `view` is from `viewOf`, and may add the time `span` in view. A tariff's prices stand above. */
function powerChart(report, view) {
  const title = hasTariff(report) ? 'Price and power over time' : 'Power over time';
  if (!report.hasPower) return notice(title, NO_POWER, view.width);
  const x = timeScale(view);
  const top = hasTariff(report) ? PRICE_PANEL.height : 0;
  const bottom = top + POWER_HEIGHT;
  const steps = view.curve.filter((step) => step.end > x.domain()[0] && step.start < x.domain()[1]);
  const isDense = isCrowded(report, steps.length);
  const entries = powerKey(report, view, isDense).concat(
    hasTariff(report) ? costKey(report, view, x) : [],
  );
  const key = legend(
    entries,
    view.width < 720 ? 4 : x.range()[0],
    bottom + AXIS_HEIGHT,
    view.width,
  );
  const plot = powerPlot(report, view, isDense ? meansByPixel(steps, x) : steps, x);
  return belowNowLabel(report, {
    title,
    height: key.bottom + 2,
    content: [
      timeAxis(report, x, top > 0 ? PRICE_PANEL.top : 8, bottom),
      top > 0
        ? [moved(0, top, [plot, peakMark(view, x)]), pricePanel(report, view, x, bottom)]
        : plot,
      foldMarks(x, bottom),
      nowMark(report, x, bottom),
      key.content,
    ],
  });
}

function powerPlot(report, view, steps, x) {
  const y = powerScale(view.peak);
  const [left, right] = x.range();
  const peak = y(view.peak);
  return [
    leftAxis(y, left, right, titled(report, 'power'), ticksOf(y, 40)),
    powerAreas(view.curve, steps, x, y),
    line(left, peak, right, peak, Object.assign({}, BOUND_LINE, { 'stroke-width': 1 })),
  ];
}

function peakArrow() {
  return tag('path', { d: 'M-4,-8H4L0,-1Z', fill: INK });
}

function peakMark(view, x) {
  const time = view.peakStep?.start;
  const isShown = x.domain()[0] <= time && time <= x.domain()[1];
  return isShown ? moved(x(time), powerScale(view.peak)(view.peak), peakArrow()) : [];
}

function powerKey(report, view, isDense) {
  const peak = view.isAveraged ? 'highest mean over open and closed time' : 'peak';
  const isTimed = hasTariff(report) && view.peakStep !== undefined;
  const when = isTimed ? `, first at ${moment(report, view.peakStep.start)}` : '';
  return termsOf(report, view.schedule)
    .map((term) => ({ mark: swatch(TERM_COLOURS[term]), label: ENERGY_TERMS[term] }))
    .concat({
      mark: [line(-8, 0, 8, 0, BOUND_LINE), isTimed ? peakArrow() : []],
      label: `${peak}: ${measured(report, 'power', view.peak)}${when}`,
    })
    .concat(hasState(report) ? { mark: [], label: 'work begun before now is left out' } : [])
    .concat(isDense ? { mark: [], label: 'short peaks are evened out at this scale' } : []);
}

/** The page states the saving above the chart, but a file has only its legend for that. */
function costKey(report, view, x) {
  const saving = view.isFile && view.schedule.saving;
  return priceKey(report, x).concat(saving ? { mark: [], label: saving.words } : []);
}

/** Joins steps until each is a pixel wide, at their mean power, so that the area stays the energy. */
function meansByPixel(steps, x) {
  const groups = [];
  steps.forEach((step) => {
    const group = groups.at(-1);
    if (group && x(step.end) - x(group[0].start) <= 1) group.push(step);
    else groups.push([step]);
  });
  return groups.map((group) => {
    const mean = (term) =>
      d3.sum(group, (step) => step.powers[term] * duration(step)) / d3.sum(group, duration);
    return {
      start: group[0].start,
      end: group.at(-1).end,
      powers: d3.range(ENERGY_TERMS.length).map(mean),
    };
  });
}

/**
 * Draws the stacked terms. Each area reaches down to the axis and the lower terms are painted over
 * it, since areas that only touched would show seams.
 */
function powerAreas(curve, steps, x, y) {
  const [from, to] = x.domain();
  if (steps.length === 0) return [];
  const areas = TERM_COLOURS.map((fill, term) => {
    const outline = steps.map((step) => {
      const height = d3.sum(step.powers.slice(0, term + 1));
      return `V${pixels(y(height))}H${pixels(x(Math.min(to, step.end)))}`;
    });
    const d = `M${pixels(x(Math.max(from, steps[0].start)))},${POWER_HEIGHT}${outline.join('')}V${POWER_HEIGHT}Z`;
    return curve.some((step) => step.powers[term] > RESOLUTION) ? tag('path', { d, fill }) : [];
  });
  return areas.reverse();
}
