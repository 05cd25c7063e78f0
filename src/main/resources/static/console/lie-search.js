import { latestOnly, post } from './api.js';
import { byId } from './dom.js';
import { words } from './format.js';
import { underRules } from './request-text.js';

const [panel, status, findButton, stopButton] = ['lie-search', 'lie-search-status', 'find-lie', 'stop-lie-search'].map(byId);
const nextSearch = latestOnly();

/** Ends any search. If one of the rule sets can be gamed, explains that and offers to search under it. */
export function offerLieSearch(outcomes) {
  const rules = gameableRules(outcomes);
  panel.hidden = !rules;
  stopLieSearch(rules && `The ${words(rules)} rules can be gamed, but not by every relay or in every snapshot.`);
}

export const gameableRules = (outcomes) => [...outcomes.keys()].find((rules) => outcomes.get(rules).truthful === false);

/** Probes each relay in turn, and passes the first whose lie pays to `onFound`. */
export async function searchForLie(request, outcome, onFound) {
  const signal = nextSearch();
  const { rules } = outcome.policy;
  // Hired relays are tried first, because they are the likeliest to gain.
  const relays = [...new Set([...outcome.assignments, ...request.bids].map(({ relay }) => relay))];
  swapButtons(findButton, stopButton);
  try {
    for (const [at, relay] of relays.entries()) {
      status.textContent = `Trying ${relay}, relay ${at + 1} of ${relays.length}…`;
      const { gain } = await post('probes', { request: underRules(request, rules), relay }, signal);
      if (gain > 0) {
        stopLieSearch(`Found one: ${relay} gains by lying under the ${words(rules)} rules.`);
        onFound(relay);
        return;
      }
    }
    stopLieSearch('No relay’s lie pays in this snapshot: none did better with any other bid tried. '
      + `The ${words(rules)} rules can be gamed in other snapshots, such as the example probe.json.`);
  } catch (error) {
    if (!signal.aborted) {
      stopLieSearch(`The search did not finish. ${error.message}`);
    }
  }
}

export function stopLieSearch(message = '') {
  nextSearch();
  status.textContent = message;
  swapButtons(stopButton, findButton);
}

/** Passes the keyboard's focus on, since a hidden button would lose it. */
function swapButtons(from, to) {
  to.hidden = false;
  if (document.activeElement === from) {
    to.focus({ preventScroll: true });
  }
  from.hidden = true;
}

stopButton.addEventListener('click', () => stopLieSearch('Stopped before every relay was tried.'));
