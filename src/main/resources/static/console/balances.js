import { get, pause } from './api.js';
import { byId, html, numberColumns, onSubmit, showProblem, showTable, table } from './dom.js';

/** Each balance costs a call, so only the latest winners are kept up to date. */
const MOST_WINNERS = 20;
const REFRESH_MILLIS = 500;

const form = byId('balance-form');
const problem = byId('balance-problem');

/** The relays that won recently, with the latest winner last. */
const winners = new Set();
const lookedUp = new Set();
const stale = new Set();
const balances = new Map();
let refreshing = false;

export function resetBalances() {
  [winners, lookedUp, stale, balances].forEach((kept) => kept.clear());
  render();
}

export function noteWinners(relays) {
  for (const relay of relays) {
    winners.delete(relay);
    winners.add(relay);
    stale.add(relay);
  }
  [...winners].slice(0, -MOST_WINNERS).forEach((relay) => winners.delete(relay));
  refresh();
}

const isListed = (relay) => winners.has(relay) || lookedUp.has(relay);
const balanceOf = (relay) => get(`relays/${encodeURIComponent(relay)}/balance`);

async function refresh() {
  if (refreshing) {
    return;
  }
  refreshing = true;
  try {
    while (stale.size > 0) {
      await pause(REFRESH_MILLIS);
      const due = [...stale].filter(isListed);
      stale.clear();
      (await Promise.all(due.map(balanceOf))).forEach((balance) => balances.set(balance.relay, balance));
      showProblem(problem);
      render();
    }
  } catch (error) {
    [...winners, ...lookedUp].forEach((relay) => stale.add(relay));
    showProblem(problem, error);
  }
  refreshing = false;
}

function render() {
  [...balances.keys()].filter((relay) => !isListed(relay)).forEach((relay) => balances.delete(relay));
  const rows = [...balances.values()].sort((a, b) => b.earnedMicros - a.earnedMicros).map(({ relay, slotsWon, earnedMicros }) =>
    html('tr', { class: lookedUp.has(relay) && 'chosen' }, html('th', { scope: 'row' }, relay), numberColumns(String(slotsWon), (earnedMicros / 1e6).toFixed(6))));
  showTable(byId('balances'), rows.length ? table('Balances', ['Relay', 'Slots won', 'Earned'], 1, rows) : '');
}

onSubmit(form, async () => {
  try {
    const balance = await balanceOf(form.elements.relay.value.trim());
    lookedUp.add(balance.relay);
    balances.set(balance.relay, balance);
    form.reset();
    showProblem(problem);
    render();
  } catch (error) {
    showProblem(problem, error);
  }
});
