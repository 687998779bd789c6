// Paul Tol's colour schemes, made for colour-blind readers. Colour is never the
// only cue: bars carry names, and results have shapes.

const PAPER = '#ffffff';
const INK = '#1c2530';
const SOFT_INK = '#55616f';
const GRID = '#e4e8ed';
const BAND = '#f4f6f8';
const CLOSED = '#d3d9e0';
const NEUTRAL = '#7c8896';
const ALARM = '#cc3311';

const JOB_COLOURS = [
  '#332288',
  '#88ccee',
  '#117733',
  '#ddcc77',
  '#cc6677',
  '#44aa99',
  '#882255',
  '#999933',
  '#aa4499',
];
const RESULT_COLOURS = ['#0077bb', '#ee7733', '#009988', '#cc3311', '#33bbee', '#ee3377'];
/** Blues for the machines, and warm colours for the vehicles. */
const TERM_COLOURS = ['#004488', '#6699cc', '#bbccee', '#994455', '#eecc66'];

/** The lightness, from 0 to 100, below which white text reads better than black. */
const WHITE_INK_BELOW = 50;

/** After nine jobs the colours repeat in lighter and darker shades, and after 36 unchanged. */
const JOB_PAINTS = [
  ['#fff', 0],
  ['#fff', 0.45],
  ['#000', 0.35],
  ['#fff', 0.22],
].flatMap(([towards, share]) =>
  JOB_COLOURS.map((base) => paintOf(d3.interpolateRgb(base, towards)(share))),
);
const NEUTRAL_PAINT = paintOf(NEUTRAL);
/** Brighter than any job's colour. */
const CHARGE_PAINT = paintOf('#ffd21f');

/**
 * A bar's colours: its `fill`, an `edge` that keeps a pale bar visible, and the `ink` for text on
 * it. The ink is given by name, so that the dark theme does not swap it.
 */
function paintOf(colour) {
  const fill = d3.rgb(colour);
  const isDark = d3.lab(fill).l < WHITE_INK_BELOW;
  return { fill: fill.hex(), edge: fill.darker(0.7).hex(), ink: isDark ? 'white' : 'black' };
}

/** What the jobs can be coloured by. The first is the default. */
function colourChoices(report) {
  return ['product', 'family'].filter((key) => hasField(report, key)).concat('job');
}

/** The `names` that get a colour each, and by job its position among them as `groups`, or -1. */
function colouringOf(report) {
  const key = report.colourBy ?? colourChoices(report)[0];
  if (key === 'job') return { key, names: report.jobs, groups: d3.range(report.jobs.length) };
  const values = report.orders.map((order) => order[key]);
  const names = Array.from(new Set(values.filter((value) => value !== undefined))).sort();
  return { key, names, groups: values.map((value) => names.indexOf(value)) };
}

function groupPaint(group) {
  return group < 0 ? NEUTRAL_PAINT : JOB_PAINTS[group % JOB_PAINTS.length];
}

/** Only the parts of a charge have no job. */
function jobPaint(view, job) {
  return job === undefined ? CHARGE_PAINT : groupPaint(view.colouring.groups[job]);
}
