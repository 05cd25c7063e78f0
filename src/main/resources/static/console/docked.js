import { html, numberColumns, table } from './dom.js';
import { fixed } from './format.js';

/** The relays that were paid less than in full in these slots, with those that lost the most first. */
export function dockedTable(slots) {
  const byRelay = new Map();
  for (const { outcome, settlement } of slots) {
    settlement?.payments.forEach(({ relay, share }, at) => {
      if (share < 1) {
        const { times, withheld } = byRelay.get(relay) ?? { times: 0, withheld: 0 };
        byRelay.set(relay, { relay, times: times + 1, withheld: withheld + (1 - share) * outcome.assignments[at].payment });
      }
    });
  }
  const rows = [...byRelay.values()].sort((a, b) => b.withheld - a.withheld).map(({ relay, times, withheld }) =>
    html('tr', {}, html('th', { scope: 'row' }, relay), numberColumns(String(times), fixed(withheld, 3))));
  return rows.length ? table('Docked relays', ['Relay', 'Slots', 'Withheld'], 1, rows) : html('p', { class: 'hint' }, 'Nobody.');
}
