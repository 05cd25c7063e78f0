import { askForToken, currentToken } from './token.js';

/** A failed call. `status` is 0 if the service did not answer. */
export class Problem extends Error {
  constructor(status, message, errors = []) {
    super(message);
    this.status = status;
    this.errors = errors;
  }

  /** Whether the same call might succeed later. */
  get mayPass() {
    return this.status === 0 || this.status >= 500;
  }
}

export const apiUrl = (path) => new URL(`api/v1/${path}`, document.baseURI).href;

/** Takes `fetch`'s options. When the service wants a token, asks the user for one and tries again. */
export async function call(path, options = {}) {
  for (;;) {
    const token = currentToken();
    const headers = { ...options.headers, ...(token && { Authorization: `Bearer ${token}` }) };
    const response = await fetch(apiUrl(path), { ...options, headers }).catch(() => {
      options.signal?.throwIfAborted();
      throw new Problem(0, 'The service does not answer.');
    });
    if (response.ok) {
      return response;
    }
    const { detail = `The service answered ${response.status}.`, errors } = await response.json().catch(() => ({}));
    if (response.status !== 401) {
      throw new Problem(response.status, detail, errors);
    }
    if (token === currentToken()) {
      await askForToken(token ? detail : '');
    }
  }
}

export const get = async (path, signal) => (await call(path, { signal })).json();

/** Posts JSON. A string is sent unchanged, so that any error in it is reported by the service. */
export async function post(path, body, signal) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const headers = { 'Content-Type': 'application/json' };
  return (await call(path, { method: 'POST', headers, body: text, signal })).json();
}

export const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

/**
 * Returns a function that gives out abort signals. Each call aborts the signal that it gave before, so starting a new
 * piece of work cancels the previous one.
 */
export function latestOnly() {
  let controller;
  return () => {
    controller?.abort();
    controller = new AbortController();
    return controller.signal;
  };
}
