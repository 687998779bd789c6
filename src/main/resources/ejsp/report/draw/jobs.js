// When each job starts and is finished, and how late that is.

function hasDueTimes(report) {
  return report.dueTimes.some((entry) => entry !== null);
}

/**
 * For each job, in the shop's order: when its first operation starts, when its last one ends, and
 * when it is finished, which is at the sink if a vehicle takes it there. A job with a due time also
 * has `due`, `weight` and `lateness`.
 */
function jobTimes(report, rows) {
  const jobs = report.jobs.map((name, index) => ({
    name,
    index,
    firstStart: Infinity,
    lastEnd: 0,
    finish: 0,
  }));
  const works = rows.flatMap((row) => row.activities).filter((activity) => !activity.kind.isLead);
  works.forEach((activity) => {
    const job = jobs[activity.job];
    job.finish = Math.max(job.finish, activity.end);
    if (activity.kind !== PARTS.machine.work) return;
    job.firstStart = Math.min(job.firstStart, activity.start);
    job.lastEnd = Math.max(job.lastEnd, activity.end);
  });
  return jobs.map((job) => withLateness(job, report.dueTimes[job.index]));
}

function withLateness(job, dueTime) {
  if (dueTime === null) return job;
  return Object.assign({ lateness: timeAfter(dueTime.due, job.finish) }, dueTime, job);
}

/** How long after the limit a time is, or 0 if it is not. */
function timeAfter(limit, time) {
  return time > limit + RESOLUTION ? roundedTime(time - limit) : 0;
}

function jobsWithDueTime(jobs) {
  return jobs.filter((job) => job.due !== undefined);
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
function punctualityOf(jobs) {
  const late = lateJobs(jobs).length;
  const due = jobsWithDueTime(jobs).length;
  const which = due < jobs.length ? ' with a due time' : '';
  if (late === 0) return `All jobs${which} are on time`;
  return `${late} of ${count(due, 'job')}${which} ${late === 1 ? 'is' : 'are'} late`;
}

/** Such as "Shaft: 30 min late (due 90 min, finished 120 min, weight 2)". */
function dueDetails(report, job) {
  const time = (value) => measured(report, 'time', value);
  const verdict = isLate(job) ? `${time(job.lateness)} late` : 'on time';
  const facts = `due ${time(job.due)}, finished ${time(job.finish)}, weight ${amount(job.weight)}`;
  return `${job.name}: ${verdict} (${facts})`;
}
