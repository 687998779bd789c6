// Reads the texts into which TaskPacker.java packs each schedule.

const TICKS_PER_UNIT = 1e6;

/** The whole numbers in a packed text. */
function numbersIn(report, packed) {
  const digits = report.packing.digits;
  const base = digits.length / 2;
  const numbers = [];
  let number = 0;
  let place = 1;
  for (let at = 0; at < packed.length; at++) {
    let digit = digits.indexOf(packed.charAt(at));
    number += (digit % base) * place;
    place *= base;
    if (digit < base) {
      numbers.push(number);
      number = 0;
      place = 1;
    }
  }
  return numbers;
}

/** A list of tasks for each machine and vehicle. TimedTask.java explains their fields. */
function tasksOf(report, schedule) {
  const { kinds, spans } = report.packing;
  const lists = report.results[schedule.result].resources.map(() => []);
  const ofResource = lists.map(() => 0);
  const ofJob = report.jobs.map(() => 0);
  const numbers = numbersIn(report, schedule.tasks);
  d3.range(0, numbers.length, 6).forEach((at) => {
    const job = numbers[at];
    const [resource, step, level, origin, target] = kinds[numbers[at + 1]];
    const [leadStart, leadEnd, start, end] = numbers.slice(at + 2, at + 6).map((code) => {
      const before = code % 2 === 1 ? ofJob[job] : ofResource[resource];
      ofResource[resource] = before + spans[Math.floor(code / 2)];
      return ofResource[resource] / TICKS_PER_UNIT;
    });
    ofJob[job] = ofResource[resource];
    lists[resource].push({ job, step, level, leadStart, leadEnd, start, end, origin, target });
  });
  return lists;
}

/** The charges as in TimedCharge.java, by the job and step of the trip that follows each. */
function chargesOf(report, schedule) {
  const numbers = numbersIn(report, schedule.charges);
  const charges = new Map();
  d3.range(0, numbers.length, 9).forEach((at) => {
    const [job, step, charger, level] = numbers.slice(at, at + 4);
    const times = numbers.slice(at + 4, at + 9).map((ticks) => ticks / TICKS_PER_UNIT);
    const [legStart, legEnd, turn, start, end] = times;
    const charge = { charger: report.chargers[charger], level, legStart, legEnd, turn, start, end };
    charges.set(`${job} ${step}`, charge);
  });
  return charges;
}

/** One for each late job, as in Holdup.java, but `holder` is a name or undefined. */
function holdupsOf(report, schedule) {
  const { holders, lateAlone } = report.results[schedule.result];
  const numbers = numbersIn(report, schedule.holdups);
  return d3.range(0, numbers.length, 5).map((at) => ({
    job: numbers[at],
    holder: holders[numbers[at + 1] - 1],
    longestWait: numbers[at + 2] / TICKS_PER_UNIT,
    otherWaits: numbers[at + 3] / TICKS_PER_UNIT,
    closed: numbers[at + 4] / TICKS_PER_UNIT,
    earliestAlone: lateAlone[numbers[at]],
  }));
}
