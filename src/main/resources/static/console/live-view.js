import { get, latestOnly, pause } from './api.js';
import { noteWinners, resetBalances } from './balances.js';
import { COLOURS, drawChartCards } from './chart.js';
import { byId, html, numberColumns, showProblem, showTable, table } from './dom.js';
import { dockedTable } from './docked.js';
import { follow } from './event-stream.js';
import { clockTime, fixed, words } from './format.js';
import { closeSlot, openSlot, updateOpenSlot } from './slot-dialog.js';

const MOST_SLOTS = 50;
const MOST_PAIRS_NAMED = 2;
const CELL_POLL_MILLIS = 3000;

/** Slots can close far faster than a page can be drawn, so the page is redrawn at most this often. */
const REDRAW_MILLIS = 250;

const [choice, status, problem] = ['live-cell', 'live-status', 'live-problem'].map(byId);
const nextVisit = latestOnly();
const nextStream = latestOnly();

/** Maps the number of each recent slot to its latest event, with `closedAt` in milliseconds. The oldest event comes first. */
let slots = new Map();
let followed;
let stale = false;

export const liveView = {
  enter() {
    followed = null;
    showProblem(problem);
    render([]);
    watchCells(nextVisit());
  },
  leave() {
    nextVisit();
    nextStream();
    closeSlot();
  },
};

async function watchCells(signal) {
  while (!signal.aborted) {
    try {
      offer(await listCells(signal));
    } catch (error) {
      // While a cell is followed, its status line already reports an outage.
      if (!signal.aborted && !(followed && error.mayPass)) {
        showProblem(problem, error);
      }
    }
    await pause(CELL_POLL_MILLIS);
  }
}

async function listCells(signal) {
  const cells = [];
  let after = '';
  do {
    const page = await get(`cells?limit=1000&after=${encodeURIComponent(after)}`, signal);
    cells.push(...page.items.map(({ cell }) => cell));
    after = page.next;
  } while (after);
  return cells;
}

function offer(cells) {
  const chosen = choice.value;
  if (String(cells) !== String([...choice.options].map(({ value }) => value))) {
    choice.replaceChildren(...cells.map((cell) => new Option(cell, cell, false, cell === chosen)));
  }
  choice.disabled = cells.length === 0;
  if (cells.length === 0) {
    showProblem(problem);
    status.textContent = 'There are no cells yet. One appears here once a controller creates it. '
      + 'To try it, run “java -jar relay-auctioneer.jar demo”.';
  } else if (choice.value !== followed) {
    followCell();
  }
}

function followCell() {
  const cell = (followed = choice.value);
  const signal = nextStream();
  slots = new Map();
  resetBalances();
  showProblem(problem);
  render([]);
  keepDrawing(signal);
  // A slot has up to three events: it opens, it closes, and it is settled.
  follow(`cells/${encodeURIComponent(cell)}/events?recent=${3 * MOST_SLOTS}`, signal, {
    onEvent: record,
    onConnection: (open) => (status.textContent = open ? `Following ${cell}.` : 'The connection is lost. Trying again…'),
  }).catch((error) => {
    status.textContent = 'Stopped.';
    showProblem(problem, error);
  });
}

function record(update) {
  const event = { ...update, closedAt: update.closedAt && Date.parse(update.closedAt) };
  slots.delete(event.slot);
  slots.set(event.slot, event);
  if (slots.size > MOST_SLOTS) {
    slots.delete(slots.keys().next().value);
  }
  noteWinners(event.outcome?.assignments.map(({ relay }) => relay) ?? []);
  updateOpenSlot(event);
  stale = true;
}

let usesMouse = false;
byId('slots').addEventListener('pointerover', ({ pointerType }) => (usesMouse = pointerType === 'mouse'));

async function keepDrawing(signal) {
  while (!signal.aborted) {
    // Rows move down as slots arrive, so they are held still while the user aims at a slot's number.
    // On a touch screen a tap leaves :hover set, so that does not count.
    const aiming = usesMouse && byId('slots').querySelector('tbody th:hover');
    if (stale && !aiming) {
      stale = false;
      render([...slots.values()].sort((a, b) => a.slot - b.slot));
    }
    await pause(REDRAW_MILLIS);
  }
}

function render(recent) {
  const closed = recent.filter(({ outcome }) => outcome);
  const settles = closed.some(({ settlementTerms }) => settlementTerms);
  drawPlots(closed.filter(({ closedAt }) => closedAt).sort((a, b) => a.closedAt - b.closedAt), settles);
  const headings = ['Closed at', 'Slot', 'State', 'Relay → destination', 'Bids', 'Served',
    ...(settles ? ['Promised Mbps', 'Delivered', 'Payments', 'Paid'] : ['Mbps', 'Payments', 'BS utility'])];
  byId('docked-card').hidden = !settles;
  showTable(byId('docked'), dockedTable(closed));
  showTable(byId('slots'), recent.length === 0
    ? html('p', { class: 'hint' }, 'No slots yet.')
    : table('Recent slots', headings, 4, recent.reverse().map((event) => slotRow(event, settles))));
}

function drawPlots(closed, settles) {
  const line = (label, colour, field) => ({ label, colour: COLOURS[colour], values: closed.map(({ outcome }) => outcome.totals[field]) });
  const byTime = { xLabel: 'Closed at', xAxis: 'time', xs: closed.map(({ closedAt }) => closedAt), height: 180 };
  // This line is dashed so that the promised rate shows through where the two are equal.
  const delivered = { label: 'Delivered', colour: COLOURS[1], dash: [5, 5], values: closed.map(deliveredMbps) };
  drawChartCards(byId('live-plots'), closed.length === 0 ? [] : [
    { ...byTime, title: 'Mbps through relays', lines: [line('Promised', 0, 'rateMbps'), ...(settles ? [delivered] : [])] },
    { ...byTime, title: settles ? 'Money, if all is delivered' : 'Money', lines: [line('BS utility', 2, 'bsUtility'), line('Payments', 1, 'payment')] },
  ]);
}

const sumOf = ({ payments }, field) => payments.reduce((sum, payment) => sum + payment[field], 0);

/** The total rate that was delivered, or null until the controller has reported it. */
const deliveredMbps = ({ settlement }) => (settlement?.reported ? sumOf(settlement, 'deliveredMbps') : null);

function settlementColumns(event) {
  const { outcome: { assignments, totals }, settlement, settlementTerms } = event;
  if (!settlement) {
    const waits = settlementTerms && assignments.length > 0;
    return [waits ? 'awaited' : '–', fixed(totals.payment, 3), waits ? '–' : fixed(totals.payment, 3)];
  }
  return [settlement.reported ? fixed(deliveredMbps(event), 1) : 'no report', fixed(totals.payment, 3), fixed(sumOf(settlement, 'amountMicros') / 1e6, 3)];
}

function slotRow(event, settles) {
  const { slot, state, closesAt, closedAt, bidCount, outcome, problem: failure } = event;
  // The row may be older than the slot's latest event, so the button looks that up.
  const opener = outcome && html('button', { id: `open-slot-${slot}`, class: 'link', type: 'button', click: () => openSlot(slots.get(slot) ?? event) }, String(slot));
  const start = [
    html('td', {}, closedAt ? clockTime(closedAt) : ''),
    html('th', { scope: 'row' }, opener ?? String(slot)),
    html('td', { class: failure && 'warning' }, event.settlement ? 'Settled' : words(state)),
  ];
  if (!outcome) {
    const waiting = closesAt ? `Takes bids until ${clockTime(Date.parse(closesAt))}` : 'Takes bids';
    return html('tr', {}, start, html('td', { class: 'prose', colspan: settles ? 7 : 6 }, failure?.detail ?? waiting));
  }
  const { assignments, unassigned, totals } = outcome;
  const pairs = assignments.slice(0, MOST_PAIRS_NAMED).map(({ relay, destination, newLink }) => `${relay}\u00a0→\u00a0${destination}${newLink ? '\u00a0(new)' : ''}`).join(', ');
  const unnamed = assignments.length - MOST_PAIRS_NAMED;
  return html('tr', {}, start, html('td', { class: 'prose' }, pairs, unnamed > 0 && ` and ${unnamed} more`),
    numberColumns(String(bidCount), `${assignments.length} of ${assignments.length + unassigned.length}`,
      fixed(totals.rateMbps, 1), ...(settles ? settlementColumns(event) : [fixed(totals.payment, 3), fixed(totals.bsUtility, 3)])));
}

choice.addEventListener('change', followCell);
