// What tells a charge from a job's bar, beside its colour.

const BOLT_WIDTH = 6;

function bolt(x, y, fill) {
  return moved(x, y, tag('path', { d: 'M1,-5L-3,1H0L-1,5L3,-1H0Z', fill }));
}

/** A bolt, and the charger's name where there is room. `box` is the bar's middle and size. */
function chargeLabel(activity, box, ink) {
  if (activity.kind !== CHARGE_PARTS.work || box.width < BOLT_WIDTH) return [];
  const width = BOLT_WIDTH + 3 + labelWidth(activity.charger);
  if (width + 4 > box.width) return bolt(box.x, box.y, ink);
  const left = box.x - width / 2;
  const style = { 'font-size': LABEL_SIZE, fill: ink };
  return [
    bolt(left + BOLT_WIDTH / 2, box.y, ink),
    text(left + BOLT_WIDTH + 3, box.y - 0.5, activity.charger, style),
  ];
}

/** The legend's entry for a kind of activity. */
function kindEntry(kind) {
  const paint = Object.values(CHARGE_PARTS).includes(kind) ? CHARGE_PAINT : NEUTRAL_PAINT;
  const height = kind === PARTS.vehicle.lead || kind === CHARGE_PARTS.lead ? 7 : 12;
  const shape = rect(-8, -height / 2, 16, height, barStyle(kind, paint));
  return {
    mark: [shape, kind === CHARGE_PARTS.work ? bolt(0, 0, paint.ink) : []],
    label: kind.name,
  };
}
