// How busy each machine and vehicle is, as shares of its open time from when it is ready up to the
// makespan.

/**
 * The parts of a bar. Their labels name only what occurs, so there are no legs without vehicles.
 */
function usageParts(rows) {
  const named = (isLead) =>
    kindsIn(rows)
      .filter((kind) => !kind.isParked && Boolean(kind.isLead) === isLead)
      .map((kind) => kind.name)
      .join(' or ');
  return [
    { key: 'work', label: named(false), fill: TERM_COLOURS[0] },
    { key: 'lead', label: named(true), fill: TERM_COLOURS[1] },
    {
      key: 'charge',
      label: kindsIn(rows).includes(CHARGE_PARTS.work) ? 'charge' : '',
      fill: TERM_COLOURS[3],
    },
    { key: 'standby', label: 'standby', fill: TERM_COLOURS[4] },
    { key: 'off', label: 'finished or unused', fill: GRID },
  ].filter((part) => part.label !== '');
}

/** A row that is closed up to the makespan counts as unused. */
function usageOf(row, makespan) {
  const total = (test) => d3.sum(row.activities, (each) => (test(each.kind) ? each.length : 0));
  const work = total((kind) => kind === PARTS[row.type].work);
  const lead = total((kind) => kind.isLead);
  const charge = total((kind) => kind === CHARGE_PARTS.work);
  const [open, used] = [makespan, row.end].map((end) => openTime(row.hours, row.ready, end));
  const share = (time) => (open > 0 ? Math.max(0, time / open) : 0);
  return {
    work: share(work),
    lead: share(lead),
    charge: share(charge),
    standby: share(used - work - lead - charge),
    off: Math.max(0, 1 - share(used)),
  };
}

function usageChart(report, view) {
  const parts = usageParts(view.rows);
  const rowHeight = view.rows.length > 12 ? 18 : 24;
  const left = nameColumnWidth(view.rows, view.width);
  const x = d3.scaleLinear([0, 100], [left, view.width - 80]);
  const places = stackedRows(view.rows, view.width, left, rowHeight);
  const bottom = places.at(-1).bottom;
  const bars = places.map(({ row, y, label }) => [
    label,
    usageBar(parts, usageOf(row, view.schedule.values.makespan), x, y, rowHeight - 6),
  ]);
  const entries = parts.map((part) => ({ mark: swatch(part.fill), label: part.label }));
  const key = legend(entries, 4, bottom + AXIS_HEIGHT, view.width);
  const whole = usageWhole(report, view.rows);
  return {
    title: 'How busy each machine and vehicle is',
    height: key.bottom + 2,
    content: [bottomAxis(x, 0, bottom, `Share of ${whole} (%)`), bars, key.content],
  };
}

function usageWhole(report, rows) {
  if (hasState(report)) return 'its open time from when it is free up to the makespan';
  const neverClosed = rows.every((row) => row.hours.isAlwaysOpen);
  return neverClosed ? 'the makespan' : 'its open time up to the makespan';
}

function usageBar(parts, usage, x, y, height) {
  let filled = 0;
  const pieces = parts.map((part) => {
    const left = x(filled);
    filled += 100 * usage[part.key];
    const title = tag('title', {}, `${part.label}: ${percent(usage[part.key])}`);
    return tag('g', {}, [
      title,
      rect(left, y - height / 2, x(filled) - left, height, { fill: part.fill }),
    ]);
  });
  const busy = text(x(100) + 6, y, `${percent(usage.work + usage.lead)} busy`);
  return [pieces, busy];
}
