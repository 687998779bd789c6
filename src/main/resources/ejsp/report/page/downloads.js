// The download buttons.

function setUpDownloads({ report }) {
  for (const button of document.querySelectorAll('[data-file]')) {
    button.addEventListener('click', () => download(report, button.dataset.file));
  }
}

function download(report, file) {
  const type = file.endsWith('.svg') ? 'image/svg+xml' : 'text/csv';
  saveAs(new Blob([exportFile(report, file)], { type }), downloadName(report, file));
}

function saveAs(blob, name) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  // The browser reads the data some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** Such as "example-17-gantt.svg", so that the files of two schedules do not mix. */
function downloadName(report, file) {
  const schedule = report.schedules[report.selected];
  const shop = report.shop
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .slice(0, 60)
    .split(' ');
  const result = report.results.length > 1 ? [schedule.result + 1] : [];
  const which = file.startsWith('front') ? [] : [...result, schedule.number];
  return [...shop, ...which, file].filter(Boolean).join('-');
}
