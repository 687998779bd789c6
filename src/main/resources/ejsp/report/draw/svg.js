// Builds SVG as text. Every name goes through `escaped`, so that none can become markup.

const FONT_SIZE = 12;
const LINE_HEIGHT = 14;

function escaped(words) {
  return String(words)
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\u0000-\u001f\ufffe\uffff]/g, ' '); // XML forbids these even when escaped.
}

function pixels(value) {
  return Math.round(value * 100) / 100;
}

/** `content` is markup, or lists of it. An undefined attribute is left out. */
function tag(name, attributes, content) {
  const pairs = Object.keys(attributes)
    .filter((key) => attributes[key] !== undefined)
    .map((key) => {
      const value = attributes[key];
      return ` ${key}="${typeof value === 'number' ? pixels(value) : escaped(value)}"`;
    })
    .join('');
  if (content === undefined) return `<${name}${pairs}/>`;
  return `<${name}${pairs}>${joined(content)}</${name}>`;
}

function joined(content) {
  return Array.isArray(content) ? content.map(joined).join('') : content;
}

/**
 * `y` is the middle of the letters. It is shifted here, since drawing programs disagree on SVG's
 * own baseline settings.
 */
function text(x, y, words, style) {
  return tag('text', Object.assign({ x, y: y + 4 }, style), escaped(words));
}

function rect(x, y, width, height, style) {
  return tag('rect', Object.assign({ x, y, width, height }, style));
}

function line(x1, y1, x2, y2, style) {
  return tag('line', Object.assign({ x1, y1, x2, y2 }, style));
}

function moved(x, y, content) {
  return tag('g', { transform: `translate(${pixels(x)},${pixels(y)})` }, content);
}

/** A whole drawing, from a chart's `{height, title, content}`. */
function svg(width, chart) {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height: chart.height,
    viewBox: `0 0 ${width} ${pixels(chart.height)}`,
    role: 'img',
    'aria-label': chart.title,
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    fill: INK,
  };
  return tag('svg', attributes, [rect(0, 0, width, chart.height, { fill: PAPER }), chart.content]);
}

/** `y` is the middle of the first line. */
function textLines(x, y, lines, style) {
  return lines.map((words, index) => text(x, y + LINE_HEIGHT * index, words, style));
}

/** A sentence in the place of a chart that would be empty. */
function notice(title, words, width) {
  const lines = wrapped(words, width - 8);
  return { title, height: LINE_HEIGHT * lines.length + 10, content: textLines(4, 12, lines) };
}
