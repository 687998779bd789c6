// The charts in the dark theme. They are always drawn in light colours, and a style sheet swaps
// those on a dark screen. So a download or a printed page is light without being drawn again.

const DARK_SCREEN = 'screen and (prefers-color-scheme: dark)';

function setUpDarkCharts() {
  const rules = darkColours().flatMap(([light, dark]) =>
    ['fill', 'stroke'].map(
      (paint) => `:where(.chart [${paint}="${light}"]) { ${paint}: ${dark}; }`,
    ),
  );
  // A server's content security policy forbids a new style element.
  const sheet = document.styleSheets[0];
  sheet.insertRule(`@media ${DARK_SCREEN} { ${rules.join('\n')} }`, sheet.cssRules.length);
}

/** Pairs of a light theme's colour and the one that replaces it in the dark. */
function darkColours() {
  return [
    [PAPER, 'var(--paper)'],
    [INK, 'var(--ink)'],
    [SOFT_INK, 'var(--soft-ink)'],
    [GRID, 'var(--line)'],
    [BAND, 'var(--band)'],
    [CLOSED, 'var(--closed)'],
    [TERM_COLOURS[0], '#2f6db5'],
    [TERM_COLOURS[1], '#77aadd'],
    [TERM_COLOURS[2], '#d0dcf5'],
    [TERM_COLOURS[3], '#bb6677'],
    ...[...RESULT_COLOURS, ALARM].map((colour) => [colour, atLeastAsLight(colour, 62)]),
    ...[...JOB_PAINTS, NEUTRAL_PAINT, CHARGE_PAINT].flatMap(({ fill, edge }) => [
      [fill, barInTheDark(fill)],
      [edge, atLeastAsLight(fill, 62)],
    ]),
  ];
}

function atLeastAsLight(colour, lightness) {
  const { l, a, b } = d3.lab(colour);
  return d3.lab(Math.max(l, lightness), a, b).hex();
}

/** Lightens a dark bar to set it off from the background, but keeps its white text readable. */
function barInTheDark(fill) {
  const { l } = d3.lab(fill);
  return atLeastAsLight(fill, l + 0.5 * (WHITE_INK_BELOW - l));
}
