import { byId, html, numberColumns, table } from './dom.js';
import { clockTime, fixed, words } from './format.js';
import { outcomeTable, warningsOf } from './outcome-tables.js';

const dialog = byId('slot-dialog');
let openNumber;

/** Shows all the assignments of a closed slot, and its settlement. */
export function openSlot(event) {
  openNumber = event.slot;
  dialog.showModal();
  updateOpenSlot(event);
}

export const closeSlot = () => dialog.close();

/** Redraws the dialog if it shows this event's slot, so that a settlement appears as soon as it is made. */
export function updateOpenSlot({ slot, closedAt, bidCount, outcome, settlementTerms, settlement }) {
  if (!dialog.open || slot !== openNumber) {
    return;
  }
  const { mechanism, rules } = outcome.policy;
  const summary = [closedAt && `Closed at ${clockTime(closedAt, { date: true })}`, words(mechanism), `${words(rules)} rules`, `${bidCount} bids`];
  const settles = settlementTerms && outcome.assignments.length > 0;
  byId('slot-title').textContent = `Slot ${slot}`;
  byId('slot-summary').textContent = summary.filter(Boolean).join(' · ');
  byId('slot-outcome').replaceChildren(outcomeTable(outcome), ...warningsOf(outcome));
  byId('slot-settlement').replaceChildren(...(settles ? [html('h2', {}, 'Settlement'), ...settlementOf(settlement)] : []));
}

function settlementOf(settlement) {
  if (!settlement) {
    return [html('p', { class: 'hint' }, 'Nobody is paid until the controller reports what was delivered, or its time to report runs out.')];
  }
  const { settledAt, reported, payments } = settlement;
  const mbps = (rate) => (rate === null ? '–' : fixed(rate, 1));
  const rows = payments.map(({ destination, relay, amountMicros, share, promisedMbps, deliveredMbps, offeredMbps }) =>
    html('tr', { class: share < 1 && 'warning' }, html('th', { scope: 'row' }, destination), html('td', {}, relay),
      numberColumns(fixed(amountMicros / 1e6, 3), ...[promisedMbps, deliveredMbps, offeredMbps].map(mbps), `${fixed(100 * share, 1)}%`)));
  const how = reported ? 'from the controller’s report' : 'in full, because no report came in time';
  return [
    html('p', { class: 'hint' }, `Paid at ${clockTime(Date.parse(settledAt))}, ${how}.`),
    table('Settled payments', ['Destination', 'Relay', 'Paid', 'Promised Mbps', 'Delivered Mbps', 'Offered Mbps', 'Share paid'], 2, rows),
  ];
}

byId('close-slot').addEventListener('click', closeSlot);
// The browser would return the focus to the button that opened the dialog, but a redraw may have replaced that.
dialog.addEventListener('close', () => byId(`open-slot-${openNumber}`)?.focus({ preventScroll: true }));
