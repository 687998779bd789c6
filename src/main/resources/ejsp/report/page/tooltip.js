// The box that follows the pointer.

const byId = (id) => document.getElementById(id);

function showTooltip(event, lines) {
  const tooltip = byId('tooltip');
  d3.select(tooltip)
    .selectAll('div')
    .data(lines)
    .join('div')
    .text((words) => words);
  tooltip.hidden = false;
  const { width, height } = tooltip.getBoundingClientRect();
  const left = Math.min(event.clientX + 14, document.documentElement.clientWidth - width - 4);
  const fitsBelow = event.clientY + 18 + height < window.innerHeight;
  tooltip.style.left = `${Math.max(4, left)}px`;
  tooltip.style.top = `${fitsBelow ? event.clientY + 18 : event.clientY - 12 - height}px`;
}

function hideTooltip() {
  byId('tooltip').hidden = true;
}

/** `describe` gives the lines for a mouse event, or nothing. A tap counts as a mouse move. */
function addTooltip(element, describe) {
  element.addEventListener('mousemove', (event) => {
    const lines = describe(event);
    if (lines) showTooltip(event, lines);
    else hideTooltip();
  });
  element.addEventListener('mouseleave', hideTooltip);
  window.addEventListener('touchmove', hideTooltip);
}
