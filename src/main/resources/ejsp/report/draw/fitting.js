// Fitting text into the room that there is.

/** Widths in Helvetica and Arial, in ems, rounded up. The first pattern that matches counts. */
const LETTER_WIDTHS = [
  [/[ .,:;!/ijlftI']/, 0.28],
  [/[()r\-]/, 0.34],
  [/[ckszvxyJ]/, 0.5],
  [/[mM]/, 0.84],
  [/[W@%…]/, 1.02],
  [/[wABEFKLPSTVXYZ&]/, 0.7],
  [/[A-ZÀ-Þ]/, 0.78],
  [/[ -ſ]/, 0.57],
  [/[\u0180-\u1fff]/, 0.75],
  [/[^\ud800-\udfff]/, 1.02],
  [/[^]/, 1.3],
];
const knownWidths = new Map();

function letterWidth(letter) {
  if (!knownWidths.has(letter)) {
    knownWidths.set(letter, LETTER_WIDTHS.find(([pattern]) => pattern.test(letter))[1]);
  }
  return knownWidths.get(letter);
}

/** Estimates the width, since the command line has no browser to measure it. */
function textWidth(words) {
  return FONT_SIZE * d3.sum(Array.from(words), letterWidth);
}

/** How many of the first letters fit. */
function lettersWithin(letters, room) {
  let width = 0;
  const tooMany = letters.findIndex((letter) => (width += textWidth(letter)) > room);
  return tooMany < 0 ? letters.length : tooMany;
}

/** Breaks at spaces, after hyphens and the like, and inside a word only if it fills a line. */
function wrapped(words, room) {
  const pieces = (words.match(/[^\s\-_/]+[\s\-_/]*|[\s\-_/]+/g) ?? []).flatMap((piece) =>
    textWidth(piece.trim()) <= room ? piece : Array.from(piece),
  );
  const lines = [''];
  pieces.forEach((piece) => {
    const longer = lines.at(-1) + piece;
    if (lines.at(-1) === '' || textWidth(longer.trim()) <= room) lines[lines.length - 1] = longer;
    else lines.push(piece);
  });
  return lines.map((each) => each.trim());
}
