import { apiUrl } from './api.js';
import { currentToken } from './token.js';

const ID_FIELDS = new Set(['id', 'relay', 'destination']);

/** The JSON in a text, or null if it has none. Whole numbers used as ids become their digits, as in the service. */
export function parseRequest(text) {
  try {
    return JSON.parse(text, (field, value, context) =>
      ID_FIELDS.has(field) && Number.isInteger(value) ? context?.source ?? String(value) : value);
  } catch {
    return null;
  }
}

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
