// Times as dates, for a shop with a start. The words are those of WallClock.java.
//
// A date is a count of milliseconds that is read in UTC alone, so that neither the reader's time
// zone nor daylight saving can shift it.

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** Beyond this from the start, a date says less than a number. */
const FARTHEST_DATE = 1000 * 365 * DAY;

const fullDay = d3.utcFormat('%a %-d %b %Y');
const shortDay = d3.utcFormat('%a %-d %b');
const clockTime = d3.utcFormat('%H:%M');
const clockSeconds = d3.utcFormat('%H:%M:%S');

function hasDates(report) {
  return report.start !== undefined;
}

function millisecondsIn(report, time) {
  return Math.round(time * report.units.secondsPerTime * SECOND);
}

function hasDate(report, time) {
  return hasDates(report) && Math.abs(millisecondsIn(report, time)) <= FARTHEST_DATE;
}

/** The date of a time, to the nearest `step` of milliseconds. */
function dateOf(report, time, step) {
  return Math.round((report.start + millisecondsIn(report, time)) / step) * step;
}

function timeOfDate(report, date) {
  return (date - report.start) / SECOND / report.units.secondsPerTime;
}

/** So many milliseconds in the shop's unit of time. NaN if the length of that is not known. */
function timeOfLength(report, milliseconds) {
  return milliseconds / SECOND / report.units.secondsPerTime;
}

/** A point in time, such as "Tue 5 Jan 2027 14:00", or without a start "840 min". */
function moment(report, time) {
  if (!hasDate(report, time)) return measured(report, 'time', time);
  const date = dateOf(report, time, MINUTE);
  return `${fullDay(date)} ${clockTime(date)}`;
}

/** The same with its seconds, if it has any, or else with all its decimals. */
function exactMoment(report, time) {
  if (!hasDate(report, time)) return measured(report, 'time', time, unrounded);
  const date = dateOf(report, time, SECOND);
  return `${fullDay(date)} ${(date % MINUTE === 0 ? clockTime : clockSeconds)(date)}`;
}

/** The same for a table or a label: without the unit, and without the year of the start. */
function briefMoment(report, time) {
  if (!hasDate(report, time)) return amount(time);
  const date = dateOf(report, time, MINUTE);
  const isThisYear = new Date(date).getUTCFullYear() === new Date(report.start).getUTCFullYear();
  return `${(isThisYear ? shortDay : fullDay)(date)} ${clockTime(date)}`;
}

/** A due time, as `inWords` writes times. Midnight is the end of the day before, 24:00. */
function dueMoment(report, time, inWords) {
  const words = inWords(report, time);
  if (!words.endsWith(' 00:00')) return words;
  return inWords(report, time - timeOfLength(report, MINUTE)).replace('23:59', '24:00');
}

/** Such as "Tue 5 Jan 2027 14:00 to 15:30", or "840 to 930 min". */
function period(report, from, to) {
  if (!hasDate(report, to)) return `${briefMoment(report, from)} to ${moment(report, to)}`;
  const [first, last] = [from, to].map((time) => dateOf(report, time, MINUTE));
  const end = fullDay(first) === fullDay(last) ? clockTime(last) : briefMoment(report, to);
  return `${moment(report, from)} to ${end}`;
}

/** A length of time, such as "2 h 15 min", or without a start "135 min". */
function lengthOf(report, time) {
  if (!hasDate(report, time)) return measured(report, 'time', time);
  const exact = millisecondsIn(report, time) / SECOND;
  if (exact > 0 && exact < 1) return `${exact} s`;
  const parts = (number, large, small) => {
    const [whole, rest] = [Math.floor(number / 60), number % 60];
    if (rest === 0) return `${whole} ${large}`;
    return `${whole === 0 ? '' : `${whole} ${large} `}${rest} ${small}`;
  };
  const seconds = Math.round(exact);
  return seconds < 3600 ? parts(seconds, 'min', 's') : parts(Math.round(exact / 60), 'h', 'min');
}

/** The same for a table or a label, where a number needs no unit. */
function briefLength(report, time) {
  return hasDates(report) ? lengthOf(report, time) : amount(time);
}

/** The title of a column of times, which names the unit unless they are dates. */
function timeTitle(report, title) {
  return hasDates(report) ? title : titled(report, 'time', title);
}

/** A criterion's value, such as "12.5 kWh". With a start, a time is a date or hours and minutes. */
function valueText(report, key, value) {
  const inWords = { moment, length: lengthOf }[quantityOf(report, key).onClock];
  return inWords ? inWords(report, value) : measured(report, key, value);
}

/** A lower bound that is lowered to what the clock shows, so that rounding never overstates it. */
function boundOnClock(report, key, value) {
  const milliseconds = millisecondsIn(report, value);
  if (quantityOf(report, key).onClock === 'moment') {
    return timeOfDate(report, Math.floor((report.start + milliseconds) / MINUTE) * MINUTE);
  }
  const step = [
    [HOUR, MINUTE],
    [SECOND, SECOND],
    [0, 1],
  ].find((pair) => Math.abs(milliseconds) >= pair[0])[1];
  return timeOfLength(report, Math.floor(milliseconds / step) * step);
}
