// The strip of due times above the Gantt chart's rows.

const DUE_LINE_HEIGHT = 16;
/** Labelled marks are stacked on this many lines. One more line takes those that find no room. */
const LABELLED_DUE_LINES = 3;
/** Due times that lie closer than this many pixels share a mark. */
const DUE_MARK_WIDTH = 12;
const WIDEST_DUE_NAMES = 130;
/** With more marks than this, a line from each through all rows would hide the bars. */
const MOST_DUE_GUIDES = 10;
const MOST_DUE_DETAILS = 8;
/** A mark points down at its time, or sideways if the time is out of view. */
const DUE_ARROWS = {
  before: 'M-5,0L4,-5V5Z',
  inView: 'M-5,-4H5L0,5Z',
  after: 'M5,0L-4,-5V5Z',
};

/** The height depends on the shop alone, so that the rows stay in place while one zooms. */
function dueStripHeight(view) {
  const lines = Math.min(jobsWithDueTime(view.jobs).length, LABELLED_DUE_LINES + 1);
  return lines === 0 ? 0 : GROUP_GAP + lines * DUE_LINE_HEIGHT + 2;
}

/** The strip's background, which is drawn below the grid lines. */
function dueStrip(report, view, x) {
  const height = dueStripHeight(view);
  const [left, right] = x.range();
  if (height === 0) return [];
  return [
    groupHeading(headingLeft(report, x), GROUP_GAP, 'DUE TIMES'),
    rect(left, GROUP_GAP, right - left, height - GROUP_GAP, { fill: BAND }),
  ];
}

/** The marks, and where they are few a line from each down to `bottom`. */
function dueMarks(report, view, x, bottom) {
  const marks = placedDueMarks(report, view, x);
  const isFollowed = (mark) => mark.jobs[0].index === view.job;
  const isGuided = (mark) =>
    view.job === undefined ? marks.length <= MOST_DUE_GUIDES : isFollowed(mark);
  return [
    marks
      .filter((mark) => mark.side === 'inView' && isGuided(mark))
      .map((mark) => dueGuide(view, mark, bottom)),
    marks.map((mark) => dueMark(report, view, mark)),
  ];
}

/** Each mark is `{jobs, side, at}`, with its jobs worst first. The followed job has its own. */
function groupedDueMarks(view, x) {
  const [from, to] = x.domain();
  const single = (job) => ({
    jobs: [job],
    side: job.due < from ? 'before' : job.due > to + RESOLUTION ? 'after' : 'inView',
    at: x(Math.max(from, Math.min(to, job.due))),
  });
  const jobs = jobsWithDueTime(view.jobs).sort((a, b) => a.due - b.due || a.index - b.index);
  const others = jobs.filter((job) => job.index !== view.job).map(single);
  const marks = [];
  others.forEach((mark) => {
    const last = marks.at(-1);
    const isClose = last?.side === mark.side && mark.at - last.at < DUE_MARK_WIDTH;
    if (isClose) last.jobs.push(mark.jobs[0]);
    else marks.push(mark);
  });
  marks.forEach((mark) => mark.jobs.sort(worstFirst));
  marks.sort((a, b) => worstFirst(a.jobs[0], b.jobs[0]));
  const followed = jobs.filter((job) => job.index === view.job).map(single);
  return followed.concat(marks);
}

/** Gives each mark its `y`, and a `label` while there is room. The latest jobs are served first. */
function placedDueMarks(report, view, x) {
  const taken = d3.range(LABELLED_DUE_LINES).map(() => []);
  const middleOf = (lineIndex) => GROUP_GAP + 1 + (lineIndex + 0.5) * DUE_LINE_HEIGHT;
  return groupedDueMarks(view, x).map((mark) => {
    const label = labelBeside(mark.at, dueLabel(report, mark), x);
    const from = Math.min(label.left, mark.at - DUE_MARK_WIDTH / 2);
    const to = Math.max(label.left + label.width, mark.at + DUE_MARK_WIDTH / 2) + 4;
    const isClear = (span) => span.to <= from || to <= span.from;
    const free = taken.findIndex((spans) => spans.every(isClear));
    if (free < 0) return Object.assign({ y: middleOf(LABELLED_DUE_LINES) }, mark);
    taken[free].push({ from, to });
    return Object.assign({ y: middleOf(free), label }, mark);
  });
}

/** A label stands right of its mark, or left of it where it would leave the plot. */
function labelBeside(at, words, x) {
  const width = labelWidth(words);
  const gap = DUE_MARK_WIDTH / 2 + 2;
  const fitsRight = at + gap + width <= x.range()[1];
  return { words, width, left: fitsRight ? at + gap : Math.max(0, at - gap - width) };
}

function labelWidth(words) {
  return (textWidth(words) * LABEL_SIZE) / FONT_SIZE;
}

/** Such as "Shaft +30, Cover" or "5 jobs, 2 late". A lone job out of view adds its due time. */
function dueLabel(report, mark) {
  const withDelay = (name, job) =>
    isLate(job) ? `${name} +${briefLength(report, job.lateness)}` : name;
  if (mark.jobs.length === 1) {
    const job = mark.jobs[0];
    const due = mark.side === 'inView' ? '' : ` (due ${dueMoment(report, job.due, briefMoment)})`;
    return withDelay(shortJobName(report, job.name), job) + due;
  }
  const names = mark.jobs.map((job) => withDelay(job.name, job)).join(', ');
  if (textWidth(names) <= WIDEST_DUE_NAMES) return names;
  const late = mark.jobs.filter(isLate).length;
  return count(mark.jobs.length, report.noun) + (late > 0 ? `, ${late} late` : '');
}

function shortJobName(report, name) {
  if (textWidth(name) <= WIDEST_DUE_NAMES) return name;
  return tellingPart(report.jobs, name, WIDEST_DUE_NAMES) ?? count(1, report.noun);
}

function duePaint(view, mark) {
  return mark.jobs.length === 1 ? jobPaint(view, mark.jobs[0].index) : NEUTRAL_PAINT;
}

function dueArrow(side, paint, isMissed) {
  const edge = isMissed ? { stroke: ALARM, 'stroke-width': 2 } : { stroke: paint.edge };
  return tag('path', Object.assign({ d: DUE_ARROWS[side], fill: paint.fill }, edge));
}

function dueGuide(view, mark, bottom) {
  const stroke = duePaint(view, mark).edge;
  const style = { stroke, 'stroke-dasharray': '2 3', 'pointer-events': 'none' };
  return line(mark.at, mark.y, mark.at, bottom, style);
}

function dueMark(report, view, mark) {
  const worst = mark.jobs[0];
  const attributes = {
    'data-due': mark.jobs.map((job) => job.index).join(' '),
    'data-job': mark.jobs.length === 1 ? worst.index : undefined,
    opacity: jobOpacity(view, worst.index),
  };
  return tag('g', attributes, [
    mark.label ? dueText(mark.label, mark.y, isLate(worst)) : [],
    moved(mark.at, mark.y, dueArrow(mark.side, duePaint(view, mark), isLate(worst))),
    fileTitle(view, () => dueMarkDetails(report, mark.jobs)),
  ]);
}

/** The patch behind the text hides the lines that would cross it. */
function dueText(label, y, isMissed) {
  const style = { 'font-size': LABEL_SIZE, fill: isMissed ? ALARM : INK };
  return [
    rect(label.left, y - LABEL_LINE / 2, label.width, LABEL_LINE, { fill: BAND }),
    text(label.left, y - 0.5, label.words, style),
  ];
}

function dueMarkDetails(report, jobs) {
  const further = jobs.length - MOST_DUE_DETAILS;
  return jobs
    .slice(0, MOST_DUE_DETAILS)
    .map((job) => dueDetails(report, job))
    .concat(further > 0 ? `and ${further} more` : []);
}

function dueKey(view) {
  const entry = (isMissed, label) => ({ mark: dueArrow('inView', NEUTRAL_PAINT, isMissed), label });
  const jobs = jobsWithDueTime(view.jobs);
  return []
    .concat(jobs.every(isLate) ? [] : entry(false, 'due time, met'))
    .concat(jobs.some(isLate) ? entry(true, 'due time, missed (+ by how much)') : []);
}
