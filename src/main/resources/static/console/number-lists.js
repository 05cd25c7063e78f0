import { PAPERS_PRIOR } from './choices.js';

/** The numbers typed into a field, with or without JSON's brackets. */
export function numbersIn(input, name) {
  return input.value.split(/[\s,;[\]]+/).filter(Boolean).map((text) => {
    if (!Number.isFinite(Number(text))) {
      throw new Error(`${name}: '${text}' is not a number. Separate the values with commas.`);
    }
    return Number(text);
  });
}

/** The prior typed into a field. An empty field gives undefined, so that the request leaves the prior out. */
export function priorIn(input) {
  const quantiles = numbersIn(input, 'Prior');
  return quantiles.length ? quantiles : undefined;
}

/** The quantiles are the paper's bids. They are rounded up, because rounding one down would move that bid into the next interval. */
export const PAPERS_PRIOR_TEXT = PAPERS_PRIOR.map((quantile) => Math.ceil(quantile * 100) / 100).join(', ');
