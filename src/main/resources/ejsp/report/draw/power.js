// The power that the shop draws over time, stacked by energy term.

const POWER_HEIGHT = 150;

/** Each stretch of time in which one row draws a constant power. Standby ends with its last task. */
function loadsOf(row) {
  const standby = { term: PARTS[row.type].standbyTerm, power: row.standbyPower };
  return row.activities.flatMap((activity, index) => {
    const free = index === 0 ? 0 : row.activities[index - 1].end;
    return [
      Object.assign({ start: free, end: activity.start }, standby),
      { start: activity.start, end: activity.end, term: activity.kind.term, power: activity.power },
    ];
  });
}

/** The shop's power as a list of steps `{start, end, powers, total}`, with `powers` by E1 to E5. */
function powerCurve(rows) {
  const changes = rows
    .flatMap(loadsOf)
    .flatMap((load) => [
      { time: load.start, term: load.term, by: load.power },
      { time: load.end, term: load.term, by: -load.power },
    ])
    .sort((a, b) => a.time - b.time);
  const running = ENERGY_TERMS.map(() => 0);
  return d3.pairs(changes).flatMap(([change, next]) => {
    running[change.term] += change.by;
    // Rounding can make two tasks overlap for an instant, which must not count as a peak.
    if (next.time - change.time < 1.5 * RESOLUTION) return [];
    const powers = running.map((power) => Math.max(0, power));
    return [{ start: change.time, end: next.time, powers, total: d3.sum(powers) }];
  });
}

function peakPower(curve) {
  return d3.max(curve, (step) => step.total) ?? 0;
}

function powerScale(curve) {
  const peak = peakPower(curve);
  return d3.scaleLinear([0, peak > RESOLUTION ? peak : 1], [POWER_HEIGHT, 8]).nice(4);
}

/** `view` is from `viewOf`, and may add the time `span` in view. */
function powerChart(report, view) {
  const title = 'Power over time';
  if (!report.hasPower) return notice(title, NO_POWER, view.width);
  const x = timeScale(view);
  const y = powerScale(view.curve);
  const [left, right] = x.range();
  const entries = termsOf(report, view.schedule)
    .map((term) => ({ mark: swatch(TERM_COLOURS[term]), label: ENERGY_TERMS[term] }))
    .concat({
      mark: line(-8, 0, 8, 0, BOUND_LINE),
      label: `peak: ${measured(report, 'power', peakPower(view.curve))}`,
    });
  const key = legend(entries, view.width < 720 ? 4 : left, POWER_HEIGHT + AXIS_HEIGHT, view.width);
  const peak = y(peakPower(view.curve));
  return {
    title,
    height: key.bottom + 2,
    content: [
      bottomAxis(x, 8, POWER_HEIGHT, titled(report, 'time')),
      leftAxis(y, left, right, titled(report, 'power')),
      powerAreas(view.curve, x, y),
      line(left, peak, right, peak, Object.assign({}, BOUND_LINE, { 'stroke-width': 1 })),
      key.content,
    ],
  };
}

/**
 * Draws the stacked terms. Each area reaches down to the axis and the lower terms are painted over
 * it, since areas that only touched would show seams.
 */
function powerAreas(curve, x, y) {
  const [from, to] = x.domain();
  const steps = curve.filter((step) => step.end > from && step.start < to);
  if (steps.length === 0) return [];
  const areas = TERM_COLOURS.map((fill, term) => {
    const outline = steps.map((step) => {
      const height = d3.sum(step.powers.slice(0, term + 1));
      return `V${pixels(y(height))}H${pixels(x(Math.min(to, step.end)))}`;
    });
    const d = `M${pixels(x(from))},${POWER_HEIGHT}${outline.join('')}V${POWER_HEIGHT}Z`;
    return curve.some((step) => step.powers[term] > RESOLUTION) ? tag('path', { d, fill }) : [];
  });
  return areas.reverse();
}
