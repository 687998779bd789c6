// The shading of the part of a plot in which no schedule can lie.

const RULED_OUT = { fill: GRID, 'data-ruled-out': '' };

/** Results with other fleets or deadlines have other bounds, so then nothing is shaded. */
function hasOneSetOfBounds(report) {
  return report.results.every((result) => haveSameTerms(result, report.results[0]));
}

/** Each corner rules out all that is lower in both criteria of the pair. */
function ruledOutCorners(report, pair) {
  if (!hasOneSetOfBounds(report)) return [];
  const edges = pair.flatMap((key, axis) =>
    nearBounds(report, key).map(({ value }) => (axis ? [Infinity, value] : [value, Infinity])),
  );
  const steps = report.results
    .flatMap((result) => result.floor)
    .map((step) => pair.map((key) => step[key]))
    .filter((corner) => !corner.includes(undefined));
  return edges.concat(steps);
}

/** One outline for all corners, since rectangles side by side would show their seams. */
function ruledOutArea(report, pair, x, y) {
  const [[left, right], [bottom, top]] = [x.domain(), y.domain()];
  const boxes = ruledOutCorners(report, pair)
    .filter(([across, up]) => across > left && up > bottom)
    .map(([across, up]) => [x(Math.min(across, right)), y(Math.min(up, top))].map(pixels))
    .map(([across, up]) => `M${pixels(x(left))} ${pixels(y(bottom))}H${across}V${up}H${pixels(x(left))}Z`);
  return boxes.length === 0 ? [] : tag('path', Object.assign({ d: boxes.join('') }, RULED_OUT));
}

function ruledOutKey(report, pairs) {
  if (!pairs.some((pair) => showsRuledOut(report, pair))) return [];
  const proviso = boundProviso(report, report.results[0]);
  return { mark: rect(-6, -6, 12, 12, { fill: GRID }), label: `no schedule can lie here${proviso}` };
}

function showsRuledOut(report, pair) {
  const [x, y] = pair.map((key) => criterionScale(report, key, [0, 1]));
  return ruledOutArea(report, pair, x, y).length > 0;
}
