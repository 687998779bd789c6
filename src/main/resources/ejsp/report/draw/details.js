// Describes an activity in words, for tooltips, labels and tables.

/** The shop's name for the step. It is undefined for a charge, and for the trip to the sink. */
function stepName(report, activity) {
  return report.steps[activity.job]?.[activity.step - 1];
}

function stepText(report, activity) {
  const name = stepName(report, activity);
  if (name === undefined) return 'last trip';
  return /^step/i.test(name) ? name : `step ${name}`;
}

function hasSpeeds(row) {
  return row.speeds.length > 1;
}

/** Such as "speed 2". It is undefined where there is no choice of speed. */
function speedText(row, activity) {
  return hasSpeeds(row) && activity.speed !== undefined ? `speed ${activity.speed}` : undefined;
}

/** The first lines of a tooltip: the job with its step and what it makes, or else the charger. */
function subjectLines(report, activity) {
  if (isCharging(activity)) return [`Charge at ${activity.charger}`];
  const step = `${report.jobs[activity.job]}, ${stepText(report, activity)}`;
  return [step, orderText(report.orders[activity.job])].filter(Boolean);
}

function activityName(activity) {
  const way = activity.from === undefined ? '' : `, ${activity.from} → ${activity.to}`;
  return activity.kind.name + way;
}

/** Such as "40 × Shaft, steel". Empty for a job of one piece without a product or a family. */
function orderText(order) {
  const pieces = order.quantity === 1 ? undefined : `quantity ${amount(order.quantity)}`;
  const made =
    order.product === undefined ? pieces : `${amount(order.quantity)} × ${order.product}`;
  return [made, order.family].filter(Boolean).join(', ');
}

/** The lines of a bar's tooltip. */
function activityDetails(report, row, activity) {
  if (activity.kind.isParked) return parkedDetails(report, row, activity);
  const length = (time) => lengthOf(report, time);
  const handling = handlingOf(row, activity);
  const energy = activity.power * (activity.length - handling) + row.standbyPower * handling;
  const pace = [
    speedText(row, activity),
    report.hasPower && `power ${measured(report, 'power', activity.power)}`,
    report.hasPower && `energy ${measured(report, 'energy', energy * report.units.energyFactor)}`,
  ];
  return [
    subjectLines(report, activity),
    `${row.name}: ${activityName(activity)}`,
    `${period(report, activity.start, activity.end)} (takes ${length(activity.length)})`,
    pauseOf(activity) > 0 && `paused for ${length(pauseOf(activity))}`,
    handling > 0 && `of that, ${length(handling)} loading and unloading at standby power`,
    activity.lag > 0 &&
      `then a lag of ${length(activity.lag)}, until ${moment(report, activity.end + activity.lag)}`,
    pace.filter(Boolean).join(', '),
  ]
    .flat()
    .filter(Boolean);
}

/** The same for a charge or the wait before it, which go on through closed time. */
function parkedDetails(report, row, activity) {
  const { start, end, level } = activity;
  return subjectLines(report, activity).concat(
    `${row.name}: ${activity.kind.name}`,
    `${period(report, start, end)} (takes ${lengthOf(report, duration(activity))})`,
    level === undefined ? [] : `from ${levelText(report, row, level)} until full`,
  );
}
