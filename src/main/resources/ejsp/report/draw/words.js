// Names and numbers as people read them.
//
// The scripts in this folder also run in Rhino, for the command line. So they use no DOM, no
// classes, no spread syntax and no `const` inside a loop.

const ENERGY_TERMS = [
  'E1 processing',
  'E2 setup',
  'E3 machine standby',
  'E4 driving',
  'E5 vehicle standby',
];

const twoDecimals = d3.format(',.2~f');
const threeDigits = d3.format('.3~r');
const percent = d3.format('.1%');
/** Shows all the decimals that a time has, so that it can be typed in again. */
const unrounded = d3.format('.6~f');

/** A number with two decimals, or with three digits if it is so small that two would hide it. */
function amount(value) {
  return Math.abs(value) >= 1e-6 && Math.abs(value) < 1 ? threeDigits(value) : twoDecimals(value);
}

/** An amount of money, as Money.java writes it. */
function money(value) {
  if (Math.abs(value) < 1e-6) return '0.00';
  const small = threeDigits(value);
  return Math.abs(value) < 1 && /\.\d\d/.test(small) ? small : value.toFixed(2);
}

/** A number of a quantity, without its unit. */
function numberOf(report, key, value) {
  return (quantityOf(report, key).isMoney ? money : amount)(value);
}

function capitalised(words) {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The `title` and `unit` of "time", "power" or a criterion's key. The unit may be null. */
function quantityOf(report, key) {
  const criterion = report.criteria.find((each) => each.key === key);
  return criterion ?? { title: key, unit: report.units[key] };
}

/** Such as "Energy (kWh)". A given `title` takes the place of the quantity's own. */
function titled(report, key, title) {
  const quantity = quantityOf(report, key);
  return (title ?? capitalised(quantity.title)) + (quantity.unit ? ` (${quantity.unit})` : '');
}

/** Such as "12.5 min". */
function measured(report, key, value, format) {
  const unit = quantityOf(report, key).unit;
  return (format ? format(value) : numberOf(report, key, value)) + (unit ? ` ${unit}` : '');
}

/** Whether an energy is more than rounding noise, whose size depends on the shop's units. */
function isSomeEnergy(report, energy) {
  return energy > RESOLUTION * report.units.energyFactor;
}

function count(number, noun) {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** A result's label, with its fleet size if the results differ in that. */
function resultName(report, result) {
  const sameFleet = report.results.every((other) => other.fleet === result.fleet);
  return sameFleet ? result.label : `${result.label} (${count(result.fleet, 'vehicle')})`;
}

function scheduleName(report, schedule) {
  const owner = resultName(report, report.results[schedule.result]);
  const name = isRepaired(schedule) ? 'the repaired schedule' : `schedule ${schedule.number}`;
  return `${name}${report.results.length > 1 ? ` of ${owner}` : ''}`;
}

function shownCriteria(report) {
  return report.criteria.filter((criterion) => criterion.isShown);
}

/** Such as "idle time 40 min". */
function namedValue(report, schedule, criterion) {
  return `${criterion.title} ${valueText(report, criterion.key, schedule.values[criterion.key])}`;
}

function scheduleValues(report, schedule) {
  return shownCriteria(report)
    .map((criterion) => namedValue(report, schedule, criterion))
    .join(', ');
}

/** The names of the picks, such as "fastest", that choose the schedule at this position. */
function picksOf(picks, position) {
  return Object.keys(picks).filter((pick) => picks[pick] === position);
}
