// A replan's repaired schedule, which the report lists after the result's own.

function isRepaired(schedule) {
  return schedule.number === 'repaired';
}

function ownSchedules(report) {
  return report.schedules.filter((schedule) => !isRepaired(schedule));
}

/** The repaired schedule of the same result, or else of another. Undefined without a replan. */
function repairedBeside(report, schedule) {
  const repaired = report.schedules.filter(isRepaired);
  return repaired.find((each) => each.result === schedule.result) ?? repaired[0];
}

/** How a schedule's value differs from the repaired one's, such as "2 h earlier". */
function differenceText(report, key, schedule, repaired) {
  const by = schedule.values[key] - repaired.values[key];
  if (Math.abs(by) <= RESOLUTION) return 'the same';
  const { onClock } = quantityOf(report, key);
  const size = onClock ? lengthOf(report, Math.abs(by)) : measured(report, key, Math.abs(by));
  const [lower, higher] = onClock === 'moment' ? ['earlier', 'later'] : ['less', 'more'];
  return `${size} ${by < 0 ? lower : higher}`;
}
