import { apiUrl } from './api.js';
import { currentToken } from './token.js';

const ID_FIELDS = new Set(['id', 'relay', 'destination', 'currentRelay']);
const LIST_FIELDS = new Set(['relays', 'destinations', 'links', 'bids']);
const NO_LINK = /^\s*(n\/?a|nan|[-−]inf(inity)?)\s*$/i;

/**
 * Parses a request, or returns null if the text is not JSON. The service also accepts what MATLAB, R and Python write,
 * such as NaN for a missing link or a number for an id. This turns those into null and strings, which the console expects.
 */
export function parseRequest(text) {
  // This puts quotes around NaN and the infinities. The pattern also matches whole strings, so as to skip what is inside them.
  const strict = text.replace(/"(?:[^"\\]|\\.)*"|NaN|-Infinity|-INF/g, (token) => (token.startsWith('"') ? token : `"${token}"`));
  try {
    return JSON.parse(strict, plainValue);
  } catch {
    return null;
  }
}

function plainValue(field, value, context) {
  if (ID_FIELDS.has(field) && Number.isInteger(value)) {
    return /^-?\d+$/.test(context?.source) ? context.source : String(value);
  } else if (LIST_FIELDS.has(field) && value?.constructor === Object) {
    return [value];
  } else if (field === 'bsGainDb') {
    return gainOrNull(value);
  } else if (field === 'csi' && value?.gainsDb != null) {
    const gains = [value.gainsDb].flat();
    const rows = value.relays?.length === 1 && gains.length > 0 && !Array.isArray(gains[0]) ? [gains] : gains.map((row) => [row].flat());
    return { ...value, gainsDb: rows.map((row) => row.map(gainOrNull)) };
  }
  return value;
}

const gainOrNull = (gain) => (typeof gain === 'string' && NO_LINK.test(gain) ? null : gain);

/** JSON with a line for each relay, destination, bid and row of gains. */
export function printRequest(value, indent = '') {
  const isList = Array.isArray(value);
  const nests = value !== null && typeof value === 'object' && Object.values(value).some((part) => part && typeof part === 'object');
  if (!nests) {
    return JSON.stringify(value);
  }
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([field, part]) => inner + (isList ? '' : `${JSON.stringify(field)}: `) + printRequest(part, inner));
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

export const underRules = (request, rules) => ({ ...request, policy: { ...request.policy, rules } });

/** A shell command that sends the request. It names the token rather than holding it, so it is safe to share. */
export function asCurl(request) {
  const authorization = currentToken() ? ' -H "Authorization: Bearer $TOKEN"' : '';
  return `curl '${apiUrl('auctions')}' -H 'Content-Type: application/json'${authorization} --data-binary @- <<'JSON'\n`
    + `${printRequest(request)}\nJSON\n`;
}
