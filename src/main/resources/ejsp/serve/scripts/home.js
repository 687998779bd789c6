// The first page: a new plan, under the running schedule and above the earlier runs.

import { send } from './api.js';
import { attempt, byId, showLines } from './dom.js';
import { offerObjectives, onSubmit } from './order-form.js';
import { setUpRunList } from './run-list.js';
import { setUpShopField } from './shop-field.js';

let shop;

const take = setUpShopField((file, outline) => {
  shop = file;
  byId('order').hidden = !outline;
  showLines('faults', '', []);
  if (outline) offerObjectives(outline);
});

for (const button of document.querySelectorAll('[data-example]')) {
  const name = button.dataset.example;
  button.addEventListener('click', () =>
    attempt('shop-faults', 'The example cannot be loaded', async () => {
      take(new File([await (await send('GET', `/assets/${name}`)).blob()], name));
    }),
  );
}

byId('time-limit').value = 10;
onSubmit('/api/runs', () => [['shop', shop]]);
setUpRunList();
