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

/** The lines of a bar's tooltip. */
function activityDetails(report, row, activity) {
  const time = (value) => measured(report, 'time', value);
  const energy = activity.power * duration(activity) * report.units.energyFactor;
  const pace = [
    speedText(row, activity),
    report.hasPower && `power ${measured(report, 'power', activity.power)}`,
    report.hasPower && `energy ${measured(report, 'energy', energy)}`,
  ];
  return [
    `${report.jobs[activity.job]}, ${stepText(report, activity)}`,
    `${row.name}: ${activityName(activity)}`,
    `${amount(activity.start)} to ${time(activity.end)} (takes ${time(duration(activity))})`,
    pace.filter(Boolean).join(', '),
  ].filter(Boolean);
}
