import { html, numberColumns, table } from './dom.js';
import { brief, fixed, words } from './format.js';

const MEASURES = [
  ['Served', (outcome) => String(outcome.assignments.length)],
  ['Rate, Mbps', (outcome) => fixed(outcome.totals.rateMbps, 1)],
  ['Payments', (outcome) => fixed(outcome.totals.payment)],
  ['Interference cost', (outcome) => fixed(outcome.totals.interferenceCost)],
  ['New links', (outcome) => String(outcome.totals.newLinks)],
  ['BS utility', (outcome) => fixed(outcome.totals.bsUtility)],
  ['…with direct links', (outcome) => fixed(outcome.totals.bsUtility + directRevenue(outcome))],
  ['Honesty is best', (outcome) => (outcome.truthful ? 'yes' : 'no')],
];

/** A table with a column of totals for each rule set, headed by a radio button. Notes below it say why any rule set was refused. */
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

/**
 * A table with a row for each destination. Given the request, it follows that order, shows the bids, and calls `onRelay`
 * when a relay is chosen. A stored slot is shown without its request, because its bids are sealed.
 */
export function outcomeTable(outcome, request, onRelay) {
  const results = new Map([...outcome.assignments, ...outcome.unassigned].map((result) => [result.destination, result]));
  const bids = new Map(request?.bids.map(({ relay, alpha }) => [relay, Number(alpha)]));
  const amount = (field, decimals) => ({ text: (result) => fixed(result[field], decimals), total: fixed(outcome.totals[field], decimals) });
  // The payment comes first, so that a phone shows it without scrolling sideways.
  const columns = [
    { heading: 'Payment', ...amount('payment', 3) },
    { heading: 'Relayed Mbps', ...amount('rateMbps', 1) },
    ...(request ? [{ heading: 'Bid', text: ({ relay }) => brief(bids.get(relay), 3) }] : []),
    { heading: 'Power, dBm', text: ({ powerDbm }) => (powerDbm === null ? 'off' : fixed(powerDbm, 1)) },
    { heading: 'Interference cost', ...amount('interferenceCost', 3) },
    { heading: 'BS utility', ...amount('bsUtility', 3) },
  ];
  const relayCell = ({ relay, newLink }) => html('td', { class: 'number' },
    onRelay ? html('button', { class: 'link', type: 'button', title: 'Probe this relay', click: () => onRelay(relay) }, relay) : relay,
    newLink && html('span', { class: 'new-link', title: 'Not its current relay, so a path must be set up' }, 'new'));
  const reasonCell = ({ reason, detail }) => html('td', { class: 'prose', colspan: columns.length + 1 },
    html('p', { class: 'reason' }, html('span', { class: 'warning' }, words(reason)), ` (${detail})`));
  const rows = (request?.csi.destinations.map(({ id }) => results.get(id)) ?? [...results.values()]).map((result) =>
    html('tr', {}, html('th', { scope: 'row' }, result.destination), numberColumns(result.directRateMbps?.toFixed(1) ?? '–'),
      result.reason ? reasonCell(result) : [relayCell(result), numberColumns(...columns.map(({ text }) => text(result)))]));
  const totals = html('tr', { class: 'total' }, html('th', { scope: 'row', colspan: 3 }, 'Total through relays'),
    numberColumns(...columns.map(({ total }) => total)));
  return table('Result by destination', ['Destination', 'Direct Mbps', 'Relay', ...columns.map(({ heading }) => heading)], 1, [...rows, totals]);
}

export const warningsOf = (outcome) =>
  outcome.warnings.map((warning) => html('p', { class: 'hint' }, html('span', { class: 'warning' }, 'Warning: '), warning));

/**
 * The revenue from destinations that have no relay. Without it, a rule set would look worse for hiring nobody where the
 * direct link does nearly as well.
 */
function directRevenue({ unassigned, policy }) {
  return unassigned.reduce((sum, { directRateMbps }) => sum + policy.revenuePerMbps * directRateMbps, 0);
}
