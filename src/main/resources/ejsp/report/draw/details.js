// Describes an activity in words, for tooltips, labels and tables.

/** The shop's name for the step. It is undefined for the trip to the sink, which is no step. */
function stepName(report, activity) {
  return report.steps[activity.job][activity.step - 1];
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
  const length = (time) => lengthOf(report, time);
  const handling = handlingOf(row, activity);
  const energy = activity.power * (activity.length - handling) + row.standbyPower * handling;
  const pace = [
    speedText(row, activity),
    report.hasPower && `power ${measured(report, 'power', activity.power)}`,
    report.hasPower && `energy ${measured(report, 'energy', energy * report.units.energyFactor)}`,
  ];
  return [
    `${report.jobs[activity.job]}, ${stepText(report, activity)}`,
    orderText(report.orders[activity.job]),
    `${row.name}: ${activityName(activity)}`,
    `${period(report, activity.start, activity.end)} (takes ${length(activity.length)})`,
    pauseOf(activity) > 0 && `paused for ${length(pauseOf(activity))}`,
    handling > 0 && `of that, ${length(handling)} loading and unloading at standby power`,
    activity.lag > 0 &&
      `then a lag of ${length(activity.lag)}, until ${moment(report, activity.end + activity.lag)}`,
    pace.filter(Boolean).join(', '),
  ].filter(Boolean);
}
