// The names of a chart's rows. None is cut: they wrap, and in a narrow chart stand above the bars.

const NARROW = 600;

function widestName(rows) {
  return 12 + d3.max(rows, (row) => textWidth(row.name));
}

function namesStandAbove(rows, width) {
  return width < NARROW && widestName(rows) > width / 4.5;
}

/** The room for the names left of the bars. */
function nameColumnWidth(rows, width) {
  return namesStandAbove(rows, width) ? 8 : Math.min(width / 4.5, widestName(rows));
}

/**
 * Stacks rows whose bars begin at `left` and need `height`. Each gets the `y` and `height` of its
 * bars' band, and its `label`. `gapAbove` may set a row off from the one before. If the rows are some
 * of `all` that set the room for the names, those also say where the names stand.
 */
function stackedRows(rows, width, left, height, gapAbove, all) {
  const above = namesStandAbove(all ?? rows, width);
  let bottom = 0;
  return rows.map((row, index) => {
    const top = bottom + (gapAbove ? gapAbove(index) : 0);
    const place = above
      ? nameAbove(wrapped(row.name, width - left), left, top, height)
      : nameBeside(wrapped(row.name, left - 10), left, top, height);
    bottom = place.y + place.height / 2;
    return Object.assign({ row, index, top, bottom }, place);
  });
}

function nameAbove(lines, left, top, height) {
  const y = top + LINE_HEIGHT * lines.length + 2 + height / 2;
  return { y, height, label: textLines(left + 2, top + 9, lines) };
}

function nameBeside(lines, left, top, least) {
  const height = Math.max(least, LINE_HEIGHT * lines.length + 6);
  const y = top + height / 2;
  const first = y - (LINE_HEIGHT * (lines.length - 1)) / 2;
  return { y, height, label: textLines(left - 8, first, lines, { 'text-anchor': 'end' }) };
}
