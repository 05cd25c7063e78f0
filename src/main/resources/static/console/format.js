const NAMES = new Map([['VCG', 'VCG'], ['UTILITY_MAX', 'Utility maximisation']]);

/** An enum value in words. */
export const words = (name) => NAMES.get(name) ?? name[0] + name.slice(1).toLowerCase().replaceAll('_', ' ');

/** Fixed decimals, so that columns line up, except where those would hide the value. */
export function fixed(value, decimals = 2) {
  const size = Math.abs(value);
  const hidden = size >= 1e9 || (size > 1e-12 && size < 0.5 * 10 ** -decimals);
  return withMinus(hidden ? value.toExponential(1) : (size > 1e-12 ? value : 0).toFixed(decimals));
}

export const brief = (value, digits = 4) => withMinus(String(Number(value.toPrecision(digits))));

const withMinus = (text) => text.replace('-', '−');
