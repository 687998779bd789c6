// The columns of the tables in files. Each has a `title`, and a function that gives a line's `cell`.

function column(title, cell) {
  return { title, cell };
}

/** With a start its cells are `{date}`, to the second. `timeOf` may give undefined for none. */
function momentColumn(report, title, timeOf) {
  return column(timeTitle(report, title), (line) => {
    const time = timeOf(line);
    return hasDate(report, time) ? { date: dateOf(report, time, SECOND) } : plainCell(report, time);
  });
}

/** With a start its cells are `{span}`, in milliseconds and to the second. */
function lengthColumn(report, title, timeOf) {
  return column(timeTitle(report, title), (line) => {
    const time = timeOf(line);
    if (!hasDate(report, time)) return plainCell(report, time);
    return { span: SECOND * Math.round(millisecondsIn(report, time) / SECOND) };
  });
}

/** Among dates, a time that is too far off for one has to name its unit. */
function plainCell(report, time) {
  return hasDates(report) && time !== undefined ? measured(report, 'time', time, unrounded) : time;
}

function tableOf(columns, lines) {
  return {
    header: columns.map((each) => each.title),
    lines: lines.map((line) => columns.map((each) => each.cell(line))),
  };
}

/** Those of product, quantity and family that the shop uses. */
function orderFields(report) {
  const hasQuantities = report.orders.some(
    (order) => order.product !== undefined || order.quantity !== 1,
  );
  return ['product', 'quantity', 'family'].filter((key) =>
    key === 'quantity' ? hasQuantities : hasField(report, key),
  );
}

function orderColumns(report, jobOf) {
  return orderFields(report).map((key) => column(key, (line) => report.orders[jobOf(line)]?.[key]));
}

/** Only a shop with batteries has it. */
function chargerColumn(report, activityOf) {
  return hasBatteries(report) ? column('charger', (line) => activityOf(line).charger) : [];
}

function stepColumn(report, activityOf) {
  // After steps 10, 20 and 30, a step 4 for the last trip would only confuse.
  const named = report.steps.some((names) => names.some((name, at) => name !== String(at + 1)));
  return column('step', (line) =>
    named ? stepName(report, activityOf(line)) : activityOf(line).step,
  );
}
