// The text on a bar: the job, and as much else as there is room for.

const LABEL_SIZE = 10;
const LABEL_LINE = 11;

/** `box` is the bar's middle and size. */
function barLabel(report, row, activity, box, ink) {
  if (isCharging(activity)) return chargeLabel(activity, box, ink);
  if (activity.kind.isLead || box.width < LABEL_SIZE - 1) return [];
  const label = fittingLabel(report, row, activity, box);
  if (!label) return [];
  const style = {
    'text-anchor': 'middle',
    'font-size': LABEL_SIZE,
    fill: ink,
    transform: label.isUpright ? `rotate(-90 ${pixels(box.x)} ${pixels(box.y)})` : undefined,
  };
  const first = box.y - 0.5 - (LABEL_LINE * (label.lines.length - 1)) / 2;
  return label.lines.map((words, index) => text(box.x, first + LABEL_LINE * index, words, style));
}

/**
 * Tries the whole name, across and then upright, before a part of it. Undefined if nothing fits.
 */
function fittingLabel(report, row, activity, box) {
  const name = report.jobs[activity.job];
  const [across, upright] = [box.width, box.height].map(
    (side) => ((side - 2) * FONT_SIZE) / LABEL_SIZE,
  );
  const mostLines = Math.floor(box.height / LABEL_LINE);
  const lines = wordings(name, barFacts(report, row, activity), across).find(
    (each) => each.length <= mostLines && each.every((words) => textWidth(words) <= across),
  );
  if (lines) return { lines };
  if (textWidth(name) <= upright) return { lines: [name], isUpright: true };
  const part = tellingPart(report.jobs, name, across);
  if (part) return { lines: [part] };
  const uprightPart = upright > across && tellingPart(report.jobs, name, upright);
  return uprightPart ? { lines: [uprightPart], isUpright: true } : undefined;
}

/** What a label may add to the name. A trip leaves out the step, since the operation shows it. */
function barFacts(report, row, activity) {
  const step = row.type === 'machine' ? [stepText(report, activity)] : [];
  return step.concat(speedText(row, activity) ?? []);
}

/** Ways to set the name and facts on lines, from the fullest to the barest. */
function wordings(name, facts, room) {
  const broken = wrapped(name, room);
  // A word that is split over two lines reads as two.
  const keepsWords = wordsOf(broken.join(' ')).length === wordsOf(name).length;
  const nameLines = keepsWords ? broken : [name];
  return d3
    .range(facts.length, 0, -1)
    .map((kept) => facts.slice(0, kept))
    .flatMap((some) => [
      nameLines.concat(some.join(', ')),
      nameLines.concat(some),
      [[name].concat(some).join(', ')],
    ])
    .concat([nameLines]);
}
