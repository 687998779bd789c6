// Where the energy goes: a bar for each of E1 to E5.

const NO_POWER = 'The shop has no power data, so there is no energy or power to show.';

/** A shop without vehicles has no E4 and E5. */
function termsOf(report, schedule) {
  return d3.range(report.results[schedule.result].fleet > 0 ? ENERGY_TERMS.length : 3);
}

function energyChart(report, view) {
  const title = 'Where the energy goes';
  if (!report.hasPower) return notice(title, NO_POWER, view.width);
  const schedule = view.schedule;
  const hasEnergy = isSomeEnergy(report, schedule.values.energy);
  const rows = termsOf(report, schedule).map((term) => {
    const value = schedule.terms[term];
    const share = hasEnergy ? ` (${percent(value / schedule.values.energy)})` : '';
    return { name: ENERGY_TERMS[term], value, label: amount(value) + share };
  });
  const left = nameColumnWidth(rows, view.width);
  const right = view.width - 10 - d3.max(rows, (row) => textWidth(row.label));
  const largest = hasEnergy ? d3.max(schedule.terms) : 1;
  const x = d3.scaleLinear([0, largest], [left, right]).clamp(true);
  const places = stackedRows(rows, view.width, left, 28);
  const bottom = places.at(-1).bottom;
  const bars = places.map(({ row, y, label }, term) => [
    label,
    rect(left, y - 10, x(row.value) - left, 20, { fill: TERM_COLOURS[term] }),
    text(x(row.value) + 6, y, row.label),
  ]);
  return {
    title,
    height: bottom + AXIS_HEIGHT,
    content: [bottomAxis(x, 0, bottom, titled(report, 'energy')), bars],
  };
}
