import { Problem, latestOnly, post } from './api.js';
import { drawCell, markProbed } from './cell-map.js';
import { EXAMPLES, MECHANISMS, NEEDING_A_PRIOR, RULE_SETS_FOR, SCHEMES } from './choices.js';
import { byId, onSubmit, showProblem } from './dom.js';
import { fixed, words } from './format.js';
import { gameableRules, offerLieSearch, searchForLie, stopLieSearch } from './lie-search.js';
import { askAbout, convert, isTable, showTableWarnings } from './measurements.js';
import { PAPERS_PRIOR_TEXT, priorIn } from './number-lists.js';
import { comparisonTable, outcomeTable, warningsOf } from './outcome-tables.js';
import { showProbe } from './probe-panel.js';
import { acceptFiles, readRequest } from './request-file.js';
import { asCurl, parseRequest, printRequest, underRules } from './request-text.js';

/** A text area takes seconds to lay out more than this. */
const MOST_CHARACTERS_SHOWN = 1_500_000;

const fields = byId('cell-form').elements;
const result = byId('auction-result');
const nextLoad = latestOnly();

/**
 * The auction on show: `{request, layout, tableWarnings, outcomes, rules, probed}`. `outcomes` maps each rule set to its
 * outcome, or to the Problem with which the service refused it.
 */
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

/** Takes the text of a request, or of something that contains one: a reply from `/scenarios` or a request to `/probes`. */
function fromText(text) {
  const parsed = parseRequest(text);
  if (parsed?.request?.csi) {
    return { text: printRequest(parsed.request), layout: parsed.layout, probed: typeof parsed.relay === 'string' ? parsed.relay : undefined };
  }
  // After an edit of the bids or the policy alone, the map and the table's warnings still apply.
  const sameCell = shown && JSON.stringify(parsed?.csi) === JSON.stringify(shown.request.csi);
  return sameCell ? { text, layout: shown.layout, tableWarnings: shown.tableWarnings } : { text };
}

/**
 * Runs and shows the request that `source` returns as `{text, layout, tableWarnings, probed}`. Only `text` is required.
 * It then scrolls to the top of the result, which on a phone is far above the forms, unless `stayPut` is set.
 * `stayPut` is for a form inside the result, so it also keeps the result on show if the request is refused.
 */
async function load(source, { example = '', stayPut = false } = {}) {
  const signal = nextLoad();
  result.ariaBusy = 'true';
  byId('example').value = example;
  stopLieSearch();
  showTableWarnings();
  try {
    const { text, ...about } = await source(signal);
    signal.throwIfAborted();
    showText(text);
    showTableWarnings(about.tableWarnings);
    shown = { ...about, ...(await solve(text, signal)) };
    showProblem(byId('auction-problem'));
    result.hidden = false;
    render();
  } catch (error) {
    if (!signal.aborted) {
      result.hidden = !stayPut;
      showProblem(byId('auction-problem'), error);
    }
  }
  if (!signal.aborted) {
    result.ariaBusy = null;
    byId('copy-curl').disabled = result.hidden;
    if (!stayPut || !byId('auction-problem').hidden) {
      byId('auction-top').scrollIntoView({ block: 'nearest' });
    }
  }
}

function loadExample() {
  const { file, text } = EXAMPLES.find((example) => example.file === byId('example').value);
  load(() => fromText(text), { example: file });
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
    + `${outcome.assignments.length} of ${request.csi.destinations.length} served · ${fixed(outcome.totals.payment)} in payments`;
  byId('map').replaceChildren(...drawCell(request.csi, layout, outcome, probeAndReveal));
  byId('comparison').replaceChildren(...comparisonTable(outcomes, rules, chooseRules));
  byId('prior-form').hidden = Boolean(outcome.policy.alphaQuantiles);
  byId('outcome').replaceChildren(outcomeTable(outcome, request, probeAndReveal));
  byId('outcome-warnings').replaceChildren(...warningsOf(outcome));
  offerLieSearch(outcomes);
  byId('probe-relay').replaceChildren(...request.csi.relays.map(({ id }) => new Option(id, id)));
  probe(shown.probed ?? outcome.assignments[0]?.relay ?? request.bids[0]?.relay);
}

function addPrior() {
  load(() => {
    const request = underRules(shown.request, shown.rules);
    request.policy.alphaQuantiles = priorIn(byId('prior-form').elements.prior);
    return fromText(printRequest(request));
  }, { example: byId('example').value, stayPut: true });
}

/** Switches to the rules that can be gamed, so that the page shows the auction that is searched. */
function findLie() {
  shown.rules = gameableRules(shown.outcomes);
  render();
  searchForLie(shown.request, shown.outcomes.get(shown.rules), probe);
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
byId('example').append(...EXAMPLES.map(({ file, summary }) => new Option(`${file} – ${summary}`, file)));
fields.prior.value = PAPERS_PRIOR_TEXT;
enableRelevantFields();
fields.mechanism.addEventListener('change', enableRelevantFields);
onSubmit(byId('cell-form'), generate);
onSubmit(byId('request-form'), () => load(() => fromText(byId('request-text').value)));
onSubmit(byId('prior-form'), addPrior);
onSubmit(byId('measurements-form'), () => load(convert));
byId('example').addEventListener('change', loadExample);
byId('find-lie').addEventListener('click', findLie);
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
