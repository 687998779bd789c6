// The deadline field, which narrows the picks to the schedules that end in time.

function setUpDeadline(page) {
  const { report } = page;
  const field = byId('deadline');
  if (hasDates(report)) field.type = 'datetime-local';
  else if (report.units.secondsPerTime > 1) field.placeholder = 'number or h:mm';
  field.addEventListener('input', () => {
    const reading = readDeadline(report, field);
    page.deadline = reading.value;
    page.deadlineFault = reading.fault;
    field.setAttribute('aria-invalid', reading.fault !== undefined);
    const picks = page.deadline === undefined ? {} : picksBy(report, page.deadline);
    const [frugal, fastest] = [thriftKey(report), 'makespan'].map((key) =>
      bestIn(report, picks, key),
    );
    page.select(picks[report.favourite] ?? frugal ?? fastest ?? report.selected);
  });
}

/** The criterion in which a later end saves: the cost under a tariff, and else the energy. */
function thriftKey(report) {
  return hasTariff(report) ? 'cost' : 'energy';
}

/** A date field counts its value as if it were in UTC, wherever the reader is. */
function readDeadline(report, field) {
  if (field.value.trim() === '') return {};
  if (hasDates(report)) return { value: timeOfDate(report, field.valueAsNumber) };
  return readTime(report.units, field.value);
}

/** The picks among the schedules that end by the deadline, if there is one. Empty if none does. */
function picksBy(report, deadline) {
  if (deadline === undefined) return report.picks;
  const inTime = report.deadlines.filter(({ makespan }) => meetsDeadline(makespan, deadline));
  return inTime.at(-1)?.picks ?? {};
}

/** The position of the pick that is best in a criterion, or undefined if there is none. */
function bestIn(report, picks, key) {
  return picks[quantityOf(report, key).pick];
}

function showDeadline({ report, view, deadline, deadlineFault }) {
  const answer = byId('deadline-answer');
  const isMissed = !meetsDeadline(view.schedule.values.makespan, deadline ?? Infinity);
  answer.classList.toggle('missed', isMissed || deadlineFault !== undefined);
  if (deadline === undefined) {
    answer.textContent = deadlineFault ? `No deadline is set. ${deadlineFault}` : '';
    return;
  }
  const overrun = view.schedule.values.makespan - deadline;
  const [read, excess] = hasDates(report)
    ? [moment(report, deadline), lengthOf(report, Math.max(0, overrun))]
    : [
        `${timeInBothForms(report, deadline)} after the start`,
        measured(report, 'time', overrun, unrounded),
      ];
  answer.textContent = [
    `Read as ${read}.`,
    deadlineAnswer(report, deadline),
    ...repairedAnswer(report, view.schedule, deadline),
    ...runAnswer(report, deadline),
    ...(isMissed ? [`The selected schedule ends ${excess} too late.`] : []),
  ].join(' ');
}

/** More time than the runs had may allow better schedules than any here. */
function runAnswer(report, deadline) {
  const latest = d3.max(report.results, (result) => result.deadline ?? Infinity);
  if (meetsDeadline(deadline, latest)) return [];
  return [`No schedule that ends after ${exactMoment(report, latest)} was sought.`];
}

function repairedAnswer(report, schedule, deadline) {
  const repaired = repairedBeside(report, schedule);
  if (!repaired) return [];
  const verb = meetsDeadline(repaired.values.makespan, deadline) ? 'ends' : 'does not end';
  return [`The repaired schedule ${verb} by then.`];
}

function deadlineAnswer(report, deadline) {
  const fastest = report.schedules[bestIn(report, report.picks, 'makespan')];
  const all = ownSchedules(report).length;
  const isInTime = ({ values }) => meetsDeadline(values.makespan, deadline);
  const inTime = ownSchedules(report).filter(isInTime).length;
  const noun = all < report.schedules.length ? 'new schedule' : 'schedule';
  if (inTime === 0) {
    const soonest = exactMoment(report, fastest.values.makespan);
    return `No ${noun} here ends by then. The fastest ends at ${soonest}.`;
  }
  if (all === 1) return `The ${noun} ends by then.`;
  const share = `${inTime} of ${all} ${noun}s ${inTime === 1 ? 'ends' : 'end'} by then, and the picks keep to that.`;
  const picks = picksBy(report, deadline);
  const favourite = report.schedules[picks[report.favourite]];
  const frugal = report.schedules[bestIn(report, picks, thriftKey(report))];
  const sentences = [
    share,
    favourite && `The ${report.favourite} is ${scheduleName(report, favourite)}.`,
    frugal && (hasTariff(report) ? costSavingOf : savingOf)(report, frugal, fastest),
  ];
  return sentences.filter(Boolean).join(' ');
}

function costSavingOf(report, cheapest, fastest) {
  const found = `The cheapest is ${scheduleName(report, cheapest)}.`;
  const saved = fastest.values.cost - cheapest.values.cost;
  if (saved <= RESOLUTION) return `${found} It saves nothing against the fastest.`;
  // A share of a gain would mislead.
  const share = cheapest.values.cost < 0 ? '' : ` (${percent(saved / fastest.values.cost)})`;
  const rival = scheduleName(report, fastest);
  return `${found} It saves ${measured(report, 'cost', saved)}${share} against the fastest, ${rival}.`;
}

function savingOf(report, frugal, fastest) {
  const found = `The most frugal is ${scheduleName(report, frugal)}.`;
  const saved = fastest.values.energy - frugal.values.energy;
  if (frugal === fastest) return `${found} It is also the fastest, so it saves no energy.`;
  if (!isSomeEnergy(report, saved)) return `${found} It saves no energy against the fastest.`;
  const share = percent(saved / fastest.values.energy);
  const rival = scheduleName(report, fastest);
  const saving = `${amount(saved)} ${quantityOf(report, 'energy').unit ?? 'energy'}`;
  return `${found} It saves ${saving} (${share}) against the fastest, ${rival}.`;
}
