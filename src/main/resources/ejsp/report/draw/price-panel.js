// The price over time, which stands above the power and shares its time axis.

const PRICE_PANEL = { top: 20, bottom: 110, height: 122 };
const PRICE_LINE = { fill: 'none', stroke: INK, 'stroke-width': 1.5 };
const PRICE_END_LINE = { stroke: ALARM, 'stroke-width': 1.5, 'stroke-dasharray': '5 3' };

/** Takes the view's `priceRange`, which stays while one zooms. */
function priceScale(range) {
  return d3.scaleLinear(range, [PRICE_PANEL.bottom, PRICE_PANEL.top]).nice(3);
}

function priceTicks(range) {
  return ticksOf(priceScale(range), 28);
}

/** `bottom` is that of the whole plot, down to which the end of the prices is marked. */
function pricePanel(report, view, x, bottom) {
  const y = priceScale(view.priceRange);
  const [left, right] = x.range();
  const unit = priceUnit(report);
  const end = report.tariff.end;
  const showsEnd = x.domain()[0] <= end && end <= x.domain()[1];
  return [
    leftAxis(y, left, right, '', priceTicks(view.priceRange)),
    text(headingLeft(report, x), 8, unit ? `Price (${unit})` : 'Price'),
    line(left, y(0), right, y(0), { stroke: NEUTRAL }),
    priceLines(report.tariff, x, y),
    showsEnd
      ? line(
          x(end),
          PRICE_PANEL.top,
          x(end),
          bottom,
          Object.assign({ 'data-prices-end': '' }, PRICE_END_LINE),
        )
      : [],
  ];
}

/** The line is dotted where no price is listed. Prices that change too often become a band. */
function priceLines(tariff, x, y) {
  const [from, to] = x.domain();
  if (!priceSteps(tariff, from, to)) {
    const [low, high] = d3.extent(tariff.prices);
    return boxes([[from, to]], x, y(high), y(low), { fill: CLOSED });
  }
  const listed = Math.max(from, Math.min(to, tariff.end ?? to));
  const draw = (start, end, style) => {
    const corners = priceSteps(tariff, start, end).map(
      (step) => `${pixels(x(step.start))},${pixels(y(step.price))}H${pixels(x(step.end))}`,
    );
    const d = `M${corners.join('L')}`;
    return corners.length === 0 ? [] : tag('path', Object.assign({ d }, PRICE_LINE, style));
  };
  return [
    draw(from, listed, { 'data-price': '' }),
    draw(listed, to, { 'stroke-dasharray': '2 3' }),
  ];
}

function priceKey(report, x) {
  const end = priceEndSentence(report);
  const isReached = report.tariff.end <= x.domain()[1];
  return [
    priceSteps(report.tariff, x.domain()[0], x.domain()[1])
      ? { mark: line(-8, 0, 8, 0, PRICE_LINE), label: 'price' }
      : { mark: swatch(CLOSED), label: 'the price changes too often to draw' },
    end && { mark: isReached ? line(0, -8, 0, 8, PRICE_END_LINE) : [], label: end },
  ].filter(Boolean);
}
