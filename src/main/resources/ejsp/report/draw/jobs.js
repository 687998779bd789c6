// When each job starts and is finished, and how late that is.

/** Whether some job has a `product`, a `family` or a `due` time, as the key says. */
function hasField(report, key) {
  return report.orders.some((order) => order[key] !== undefined);
}

function hasDueTimes(report) {
  return hasField(report, 'due');
}

/**
 * For each job, in the shop's order: what the shop says of it, when its first operation starts, when
 * its last one ends, and when it is finished, which is at the sink if a vehicle takes it there and
 * else after the last lag. A job with a due time also has its `lateness`, and in a plant a late one has a
 * `holdup`. With a state these times are of the work that is left. So a job that `isFinished` has
 * none, and one with only a trip left has just its finish.
 */
function jobTimes(report, schedule, rows) {
  const jobs = report.jobs.map((name, index) =>
    Object.assign({ name, index, ready: report.orders[index].release }, report.orders[index]),
  );
  const works = rows.flatMap((row) => row.tasks).map((task) => task.work);
  works.forEach((activity) => {
    const job = jobs[activity.job];
    job.finish = Math.max(
      job.finish ?? 0,
      activity.lag > 0 ? roundedTime(activity.end + activity.lag) : activity.end,
    );
    if (activity.kind !== PARTS.machine.work) return;
    job.firstStart = Math.min(job.firstStart ?? Infinity, activity.start);
    job.lastEnd = Math.max(job.lastEnd ?? 0, activity.end);
  });
  jobsWithDueTime(jobs).forEach((job) => (job.lateness = timeAfter(job.due, job.finish)));
  holdupsOf(report, schedule)
    .filter((holdup) => isLate(jobs[holdup.job]))
    .forEach((holdup) => (jobs[holdup.job].holdup = holdup));
  return jobs;
}

/** How long after the limit a time is, or 0 if it is not. */
function timeAfter(limit, time) {
  return time > limit + RESOLUTION ? roundedTime(time - limit) : 0;
}

function openJobs(jobs) {
  return jobs.filter((job) => !job.isFinished);
}

/** A job with nothing left may still be in its last task, which is no longer planned. */
function statusOf(report, job) {
  if (!job.isFinished) return 'open';
  return job.finishedAt > report.now + RESOLUTION ? 'finishing' : 'finished';
}

/** A finished job is left out, since it is neither late nor on time. */
function jobsWithDueTime(jobs) {
  return openJobs(jobs).filter((job) => job.due !== undefined);
}

function isLate(job) {
  return job.lateness > 0;
}

/** Sorts the latest job first, and of equally late ones the one with the highest weight. */
function worstFirst(a, b) {
  return b.lateness - a.lateness || b.weight - a.weight || a.index - b.index;
}

function lateJobs(jobs) {
  return jobs.filter(isLate).sort(worstFirst);
}

/** Such as "2 of 3 jobs are late". */
function punctualityOf(report, jobs) {
  const late = lateJobs(jobs).length;
  const due = jobsWithDueTime(jobs).length;
  const open = openJobs(jobs).length;
  if (open === 0) return `No ${report.noun} is open`;
  const noun = hasState(report) ? `open ${report.noun}` : report.noun;
  if (due === 0) return `No ${noun} has a due time`;
  const which = due < open ? ' with a due time' : '';
  if (late === 0) return `All ${noun}s${which} are on time`;
  return `${late} of ${count(due, noun)}${which} ${late === 1 ? 'is' : 'are'} late`;
}

/** Such as "Shaft: 30 min late (due 90 min, finished 120 min, weight 2)". */
function dueDetails(report, job) {
  const verdict = isLate(job) ? `${lengthOf(report, job.lateness)} late` : 'on time';
  const facts = `due ${dueMoment(report, job.due, moment)}, finished ${moment(report, job.finish)}, weight ${amount(job.weight)}`;
  return `${job.name}: ${verdict} (${facts})`;
}
