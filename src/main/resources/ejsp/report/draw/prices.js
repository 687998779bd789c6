// The prices of a tariff over time.

/** With more prices than this in view, they cannot be told apart. */
const MOST_PRICE_STEPS = 5000;

const priceNumber = d3.format('.6~r');

/** A tariff means nothing to a shop without power data. */
function hasTariff(report) {
  return report.tariff !== undefined && report.hasPower;
}

function priceAt({ times, prices, period: length }, time) {
  const within = length === undefined ? time : time - Math.floor(time / length) * length;
  return prices[Math.max(0, d3.bisectRight(times, within) - 1)];
}

/** Steps `{start, end, price}` from one time to another. Undefined if they repeat too often. */
function priceSteps(tariff, from, to) {
  const pattern = d3.pairs(tariff.times.concat(tariff.period ?? Infinity));
  const stretches =
    tariff.period === undefined || pattern.length === 1
      ? d3.pairs(tariff.times.concat(Infinity))
      : repeated(pattern, tariff.period, from, to, MOST_PRICE_STEPS);
  if (!stretches) return undefined;
  return cutTo(stretches, from, to).map(([start, end]) => ({
    start,
    end,
    price: priceAt(tariff, (start + end) / 2),
  }));
}

/** The lowest and highest price between two times, or 0 if that is lower or higher. */
function priceRange(tariff, from, to) {
  const prices = priceSteps(tariff, from, to)?.map((step) => step.price) ?? tariff.prices;
  const [low, high] = d3.extent(prices.concat(0));
  return [low, high > low ? high : 1];
}

/** Such as "EUR/kWh". Empty if neither part is known. */
function priceUnit(report) {
  const [currency, energy] = ['cost', 'energy'].map((key) => quantityOf(report, key).unit);
  if (currency) return energy ? `${currency}/${energy}` : `${currency} per unit of energy`;
  return energy ? `per ${energy}` : '';
}

/** Such as "Price 0.12 EUR/kWh". */
function priceText(report, time) {
  const name = time > report.tariff.end ? 'Assumed price' : 'Price';
  return `${name} ${priceNumber(priceAt(report.tariff, time))} ${priceUnit(report)}`.trim();
}

/** Undefined if the prices repeat, or there is only one. */
function priceEndSentence(report) {
  const end = report.tariff.end;
  if (end === undefined) return undefined;
  return `the listed prices end at ${moment(report, end)}, and the last is taken to hold on`;
}
