import { call, get, pause, post } from './api.js';
import { MECHANISMS, RULE_SETS, SCHEMES } from './choices.js';
import { byId, html, onSubmit, showProblem } from './dom.js';
import { words } from './format.js';
import { PAPERS_PRIOR_TEXT, numbersIn, priorIn } from './number-lists.js';
import { drawStudy } from './study-plots.js';

const POLL_MILLIS = 200;
const SWEEPS = {
  relays: { label: 'Relays', relays: '20, 40, 60, 80, 100', reservePrices: '0.25' },
  reservePricePerMbps: { label: 'Reserve price per Mbps', relays: '20', reservePrices: '0.01, 0.02, 0.05, 0.1, 0.15, 0.25' },
};

const form = byId('study-form');
const fields = form.elements;
const [status, progress, problem] = ['study-status', 'study-progress', 'study-problem'].map(byId);

let runningId;
let doneId;

function studyRequest() {
  const ticked = (name) => new FormData(form).getAll(name);
  return {
    seed: fields.seed.valueAsNumber,
    runs: fields.runs.valueAsNumber,
    destinations: fields.destinations.valueAsNumber,
    relays: numbersIn(fields.relays, 'Relays'),
    reservePricesPerMbps: numbersIn(fields.reservePrices, 'Reserve price'),
    mechanisms: ticked('mechanisms'),
    rules: ticked('rules'),
    schemes: ticked('schemes'),
    costPrice: fields.costPrice.checked,
    probeLies: fields.probeLies.checked,
    fullInformation: fields.fullInformation.checked,
    policy: { alphaQuantiles: priorIn(fields.prior) },
    cell: { indoorLossDb: fields.indoorLossDb.valueAsNumber, countDirectRates: fields.countDirectRates.checked },
  };
}

async function run() {
  const sweep = fields.sweep.value;
  showProblem(problem);
  byId('run-study').disabled = true;
  try {
    const request = studyRequest();
    const study = await watch(await post('studies', request));
    if (study?.state === 'DONE') {
      doneId = study.id;
      status.textContent = `Done: means per destination over ${request.runs} cells, with 95% intervals.`;
      drawStudy(byId('study-plots'), study.rows, sweep, SWEEPS[sweep].label);
      byId('study-plots').firstElementChild?.scrollIntoView({ block: 'nearest' });
    } else {
      status.textContent = study?.state === 'FAILED' ? 'The study failed; the service’s log says why.' : 'Cancelled.';
    }
  } catch (error) {
    status.textContent = 'The study has no result.';
    showProblem(problem, error);
  }
  runningId = null;
  progress.hidden = true;
  byId('download-study').disabled = !doneId;
  byId('run-study').disabled = false;
  // A disabled button loses the keyboard's focus, so hand it back.
  if ([document.body, byId('cancel-study')].includes(document.activeElement)) {
    byId('run-study').focus({ preventScroll: true });
  }
  byId('cancel-study').disabled = true;
}

/** Polls until the study ends. Returns null if it was cancelled here. */
async function watch(started) {
  let study = started;
  runningId = study.id;
  doneId = null;
  byId('study-plots').replaceChildren();
  byId('download-study').disabled = true;
  byId('cancel-study').disabled = false;
  progress.hidden = false;
  status.scrollIntoView({ block: 'nearest' });
  while (study.state === 'QUEUED' || study.state === 'RUNNING') {
    Object.assign(progress, { max: study.total, value: study.completed });
    status.textContent = study.state === 'QUEUED' ? 'Waiting for its turn…' : `Running: ${Math.floor((100 * study.completed) / study.total)}%`;
    await pause(POLL_MILLIS);
    try {
      study = runningId ? await get(`studies/${study.id}`) : study;
    } catch (error) {
      if (runningId) {
        throw error;
      }
    }
    if (!runningId) {
      return null;
    }
  }
  return study;
}

async function cancel() {
  const id = runningId;
  runningId = null;
  if (id) {
    await call(`studies/${id}`, { method: 'DELETE', keepalive: true });
  }
}

/** The file is fetched by script, because a plain link could not send the token. */
async function download() {
  const response = await call(`studies/${doneId}`, { headers: { Accept: 'text/csv' } });
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: 'study.csv' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function suggestValues() {
  const { relays, reservePrices } = SWEEPS[fields.sweep.value];
  fields.relays.value = relays;
  fields.reservePrices.value = reservePrices;
}

function offer(name, values, ticked) {
  byId(`study-${name}`).append(...values.map((value) =>
    html('label', {}, html('input', { type: 'checkbox', name, value, checked: ticked.includes(value) }), words(value))));
}

const reported = (action) => () => action().catch((error) => showProblem(problem, error));

offer('mechanisms', MECHANISMS, ['CONSTANT_POWER']);
offer('rules', RULE_SETS, ['TRUTHFUL', 'VCG', 'OPTIMAL']);
offer('schemes', SCHEMES, ['NORMAL', 'DECODE_AND_FORWARD']);
fields.prior.value = PAPERS_PRIOR_TEXT;
suggestValues();
fields.sweep.addEventListener('change', suggestValues);
onSubmit(form, run);
byId('cancel-study').addEventListener('click', reported(cancel));
byId('download-study').addEventListener('click', reported(download));
// Closing the page cancels the study, since nobody could see its result and it would hold up other people's studies.
addEventListener('pagehide', reported(cancel));
