import { COLOURS, drawChartCards } from './chart.js';
import { html, numberColumns, table } from './dom.js';
import { fixed, words } from './format.js';

const MEASURES = [
  ['rateMbps', 'Rate, Mbps'],
  ['bsUtility', 'BS utility'],
  ['fullInformationShare', 'Share of full-information utility'],
  ['interferenceCost', 'Interference cost'],
  ['payment', 'Payments'],
  ['served', 'Share served'],
  ['liePays', 'Share of cells where a lie pays'],
];

/** The fields in which two lines can differ, each with the function that words it for the legend. */
const TRAITS = {
  rules: words,
  mechanism: words,
  scheme: words,
  relays: (count) => `${count} relays`,
  reservePricePerMbps: (price) => `reserve ${price}`,
};

/** When there are more lines than colours, each further round of the colours takes the next dash pattern. */
const DASHES = [undefined, [2, 3], [12, 3, 2, 3]];
const COST_PRICE_DASH = [7, 5];

/** Draws a chart for each measure against the swept field, and the same numbers as a table. */
export function drawStudy(container, rows, sweep, xLabel) {
  const xs = [...new Set(rows.map((row) => row[sweep]))];
  const contenders = contendersIn(rows, sweep);
  const measures = MEASURES.filter(([field]) => rows.some((row) => row[field]));
  drawChartCards(container, measures.map(([field, title]) => ({
    title,
    xLabel,
    xs,
    xAxis: sweep === 'relays' ? 'whole' : 'linear',
    lines: contenders.filter(({ along }) => along.every((row) => row[field])).map(({ along, ...look }) => ({
      ...look,
      values: along.map((row) => row[field].mean),
      lows: along.map((row) => row[field].low),
      highs: along.map((row) => row[field].high),
    })),
  })));
  const estimate = (value) => (value ? `${fixed(value.mean)} (${fixed(value.low)} to ${fixed(value.high)})` : '');
  const tableRows = contenders.flatMap(({ label, along }) => along.map((row) =>
    html('tr', {}, html('th', { scope: 'row' }, label), numberColumns(String(row[sweep]), ...measures.map(([field]) => estimate(row[field]))))));
  container.append(html('div', { class: 'card wide' }, html('details', {}, html('summary', {}, 'The same as a table'),
    table('Study results', ['Contender', xLabel, ...measures.map(([, title]) => title)], 1, tableRows))));
}

/** Groups rows into lines, labelled by what differs between them. A cost-price line is dashed, in its auction's colour. */
function contendersIn(rows, sweep) {
  const differing = Object.keys(TRAITS).filter((trait) => trait !== sweep && rows.some((row) => row[trait] !== rows[0][trait]));
  const nameOf = (row) => (differing.length ? differing : ['rules']).map((trait) => TRAITS[trait](row[trait])).join(' · ');
  const names = [...new Set(rows.map(nameOf))];
  const lines = new Map();
  for (const row of rows) {
    const label = nameOf(row) + (row.costPrice ? ' · cost price' : '');
    if (!lines.has(label)) {
      const index = names.indexOf(nameOf(row));
      const dash = row.costPrice ? COST_PRICE_DASH : DASHES[Math.floor(index / COLOURS.length) % DASHES.length];
      lines.set(label, { label, colour: COLOURS[index % COLOURS.length], dash, along: [] });
    }
    lines.get(label).along.push(row);
  }
  return [...lines.values()];
}
