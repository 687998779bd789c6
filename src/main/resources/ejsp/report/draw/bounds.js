// The proven lower bounds, as the plots of the front show them.

const BOUND_LINE = { stroke: SOFT_INK, 'stroke-width': 1.5, 'stroke-dasharray': '5 3' };

/** Each bound is `{key, fleet, value, isFar}`, where `key` names its criterion. */
function boundsOf(report) {
  return report.criteria.flatMap((criterion) => boundsOn(report, criterion.key));
}

/** A bound holds for one fleet size, so each size gets its highest. */
function boundsOn(report, key) {
  const proven = report.results.filter((result) => result.bounds[key] !== undefined);
  const [low, high] = d3.extent(plottedValues(report, key));
  return Array.from(new Set(proven.map((result) => result.fleet))).map((fleet) => {
    const value = d3.max(proven, (each) => (each.fleet === fleet ? each.bounds[key] : undefined));
    // Stretching the axis to a weak bound would squeeze the front into a corner.
    const isFar = high - low > RESOLUTION && low - value > 2 * (high - low);
    return { key, fleet, value, isFar };
  });
}

function farBounds(report, key) {
  return boundsOn(report, key).filter((bound) => bound.isFar);
}

function nearBounds(report, key) {
  return boundsOn(report, key).filter((bound) => !bound.isFar);
}

/** Such as " with 2 vehicles" if the results differ in fleet size, and else empty. */
function boundFleet(report, bound) {
  const sameFleet = report.results.every((result) => result.fleet === bound.fleet);
  return sameFleet ? '' : ` with ${count(bound.fleet, 'vehicle')}`;
}

function boundLine(report, bound) {
  if (boundFleet(report, bound) === '') return BOUND_LINE;
  const first = report.results.findIndex((result) => result.fleet === bound.fleet);
  return Object.assign({}, BOUND_LINE, { stroke: resultColour(first) });
}

/** The bound as a date or a length of time. Undefined if it stays a number. */
function boundText(report, { key, value }) {
  const isOnClock = quantityOf(report, key).onClock !== undefined && hasDate(report, value);
  return isOnClock ? valueText(report, key, boundOnClock(report, key, value)) : undefined;
}

function boundKey(report, bound) {
  const style = boundLine(report, bound);
  const name = `${quantityOf(report, bound.key).title} bound${boundFleet(report, bound)}`;
  return {
    mark: bound.isFar ? text(-6, 0, '←', { fill: style.stroke }) : line(0, -8, 0, 8, style),
    label: `${name}: ${boundText(report, bound) ?? measured(report, bound.key, bound.value)}`,
  };
}

/** The bound in words, for a report that has no plot to show it in. */
function boundSentence(report, bound) {
  const title = quantityOf(report, bound.key).title;
  const beat = bound.key === 'makespan' ? 'end before' : `have less ${title} than`;
  const value = boundText(report, bound) ?? measured(report, bound.key, bound.value, unrounded);
  return `No schedule${boundFleet(report, bound)} can ${beat} ${value}.`;
}
