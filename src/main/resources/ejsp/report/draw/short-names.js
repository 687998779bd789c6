// Shortens a name that is too long for its bar, so that it cannot be taken for another name.

/** The part of a name that tells it from the other `names` and fits. Undefined if there is none. */
function tellingPart(names, name, room) {
  const parts = [startOf(name, room), endOf(name, room)].concat(wordParts(name, room));
  const isOwn = (part) => names.every((other) => other === name || !other[part.test](part.letters));
  // Half a number reads as another number, so it is the last resort.
  return parts
    .filter((part) => !part.splitsNumber)
    .concat(parts.filter((part) => part.splitsNumber).reverse())
    .find((part) => part.letters !== '' && textWidth(part.label) <= room && isOwn(part))?.label;
}

/**
 * The longest start of a name that fits. Like every part, it has its `letters`, the `label` to
 * show, and as `test` the name of the string method that finds those letters in another name.
 */
function startOf(name, room) {
  const all = Array.from(name);
  const cut = lettersWithin(all, room - textWidth('…'));
  const letters = all.slice(0, cut).join('').trim();
  return { letters, label: `${letters}…`, test: 'startsWith', splitsNumber: inNumber(all, cut) };
}

function endOf(name, room) {
  const all = Array.from(name);
  const cut = all.length - lettersWithin(all.slice().reverse(), room - textWidth('…'));
  const end = all.slice(cut).join('').trim();
  // The last letter or two of a word tell a reader nothing.
  const letters = /^[a-z]{1,2}$/.test(end) && /\S/.test(all[cut - 1]) ? '' : end;
  return { letters, label: `…${letters}`, test: 'endsWith', splitsNumber: inNumber(all, cut) };
}

/** The parts made of a single word: first the whole words, and then the start of each. */
function wordParts(name, room) {
  const words = wordsOf(name);
  return words
    .map((word) => ({ letters: word, label: `…${word}…` }))
    .concat(words.map((word) => startOf(word, room)).filter((part) => !part.splitsNumber))
    .map((part) => Object.assign(part, { test: 'includes' }));
}

function wordsOf(name) {
  return name.split(/[\s\-_/]+/).filter(Boolean);
}

function inNumber(letters, cut) {
  return /^\d\d$/.test(letters[cut - 1] + letters[cut]);
}
