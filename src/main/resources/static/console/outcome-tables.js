import { html, numberColumns, table } from './dom.js';
import { brief, fixed, words } from './format.js';

const MEASURES = [
  ['Served', (outcome) => String(outcome.assignments.length)],
  ['Rate, Mbps', (outcome) => fixed(outcome.totals.rateMbps, 1)],
  ['Payments', (outcome) => fixed(outcome.totals.payment)],
  ['Interference cost', (outcome) => fixed(outcome.totals.interferenceCost)],
  ['New links', (outcome) => String(outcome.totals.newLinks)],
  ['BS utility', (outcome) => fixed(outcome.totals.bsUtility)],
  ['With direct links', (outcome) => fixed(outcome.totals.bsUtility + directRevenue(outcome))],
  ['Honesty is best', (outcome) => (outcome.truthful ? 'yes' : 'no')],
];

/** Totals under each rule set, whose headings choose the one on show, and why any was refused. */
export function comparisonTable(outcomes, chosen, onChoose) {
  const columns = [...outcomes].map(([rules, outcome]) => ({ rules, outcome, refused: outcome instanceof Error }));
  const headings = columns.map(({ rules, refused }) => html('label', { class: 'inline' },
    html('input', { type: 'radio', name: 'shown-rules', value: rules, checked: rules === chosen, disabled: refused, change: () => onChoose(rules) }),
    words(rules)));
  const rows = MEASURES.map(([name, measure]) => html('tr', {}, html('th', { scope: 'row' }, name),
    columns.map(({ rules, outcome, refused }) =>
      html('td', { class: rules === chosen ? 'number chosen' : 'number' }, refused ? '–' : measure(outcome)))));
  return [
    table('Totals by rule set', ['Total', ...headings], 1, rows),
    ...columns.filter(({ refused }) => refused).map(({ rules, outcome }) => html('p', { class: 'hint' }, `${words(rules)}: ${outcome.message}`)),
  ];
}

/** A row for each destination, in the request's order. */
export function outcomeTable(request, outcome, onRelay) {
  const results = new Map([...outcome.assignments, ...outcome.unassigned].map((result) => [result.destination, result]));
  const bids = new Map(request.bids.map(({ relay, alpha }) => [relay, alpha]));
  const money = ({ payment, interferenceCost, bsUtility }) => [payment, interferenceCost, bsUtility].map((amount) => fixed(amount, 3));
  const rows = request.csi.destinations.map((destination) => {
    const result = results.get(destination.id);
    const columns = result.reason
      ? html('td', { class: 'prose', colspan: 7 }, html('p', { class: 'reason' }, html('span', { class: 'warning' }, words(result.reason)), ` (${result.detail})`))
      : [
        html('td', { class: 'number' }, html('button', { class: 'link', type: 'button', title: 'Probe this relay', click: () => onRelay(result.relay) }, result.relay),
          result.newLink && html('span', { class: 'new-link', title: 'Not its current relay, so a path must be set up' }, 'new')),
        numberColumns(fixed(result.rateMbps, 1), brief(bids.get(result.relay), 3), result.powerDbm === null ? 'off' : fixed(result.powerDbm, 1), ...money(result)),
      ];
    return html('tr', {}, html('th', { scope: 'row' }, destination.id), numberColumns(result.directRateMbps.toFixed(1)), columns);
  });
  const total = html('tr', { class: 'total' }, html('th', { scope: 'row', colspan: 3 }, 'Total through relays'),
    numberColumns(fixed(outcome.totals.rateMbps, 1), '', '', ...money(outcome.totals)));
  const headings = ['Destination', 'Direct Mbps', 'Relay', 'Relayed Mbps', 'Bid', 'Power, dBm', 'Payment', 'Interference cost', 'BS utility'];
  return table('Result by destination', headings, 1, [...rows, total]);
}

/** Left out, it would make a rule set look worse for sparing a relay where the direct link does nearly as well. */
function directRevenue({ unassigned, policy }) {
  return unassigned.reduce((sum, { directRateMbps }) => sum + policy.revenuePerMbps * directRateMbps, 0);
}
