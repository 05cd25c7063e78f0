const NAMES = new Map([['VCG', 'VCG'], ['UTILITY_MAX', 'Utility maximisation']]);

/** An enum value in words. */
export const words = (name) => NAMES.get(name) ?? name[0] + name.slice(1).toLowerCase().replaceAll('_', ' ');

/** Uses fixed decimals, so that columns line up. A value that is very large, or would round to 0, gets an exponent. */
export function fixed(value, decimals = 2) {
  const size = Math.abs(value);
  const hidden = size >= 1e9 || (size > 1e-12 && size < 0.5 * 10 ** -decimals);
  return withMinus(hidden ? value.toExponential(1) : (size > 1e-12 ? value : 0).toFixed(decimals));
}

export const brief = (value, digits = 4) => withMinus(String(Number(value.toPrecision(digits))));

/** A time in milliseconds as the browser's local time, such as 14:03:27. The date and the milliseconds are optional. */
export const clockTime = (millis, { date = false, fraction = false } = {}) => new Date(millis).toLocaleString(undefined, {
  ...(date && { month: 'short', day: 'numeric' }),
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  hourCycle: 'h23',
  ...(fraction && { fractionalSecondDigits: 3 }),
});

const withMinus = (text) => text.replace('-', '−');
