import { call } from './api.js';
import { byId, html } from './dom.js';
import { printRequest } from './request-text.js';

const form = byId('measurements-form');

/** The file of measurements that was last dropped or opened. */
let table;

export const isTable = (file) => /\.(csv|tsv|k7|(csv|tsv|k7|txt|dat|log)\.gz)$/i.test(file.name) || file.type === 'text/csv';

/** Shows the form. A table does not say which nodes are the base station and the destinations, so the user has to. */
export function askAbout(file) {
  table = file;
  byId('measurements-name').textContent = file.name;
  form.hidden = false;
  form.elements.bs.focus();
}

/** Makes an auction request from the table. The file is sent unchanged, since the service detects its encoding. */
export async function convert(signal) {
  const query = new URLSearchParams(form.elements.columns.value);
  for (const name of ['bs', 'destinations', 'txPowerDbm', 'bsTxPowerDbm', 'exclude', 'where']) {
    if (form.elements[name].value) {
      query.set(name, form.elements[name].value);
    }
  }
  const options = { method: 'POST', headers: { 'Content-Type': 'text/csv' }, body: table, signal };
  const { csi, warnings } = await (await call(`snapshots?${query}`, options)).json();
  const bids = csi.relays.map(({ id }) => ({ relay: id, alpha: 1 }));
  return { text: printRequest({ policy: { mechanism: 'CONSTANT_POWER' }, csi, bids }), tableWarnings: warnings };
}

export function showTableWarnings(warnings = []) {
  byId('measurements-warnings').replaceChildren(...(warnings.length === 0 ? [] : [
    html('strong', {}, 'Warnings about the table'),
    html('ul', {}, warnings.map((warning) => html('li', {}, warning))),
  ]));
}

byId('close-measurements').addEventListener('click', () => (form.hidden = true));
