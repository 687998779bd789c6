// What a schedule of a replan changes. Changes.java works it out, and ChangePacker.java packs it.

const VERDICTS = ['now late', 'later still', 'later but on time', 'later'];
const MOVES = ['another place in the queue', 'another machine'];

/** The `delays`, `moves`, `downtimes` and `newJobs`. Undefined if the schedule is not of a replan. */
function changesOf(report, view) {
  const replan = replanOf(report, view.schedule);
  if (!replan) return undefined;
  return {
    delays: delaysOf(report, view),
    moves: movesOf(report, view),
    downtimes: replan.downtimes,
    newJobs: replan.newJobs.map((job) => view.jobs[job]),
  };
}

/** Calls `read` with the origin of each packed change, and its two other numbers. */
function unpackedChanges(report, packed, read) {
  const numbers = numbersIn(report, packed);
  return d3
    .range(0, numbers.length, 3)
    .map((at) => read(report.packing.origins[numbers[at]], numbers[at + 1], numbers[at + 2]));
}

function delaysOf(report, view) {
  return unpackedChanges(report, view.schedule.delays, (origin, verdict, ticks) => {
    const [job, oldFinish] = origin;
    const finish = ticks / TICKS_PER_UNIT;
    const laterBy = roundedTime(finish - oldFinish);
    return { change: VERDICTS[verdict], job: view.jobs[job], oldFinish, finish, laterBy };
  });
}

function movesOf(report, view) {
  const operations = new Map();
  view.rows
    .filter((row) => row.type === 'machine')
    .forEach((row) =>
      row.tasks.forEach(({ work }) => operations.set(`${work.job} ${work.step}`, { row, work })),
    );
  return unpackedChanges(report, view.schedule.moves, (origin, kind, place) => {
    const [job, step, oldMachine, oldPlace, oldStart] = origin;
    const { row, work } = operations.get(`${job} ${step}`);
    const move = { change: MOVES[kind], job: view.jobs[job], work, oldMachine, oldPlace, oldStart };
    return Object.assign(move, { name: row.name, place, start: work.start, end: work.end });
  });
}

/** An order can be delayed by work that had begun, and then no list of late orders has it. */
function delayRemark(delay) {
  return delay.job.isFinished ? 'nothing left to plan, so no figure counts it' : undefined;
}

/** Such as "3 orders are finished later than in the old schedule: 1 now late, 2 later still." */
function delaySummary(report, delays) {
  if (delays.length === 0) return `No ${report.noun} is finished later than in the old schedule.`;
  const shares = VERDICTS.slice(0, 3)
    .map((verdict) => [delays.filter(({ change }) => change === verdict).length, verdict])
    .filter((share) => share[0] > 0)
    .map((share) => share.join(' '));
  const subject = `${count(delays.length, report.noun)} ${delays.length === 1 ? 'is' : 'are'}`;
  const detail = shares.length > 0 ? `: ${shares.join(', ')}` : '';
  return `${subject} finished later than in the old schedule${detail}.`;
}

function moveSummary(schedule, moves) {
  if (moves.length === 0) return 'Every operation keeps its machine and its order in the queue.';
  const elsewhere = moves.filter(({ change }) => change === MOVES[1]).length;
  const moving = `${elsewhere} ${elsewhere === 1 ? 'moves' : 'move'} to another machine`;
  const within = `${moves.length - elsewhere} to another place in the queue`;
  return `Of ${count(schedule.compared, 'operation')}, ${moving} and ${within}.`;
}

function downtimeSentence(report, { name, start, end }) {
  return `${name} is down from ${period(report, start, end)}.`;
}
