// Reads a span of time as people type it. Each reader gives `{value}`, or `{fault}` with a remedy.

const CLOCK_UNITS = [
  { name: 'h', seconds: 3600, spelling: /^(h|hrs?|hours?)$/ },
  { name: 'min', seconds: 60, spelling: /^(m|mins?|minutes?)$/ },
  { name: 's', seconds: 1, spelling: /^(s|secs?|seconds?)$/ },
  { name: 'ms', seconds: 0.001, spelling: /^(ms|milliseconds?)$/ },
];

/** Reads any of the forms below, and gives the value in the shop's unit of time. */
function readTime(units, typed) {
  const words = typed.trim().toLowerCase().replace(/\s+/g, ' ');
  const [, number, rest] = /^([\d.,' ]*)(.*)$/.exec(words);
  if (rest === '' || isShopUnit(units, rest)) return readNumber(number.trim()) ?? notATime(units);
  const reading = words.includes(':') ? readClock(units, words) : readParts(words);
  if (!reading) return notATime(units);
  if (units.secondsPerTime === undefined) {
    const why = units.time
      ? `The length of 1 ${units.time} is not known`
      : 'The shop states no unit of time';
    return { fault: `${why}, so hours and minutes mean nothing here. Type a plain number.` };
  }
  return reading.fault ? reading : { value: reading.value / units.secondsPerTime };
}

function isShopUnit(units, word) {
  const singular = (unit) =>
    unit
      .trim()
      .toLowerCase()
      .replace(/(..)s$/, '$1');
  return Boolean(units.time) && singular(word) === singular(units.time);
}

function clockUnit(word) {
  return CLOCK_UNITS.find((unit) => unit.spelling.test(word));
}

function notATime(units) {
  const forms = units.secondsPerTime ? '150, 2:30:00, 2 h 30 or 150 min' : '150 or 12.5';
  return { fault: `That is not read as a time. Type it like ${forms}.` };
}

/**
 * Reads a number with a decimal point or comma, and perhaps with separators of thousands. Undefined
 * if the text is no number.
 */
function readNumber(digits) {
  // 1,250 and 1.250 may be thousands or decimals. 1.125 is taken as a decimal, because the page
  // writes such numbers itself.
  if (/^[1-9]\d{0,2}(,\d{3}|\.\d\d0)$/.test(digits)) {
    const [whole, part] = digits.split(/[.,]/);
    const decimal = Number(`${whole}.${part}`);
    return { fault: `${digits} could mean ${whole}${part} or ${decimal}. Type one of those.` };
  }
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return { value: Number(digits.replace(',', '.')) };
  const grouped = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  if (!grouped) return undefined;
  return { value: Number(`${grouped[1].replace(/\D/g, '')}.${grouped[3] ?? 0}`) };
}

/** Reads "2:30", "2:30:15" or "2:30 min" as seconds. Undefined for any other form. */
function readClock(units, words) {
  const match = /^(\d+):([0-5]\d)(?::([0-5]\d))? ?([a-z]*)$/.exec(words);
  if (!match) return undefined;
  const [, first, second, third, word] = match;
  const unit = clockUnit(word || 'h');
  if (!unit || unit.seconds < (third ? 3600 : 60)) return undefined;
  if (!word && !third && units.secondsPerTime <= 1) {
    return { fault: `${words} could be hours or minutes. Type ${words} h or ${words} min.` };
  }
  return {
    value: unit.seconds * Number(first) + (unit.seconds / 60) * Number(second) + Number(third ?? 0),
  };
}

/** Reads "150 min", "2h 30" or "1 h 2 min 3 s" as seconds. Undefined for any other form. */
function readParts(words) {
  const parts = words.match(/[\d.,]+ ?[a-z]+ ?|\d\d?$/g);
  if (!parts || parts.join('') !== words) return undefined;
  let seconds = 0;
  let before = Infinity;
  for (let part of parts) {
    let [, digits, word] = /^([\d.,]+) ?([a-z]*)/.exec(part);
    let number = readNumber(digits);
    if (!number || number.fault) return number;
    // A last number without a unit counts sixtieths of the unit before it.
    let size = word ? clockUnit(word)?.seconds : before / 60;
    if (!(size < before && size * number.value < before && (word || size >= 1))) return undefined;
    seconds += size * number.value;
    before = size;
  }
  return { value: seconds };
}

/** Such as "150 min (2 h 30 min)", so that the reader sees if the time was misread. */
function timeInBothForms(report, time) {
  const plain = measured(report, 'time', time, unrounded);
  const { secondsPerTime } = report.units;
  if (secondsPerTime === undefined) return plain;
  const milliseconds = Math.round(1000 * time * secondsPerTime);
  const amounts = [
    Math.floor(milliseconds / 3.6e6),
    Math.floor(milliseconds / 6e4) % 60,
    (milliseconds % 6e4) / 1000,
  ];
  const spelled = amounts
    .flatMap((value, index) => (value > 0 ? `${value} ${CLOCK_UNITS[index].name}` : []))
    .join(' ');
  return spelled === '' || spelled === plain ? plain : `${plain} (${spelled})`;
}
