// The chart of the power over time, stacked by energy term.

const POWER_HEIGHT = 150;

function powerScale(peak) {
  return d3.scaleLinear([0, peak > RESOLUTION ? peak : 1], [POWER_HEIGHT, 8]).nice(4);
}

/** `view` is from `viewOf`, and may add the time `span` in view. */
function powerChart(report, view) {
  const title = 'Power over time';
  if (!report.hasPower) return notice(title, NO_POWER, view.width);
  const x = timeScale(view);
  const y = powerScale(view.peak);
  const [left, right] = x.range();
  const steps = view.curve.filter((step) => step.end > x.domain()[0] && step.start < x.domain()[1]);
  const isDense = isCrowded(report, steps.length);
  const entries = powerKey(report, view, isDense);
  const key = legend(entries, view.width < 720 ? 4 : left, POWER_HEIGHT + AXIS_HEIGHT, view.width);
  const peak = y(view.peak);
  return belowNowLabel(report, {
    title,
    height: key.bottom + 2,
    content: [
      timeAxis(report, x, 8, POWER_HEIGHT),
      leftAxis(y, left, right, titled(report, 'power'), ticksOf(y, 40)),
      powerAreas(view.curve, isDense ? meansByPixel(steps, x) : steps, x, y),
      foldMarks(x, POWER_HEIGHT),
      line(left, peak, right, peak, Object.assign({}, BOUND_LINE, { 'stroke-width': 1 })),
      nowMark(report, x, POWER_HEIGHT),
      key.content,
    ],
  });
}

function powerKey(report, view, isDense) {
  const peak = view.isAveraged ? 'highest mean over open and closed time' : 'peak';
  return termsOf(report, view.schedule)
    .map((term) => ({ mark: swatch(TERM_COLOURS[term]), label: ENERGY_TERMS[term] }))
    .concat({
      mark: line(-8, 0, 8, 0, BOUND_LINE),
      label: `${peak}: ${measured(report, 'power', view.peak)}`,
    })
    .concat(hasState(report) ? { mark: [], label: 'work begun before now is left out' } : [])
    .concat(isDense ? { mark: [], label: 'short peaks are evened out at this scale' } : []);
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
