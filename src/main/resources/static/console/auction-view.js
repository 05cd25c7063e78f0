import { Problem, latestOnly, post } from './api.js';
import { drawCell, markProbed } from './cell-map.js';
import { MECHANISMS, NEEDING_A_PRIOR, RULE_SETS_FOR, SCHEMES } from './choices.js';
import { byId, html, onSubmit, showProblem } from './dom.js';
import { words } from './format.js';
import { askAbout, convert, isTable } from './measurements.js';
import { PAPERS_PRIOR_TEXT, priorIn } from './number-lists.js';
import { comparisonTable, outcomeTable } from './outcome-tables.js';
import { showProbe } from './probe-panel.js';
import { acceptFiles, readRequest } from './request-file.js';
import { asCurl, parseRequest, printRequest, underRules } from './request-text.js';

/** A text area takes seconds to lay out more than this. */
const MOST_CHARACTERS_SHOWN = 1_500_000;

const fields = byId('cell-form').elements;
const result = byId('auction-result');
const nextLoad = latestOnly();

/** The auction on show: `{request, layout, outcomes, rules, probed}`. A refused rule set's outcome is its Problem. */
let shown;

export const auctionView = {
  enter() {
    if (!shown && !result.ariaBusy && !byId('request-text').value) {
      generate();
    }
  },
};

function generate() {
  const mechanism = fields.mechanism.value;
  load(async (signal) => {
    const scenario = await post('scenarios', {
      seed: fields.seed.valueAsNumber,
      relays: fields.relays.valueAsNumber,
      destinations: fields.destinations.valueAsNumber,
      policy: {
        mechanism,
        scheme: fields.scheme.value,
        reservePricePerMbps: numberIn(fields.reservePrice),
        alphaQuantiles: priorIn(fields.prior),
      },
      cell: { indoorLossDb: fields.indoorLossDb.valueAsNumber, requiredRateMbps: numberIn(fields.requiredRate) },
    }, signal);
    return { text: printRequest(scenario.request), layout: scenario.layout };
  });
}

const numberIn = (input) => (input.disabled ? undefined : input.valueAsNumber);

/** Takes a request, or a whole reply from `/scenarios`. */
function fromText(text) {
  const parsed = parseRequest(text);
  if (parsed?.request && parsed.layout) {
    return { text: printRequest(parsed.request), layout: parsed.layout };
  }
  // Editing bids or the policy leaves the phones where they were.
  const sameCell = shown?.layout && JSON.stringify(parsed?.csi) === JSON.stringify(shown.request.csi);
  return { text, layout: sameCell ? shown.layout : null };
}

async function load(source) {
  const signal = nextLoad();
  result.ariaBusy = 'true';
  try {
    const { text, layout } = await source(signal);
    signal.throwIfAborted();
    showText(text);
    shown = { layout, ...(await solve(text, signal)) };
    showProblem(byId('auction-problem'));
    result.hidden = false;
    render();
  } catch (error) {
    if (!signal.aborted) {
      result.hidden = true;
      showProblem(byId('auction-problem'), error);
      byId('auction-problem').scrollIntoView({ block: 'nearest' });
    }
  }
  if (!signal.aborted) {
    result.ariaBusy = null;
    byId('copy-curl').disabled = result.hidden;
  }
}

function showText(text) {
  const fits = text.length <= MOST_CHARACTERS_SHOWN;
  byId('request-text').value = fits ? text : '';
  byId('request-text').placeholder = fits ? '' : 'This request is too large to edit here.';
  byId('copy-status').textContent = '';
  byId('curl-text').hidden = true;
}

async function solve(text, signal) {
  const asWritten = await post('auctions', text, signal);
  const request = parseRequest(text);
  const { mechanism, rules, alphaQuantiles } = asWritten.policy;
  const outcomes = new Map();
  for (const each of RULE_SETS_FOR[mechanism].filter((name) => alphaQuantiles || !NEEDING_A_PRIOR.includes(name))) {
    outcomes.set(each, each === rules ? asWritten : await post('auctions', underRules(request, each), signal).catch(keepProblem));
  }
  return { request, outcomes, rules };
}

function keepProblem(error) {
  if (error instanceof Problem) {
    return error;
  }
  throw error;
}

function render() {
  const { request, layout, outcomes, rules } = shown;
  const outcome = outcomes.get(rules);
  const { mechanism, scheme } = outcome.policy;
  byId('auction-summary').textContent = `${words(mechanism)} · ${words(scheme)} · ${words(rules)} rules · `
    + `${outcome.assignments.length} of ${request.csi.destinations.length} served`;
  byId('map').replaceChildren(...drawCell(request.csi, layout, outcome, probeAndReveal));
  byId('comparison').replaceChildren(...comparisonTable(outcomes, rules, chooseRules));
  byId('prior-form').hidden = Boolean(outcome.policy.alphaQuantiles);
  byId('outcome').replaceChildren(outcomeTable(request, outcome, probeAndReveal));
  byId('outcome-warnings').replaceChildren(...outcome.warnings.map((warning) => html('p', { class: 'hint' }, html('span', { class: 'warning' }, 'Warning: '), warning)));
  byId('probe-relay').replaceChildren(...request.csi.relays.map(({ id }) => new Option(id, id)));
  probe(shown.probed ?? outcome.assignments[0]?.relay ?? request.bids[0]?.relay);
}

function addPrior() {
  load(() => {
    const request = underRules(shown.request, shown.rules);
    request.policy.alphaQuantiles = priorIn(byId('prior-form').elements.prior);
    return { text: printRequest(request), layout: shown.layout };
  });
}

function chooseRules(rules) {
  shown.rules = rules;
  render();
  byId('comparison').querySelector(':checked').focus();
}

function probe(relay) {
  shown.probed = relay;
  byId('probe-relay').value = relay ?? '';
  markProbed(byId('map'), relay);
  showProbe(underRules(shown.request, shown.rules), relay);
}

function probeAndReveal(relay) {
  probe(relay);
  byId('probe').scrollIntoView({ block: 'nearest' });
}

async function copyCurl() {
  const box = byId('curl-text');
  box.value = asCurl(underRules(shown.request, shown.rules));
  try {
    await navigator.clipboard.writeText(box.value);
    byId('copy-status').textContent = `Copied, with the ${words(shown.rules)} rules.`;
  } catch {
    // Browsers withhold the clipboard from pages served without TLS.
    box.hidden = false;
    box.select();
    byId('copy-status').textContent = 'The browser keeps its clipboard closed. Copy the command from here:';
  }
}

function enableRelevantFields() {
  fields.requiredRate.disabled = fields.mechanism.value !== 'CONSTANT_RATE';
  fields.reservePrice.disabled = fields.mechanism.value === 'UTILITY_MAX';
}

function offer(select, values, chosen) {
  select.append(...values.map((value) => new Option(words(value), value, value === chosen, value === chosen)));
}

offer(fields.mechanism, MECHANISMS, 'CONSTANT_POWER');
offer(fields.scheme, SCHEMES, 'DECODE_AND_FORWARD');
fields.prior.value = PAPERS_PRIOR_TEXT;
enableRelevantFields();
fields.mechanism.addEventListener('change', enableRelevantFields);
onSubmit(byId('cell-form'), generate);
onSubmit(byId('request-form'), () => load(() => fromText(byId('request-text').value)));
onSubmit(byId('prior-form'), addPrior);
onSubmit(byId('measurements-form'), () => load(convert));
byId('next-seed').addEventListener('click', () => {
  fields.seed.stepUp();
  byId('cell-form').requestSubmit();
});
byId('open-file').addEventListener('click', () => byId('request-file').click());
byId('copy-curl').addEventListener('click', copyCurl);
byId('probe-relay').addEventListener('change', (event) => probe(event.target.value));
acceptFiles(document.documentElement, byId('request-file'), (file) => {
  location.hash = 'auction';
  if (isTable(file)) {
    askAbout(file);
  } else {
    load(async () => fromText(await readRequest(file)));
  }
});
