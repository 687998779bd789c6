// Says in words what holds up the late jobs. Holdups.java works it out.

const MOST_NAMED_HOLDERS = 3;

/** The time from when a job is ready to its completion that is neither a wait nor closed time. */
function ownWork(job) {
  const { longestWait, otherWaits, closed } = job.holdup;
  return Math.max(0, roundedTime(job.finish - job.ready - longestWait - otherWaits - closed));
}

/** Why no schedule has the job on time. Undefined if that is not known. */
function hopelessness(report, job) {
  if (job.due < job.release) return 'due before its release';
  const earliest = job.holdup?.earliestAlone;
  if (earliest === undefined) return undefined;
  return `late even alone: ${briefMoment(report, earliest)} at best`;
}

/** Such as "3 wait longest for Mill, 1 for Saw. 2 would be late even alone in the shop." */
function holdupSummary(report, late) {
  const holders = d3
    .nest()
    .key((job) => job.holdup.holder)
    .entries(late.filter((job) => job.holdup?.holder !== undefined))
    .sort((a, b) => b.values.length - a.values.length);
  const share = ({ key, values }, index) => {
    const verb = values.length === 1 ? ' waits longest' : ' wait longest';
    return `${values.length}${index === 0 ? verb : ''} for ${key}`;
  };
  const further = d3.sum(holders.slice(MOST_NAMED_HOLDERS), ({ values }) => values.length);
  const shares = holders.slice(0, MOST_NAMED_HOLDERS).map(share);
  const hopeless = late.filter((job) => hopelessness(report, job)).length;
  return [
    shares.length > 0 && `${shares.concat(further > 0 ? `${further} for others` : []).join(', ')}.`,
    hopeless > 0 && `${hopeless} would be late even alone in the shop.`,
  ]
    .filter(Boolean)
    .join(' ');
}
