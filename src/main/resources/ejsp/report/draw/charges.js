// The charges of the vehicles, and what their batteries hold.

function hasBatteries(report) {
  return report.results.some((result) => result.resources.some((resource) => resource.battery));
}

/** Whether an activity is a part of a charge. It then has a `charger` in the place of a job. */
function isCharging(activity) {
  return activity.charger !== undefined;
}

/**
 * A charge as `{lead, wait, work, leg}`. The `leg` is the lead, but is there even if the vehicle
 * already stands at the charger. The wait lasts as long as the charger is not free for it.
 */
function chargeParts(row, charge, place) {
  const activity = (part, start, end) => ({
    kind: CHARGE_PARTS[part],
    charger: charge.charger.name,
    start,
    end,
    length: openTime(row.hours, start, end),
    power: row.standbyPower,
  });
  const drives = charge.legEnd > charge.legStart;
  const leg = Object.assign(activity('lead', charge.legStart, charge.legEnd), {
    speed: drives ? row.speeds[charge.level] : undefined,
    power: row.powers[charge.level],
    from: place,
    to: charge.charger.location,
  });
  const waits = charge.turn > charge.legEnd + 2 * RESOLUTION;
  return {
    leg,
    lead: drives ? leg : undefined,
    wait: waits ? activity('wait', charge.legEnd, charge.turn) : undefined,
    work: activity('work', charge.start, charge.end),
  };
}

/** The activity that tells where a duty takes its vehicle, and how fast. */
function wayOf(duty) {
  return duty.leg ?? duty.work;
}

/**
 * Gives a row the `levels` of its battery, as the corners `[time, level]` of a line, and each charge
 * the `level` from which it starts. Only driving takes from a battery.
 */
function addLevels(row) {
  let level = row.battery.first;
  row.levels = [[row.ready, level]];
  row.activities.forEach((activity) => {
    if (activity.kind === CHARGE_PARTS.wait) return;
    const [start, end] = poweredStretch(row, activity);
    row.levels.push([start, level]);
    if (activity.kind === CHARGE_PARTS.work) {
      activity.level = level;
      level = row.battery.capacity;
    } else {
      level = Math.max(0, level - activity.power * (end - start));
    }
    row.levels.push([end, level]);
  });
}

/** The time in which an activity draws its own power, which leaves out loading and unloading. */
function poweredStretch(row, activity) {
  if (handlingOf(row, activity) === 0) return [activity.start, activity.end];
  return [activity.start + row.loadTime, activity.end - row.unloadTime];
}

function chargesIn(row) {
  return row.duties.filter(({ work }) => isCharging(work));
}

/** From 0 to 1. A battery that can hold nothing is always full. */
function fullness(row, level) {
  return row.battery.capacity > 0 ? level / row.battery.capacity : 1;
}

/** Such as "12.5% (0.229 kWh)". */
function levelText(report, row, level) {
  const energy = measured(report, 'energy', level * report.units.energyFactor);
  return `${percent(fullness(row, level))} (${energy})`;
}

/** What a work list says of a charge. */
function chargeRemark(report, row, { wait, work }) {
  const waiting = wait ? `, after ${lengthOf(report, duration(wait))} of waiting for it` : '';
  const level = percent(fullness(row, work.level));
  return `charge at ${work.charger} from ${level} until full${waiting}`;
}
