import { byId, onSubmit } from './dom.js';

const KEY = 'relay-auctioneer-token';
const form = byId('token-form');
const changeButton = byId('change-token');

let token = storage((session) => session.getItem(KEY));
let waiting = [];
let changed = () => {};

export const currentToken = () => token;

/** Resolves once the user has given a token. */
export function askForToken(reason) {
  show(reason);
  return new Promise((resolve) => waiting.push(resolve));
}

/** Sets the listener that is called when the user replaces the token while no call is waiting for one. */
export function onTokenChanged(listener) {
  changed = listener;
}

function show(reason) {
  byId('token-reason').textContent = reason;
  form.hidden = false;
  byId('token').focus();
}

/** Runs an action on the session's storage. If the browser blocks storage, the token lasts only until the page reloads. */
function storage(action) {
  try {
    return action(sessionStorage);
  } catch {
    return null;
  }
}

onSubmit(form, () => {
  token = byId('token').value.trim().replace(/^bearer /i, '');
  storage((session) => session.setItem(KEY, token));
  form.reset();
  form.hidden = true;
  changeButton.hidden = false;
  if (waiting.length === 0) {
    changed();
  }
  waiting.forEach((resume) => resume());
  waiting = [];
});

changeButton.hidden = !token;
changeButton.addEventListener('click', () => (form.hidden ? show('') : (form.hidden = waiting.length === 0)));
