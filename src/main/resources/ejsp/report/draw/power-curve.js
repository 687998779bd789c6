// The power that the shop draws over time, by energy term.

/** With more open stretches than this in all rows, the curve cannot follow each. */
const MOST_POWER_STRETCHES = 50000;

/**
 * The shop's power as a `curve`, with its `peak` and the first `peakStep`. It `isAveraged` if a row closes so often that its
 * power is spread over the open and the closed time of each activity and each wait.
 */
function powerOf(rows) {
  const most = Math.ceil(MOST_POWER_STRETCHES / rows.length);
  const open = rows.map((row) => openStretches(row.hours, row.ready, row.end, most));
  const curve = powerCurve(rows.flatMap((row, index) => whileOpen(loadsOf(row), row, open[index])));
  const peak = d3.max(curve, (step) => step.total) ?? 0;
  // Sums of the same powers in another order differ in their last digits.
  const peakStep = curve.find((step) => step.total >= peak * (1 - 1e-9));
  return { curve, peak, peakStep, isAveraged: !open.every(Boolean) };
}

/**
 * Each stretch of time in which one row draws a constant power if it is open. Standby runs from
 * its ready time to the end of its last task, and includes loading, unloading and charging.
 */
function loadsOf(row) {
  const standby = (start, end) => ({
    start,
    end,
    term: PARTS[row.type].standbyTerm,
    power: row.standbyPower,
  });
  let free = row.ready;
  return row.activities
    .flatMap((activity) => {
      const [start, end] = poweredStretch(row, activity);
      const waiting = standby(free, start);
      free = end;
      return [waiting, { start, end, term: activity.kind.term, power: activity.power }];
    })
    .concat(free < row.end ? standby(free, row.end) : []);
}

/** Cuts loads to the `open` stretches. Without those it lowers their power, and keeps their energy. */
function whileOpen(loads, row, open) {
  if (row.hours.isAlwaysOpen) return loads;
  return loads
    .filter((load) => load.end > load.start)
    .flatMap(({ start, end, term, power }) =>
      open
        ? cutTo(open, start, end).map((part) => ({ start: part[0], end: part[1], term, power }))
        : { start, end, term, power: (power * openTime(row.hours, start, end)) / (end - start) },
    );
}

/** A list of steps `{start, end, powers, total}`, with `powers` by E1 to E5. */
function powerCurve(loads) {
  const changes = loads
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
