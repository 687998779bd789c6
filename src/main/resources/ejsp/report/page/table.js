// Fills the page's tables. Cells are set as text, so no name can become markup.

/** Each column is a field: a `title`, a function `cell` of a line, and perhaps `isNumber`. */
function fillTable(id, columns, lines) {
  fillRows(d3.select(`#${id} thead tr`), d3.select(`#${id} tbody`), columns, lines);
}

function fillRows(header, body, columns, lines) {
  const fill = (row, kind, words) =>
    row
      .selectAll(kind)
      .data((line) => columns.map((column) => ({ column, line })))
      .join(kind)
      .classed('number', ({ column }) => column.isNumber)
      .text(words);
  fill(header, 'th', ({ column }) => column.title);
  fill(body.selectAll('tr').data(lines).join('tr'), 'td', ({ column, line }) => column.cell(line));
}

/** `timeOf` gives a line's time, or undefined for an empty cell. `inWords` writes it. */
function timeField(report, title, timeOf, inWords = (time) => briefMoment(report, time)) {
  const cell = (line) => (timeOf(line) === undefined ? '' : inWords(timeOf(line)));
  return { title: timeTitle(report, title), isNumber: true, cell };
}

function lengthField(report, title, timeOf) {
  return timeField(report, title, timeOf, (time) => briefLength(report, time));
}
