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

/** One for each late job, as in Holdup.java, but `resource` is a name or undefined. */
function holdupsOf(report, schedule) {
  const { resources, lateAlone } = report.results[schedule.result];
  const numbers = numbersIn(report, schedule.holdups);
  return d3.range(0, numbers.length, 5).map((at) => ({
    job: numbers[at],
    resource: resources[numbers[at + 1] - 1]?.name,
    longestWait: numbers[at + 2] / TICKS_PER_UNIT,
    otherWaits: numbers[at + 3] / TICKS_PER_UNIT,
    closed: numbers[at + 4] / TICKS_PER_UNIT,
    earliestAlone: lateAlone[numbers[at]],
  }));
}
