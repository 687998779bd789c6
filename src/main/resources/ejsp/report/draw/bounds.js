// The proven lower bounds, as the plots of the front show them.

const BOUND_LINE = { stroke: SOFT_INK, 'stroke-width': 1.5, 'stroke-dasharray': '5 3' };

/** Each bound is `{key, fleet, deadline, value, argument, isFar}`, where `key` names its criterion. */
function boundsOf(report) {
  return report.criteria.flatMap((criterion) => boundsOn(report, criterion.key));
}

/** Whether two results or bounds have the same fleet size, and the same deadline or none. */
function haveSameTerms(a, b) {
  return a.fleet === b.fleet && a.deadline === b.deadline;
}

/** A bound holds for one fleet size and its run's deadline, so each such pair gets its highest. */
function boundsOn(report, key) {
  const proven = report.results.filter((result) => result.bounds[key] !== undefined);
  const [low, high] = d3.extent(plottedValues(report, key));
  const firsts = proven.filter(
    (result) => proven.find((each) => haveSameTerms(each, result)) === result,
  );
  return firsts.map((first) => {
    const best = proven
      .filter((each) => haveSameTerms(each, first))
      .reduce((one, other) => (other.bounds[key] > one.bounds[key] ? other : one));
    const value = best.bounds[key];
    // Stretching the axis to a weak bound would squeeze the front into a corner.
    const isFar = high - low > RESOLUTION && low - value > 2 * (high - low);
    const argument = best.arguments[key];
    return { key, fleet: first.fleet, deadline: first.deadline, value, argument, isFar };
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

/** The deadlines of the runs, each once. */
function runDeadlines(report) {
  const deadlines = report.results.map((result) => result.deadline);
  return Array.from(new Set(deadlines)).filter((deadline) => deadline !== undefined);
}

/** Such as ", given the deadline" if the bound's run had one. It says which if there are several. */
function boundProviso(report, { deadline }) {
  if (deadline === undefined) return '';
  const which = runDeadlines(report).length > 1 ? ` ${exactMoment(report, deadline)}` : '';
  return `, given the deadline${which}`;
}

function boundLine(report, bound) {
  if (report.results.every((result) => haveSameTerms(result, bound))) return BOUND_LINE;
  const first = report.results.findIndex((result) => haveSameTerms(result, bound));
  return Object.assign({}, BOUND_LINE, { stroke: resultColour(first) });
}

/** The bound as a date or a length of time. Undefined if it stays a number. */
function boundText(report, { key, value }) {
  const isOnClock = quantityOf(report, key).onClock !== undefined && hasDate(report, value);
  return isOnClock ? valueText(report, key, boundOnClock(report, key, value)) : undefined;
}

/** Such as " (fleet load)" if the result names the bound's argument. */
function boundSource({ argument }) {
  return argument === undefined ? '' : ` (${argument})`;
}

function boundKey(report, bound) {
  const style = boundLine(report, bound);
  const name = `${quantityOf(report, bound.key).title} bound${boundFleet(report, bound)}`;
  const value = boundText(report, bound) ?? measured(report, bound.key, bound.value);
  return {
    mark: bound.isFar ? text(-6, 0, '←', { fill: style.stroke }) : line(0, -8, 0, 8, style),
    label: `${name}: ${value}${boundProviso(report, bound)}${boundSource(bound)}`,
  };
}

/** The lines above a plot that point to a far bound. One line would be too long for its proviso. */
function boundPointer(report, bound, pair) {
  const value = boundText(report, bound) ?? numberOf(report, bound.key, bound.value);
  const words = `${bound.key === pair[0] ? '←' : '↓'} bound ${value}`;
  const proviso = boundProviso(report, bound).slice(', '.length);
  const fill = boundLine(report, bound).stroke;
  return (proviso ? [`${words},`, proviso] : [words]).map((each) => ({ words: each, fill }));
}

/** The bound in words, for a report that has no plot to show it in. */
function boundSentence(report, bound) {
  const title = quantityOf(report, bound.key).title;
  const beat = bound.key === 'makespan' ? 'end before' : `have less ${title} than`;
  const value = boundText(report, bound) ?? measured(report, bound.key, bound.value, unrounded);
  return `No schedule${boundFleet(report, bound)} can ${beat} ${value}${boundProviso(report, bound)}.`;
}
