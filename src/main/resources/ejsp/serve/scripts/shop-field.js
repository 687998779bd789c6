// Choosing or dropping a shop's file. The server reads it at once, to name any faults.

import { Refusal, ask } from './api.js';
import { byId, count, element, showLines } from './dom.js';

let latest;

/** `onRead` gets the file and its outline. While it is read, or if it is refused, it has none. */
export function setUpShopField(onRead) {
  const input = byId('file');
  const take = (file) => readShop(file, onRead);
  byId('choose').addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    if (input.files.length > 0) take(input.files[0]);
    // So that the same file can be chosen again once it is corrected.
    input.value = '';
  });
  const highlight = (isOn) => document.body.classList.toggle('dragging', isOn);
  document.addEventListener('dragover', (event) => {
    event.preventDefault();
    highlight(true);
  });
  document.addEventListener('dragleave', () => highlight(false));
  document.addEventListener('drop', (event) => {
    event.preventDefault();
    highlight(false);
    const { files } = event.dataTransfer;
    if (files.length === 1) take(files[0]);
    if (files.length > 1) showLines('shop-faults', 'Too many files', ['Drop one at a time.']);
  });
  return take;
}

export function clearShopField() {
  latest = undefined;
  byId('shop-read').replaceChildren();
  showLines('shop-faults', '', []);
  showLines('shop-warnings', '', []);
}

async function readShop(file, onRead) {
  clearShopField();
  latest = file;
  onRead(file);
  byId('shop-read').textContent = `Reading ${file.name} …`;
  const answer = await ask('POST', '/outline', [['shop', file]]).catch((error) => error);
  // Another file may have been chosen meanwhile.
  if (latest !== file) return;
  clearShopField();
  if (answer instanceof Error) {
    if (!(answer instanceof Refusal)) throw answer;
    const advice = answer.status === 422 ? '. Correct it, and choose it again' : '';
    showLines('shop-faults', `${file.name} cannot be used${advice}`, withoutName(answer, file));
    return;
  }
  byId('shop-read').append(element('b', {}, file.name), `: ${answer.size}`);
  showLines('shop-warnings', count(answer.warnings.length, 'warning'), answer.warnings);
  onRead(file, answer);
}

function withoutName({ faults }, { name }) {
  return faults.map((fault) =>
    fault.startsWith(`${name}: `) ? fault.slice(name.length + 2) : fault,
  );
}
