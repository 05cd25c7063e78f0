import uPlot from '../webjars/uplot/1.6.30/dist/uPlot.esm.js';
import { html } from './dom.js';
import { brief, clockTime } from './format.js';

export const COLOURS = ['#0b64c0', '#c9500a', '#00805e', '#a0459b', '#8a6d00', '#1c2530', '#2b9fc9', '#d1245c'];

const WHOLE_STEPS = Array.from({ length: 17 }, (_, power) => [1, 2, 5].map((digit) => digit * 10 ** power)).flat();

const DAY_MILLIS = 86_400_000;
const Y_AXIS_WIDTH = 52;

const charts = new Map();
const resizer = new ResizeObserver((entries) => {
  for (const { target, contentRect } of entries) {
    const chart = charts.get(target);
    if (chart && contentRect.width > 0 && contentRect.width !== chart.width) {
      chart.setSize({ width: contentRect.width, height: chart.height });
    }
  }
});

/**
 * The kinds of x axis. `place` gives a value's position on the axis, `text` gives the label for a position, and
 * `labelWidth` is the room that a label needs, in pixels. `range` and `ticks` are passed to uPlot.
 */
const X_AXES = {
  linear: () => ({ text: brief }),
  whole: (xs) => ({ text: String, labelWidth: 8 * String(xs.at(-1)).length, ticks: { incrs: WHOLE_STEPS } }),
  // Logarithms are taken here because uPlot's own scale covers too few powers of ten for every valid bid.
  log: () => ({ place: Math.log10, text: (place) => brief(10 ** place), ticks: { incrs: WHOLE_STEPS } }),
  time: (xs) => {
    const [first, last] = [xs[0], xs.at(-1)];
    const parts = { date: last - first >= DAY_MILLIS / 2, fraction: last > first && last - first < 10_000 };
    const text = (millis) => clockTime(millis, parts);
    const labelWidth = 7 * text(first).length;
    // The ends are always labelled, because a narrow chart may have no round time between them.
    const splits = ({ width }) => [...new Set(width > 4 * labelWidth ? [first, (first + last) / 2, last] : [first, last])];
    return { text, labelWidth, ticks: { splits }, range: last > first ? [first, last] : [first - 1000, first + 1000] };
  },
};

/**
 * Replaces a container's content with a line chart. `xAxis` names one of `X_AXES`, and `xs` must rise. A line is
 * `{label, colour, values}`. It may add `dash`, `marker` to draw only points of that size, or `lows` and `highs` for a band.
 */
export function drawChart(container, { description, xLabel, xAxis = 'linear', xs, lines, height = 230 }) {
  const { place = (x) => x, text: xText, labelWidth = 20, range, ticks } = X_AXES[xAxis](xs);
  const places = xs.map(place);
  const series = [{ label: xLabel, value: (_, x) => (x == null ? '' : xText(x)) }];
  const data = [places];
  for (const line of lines) {
    series.push(seriesOf(line, xs.length));
    data.push(line.values);
  }
  const frame = html('div', { class: 'chart', role: 'img', 'aria-label': description });
  container.replaceChildren(frame);
  releaseRemovedCharts();
  const axis = { stroke: '#566270', font: '12px system-ui', grid: { stroke: '#e8ecf1', width: 1 }, ticks: { show: false } };
  const options = {
    width: container.clientWidth || 300,
    height,
    series,
    // A label is centred on its tick, so half of the widest may stand out at either end.
    padding: [10, Math.max(22, labelWidth / 2), 0, Math.max(0, labelWidth / 2 - Y_AXIS_WIDTH)],
    cursor: { y: false },
    legend: { markers: { dash: (_, at) => (lines[at - 1]?.dash ? 'dashed' : 'solid') } },
    scales: {
      x: { time: false, range },
      y: { range: (chart) => rangeOf(shownLines(chart, lines)) },
    },
    axes: [
      {
        ...axis,
        label: xLabel,
        labelFont: axis.font,
        labelSize: 18,
        size: 26,
        space: 30 + labelWidth,
        values: (_, splits) => splits.map((x) => xText(x)),
        ...ticks,
      },
      { ...axis, size: Y_AXIS_WIDTH, space: 24, values: (_, splits) => splits.map((y) => brief(y)) },
    ],
    hooks: { drawAxes: [(chart) => shownLines(chart, lines).filter((line) => line.lows).forEach((line) => drawBand(chart, places, line))] },
  };
  charts.set(frame, new uPlot(options, data, frame));
  resizer.observe(frame);
}

function seriesOf({ label, colour, dash, marker, lows, highs }, count) {
  const interval = (at) => (lows ? ` (${brief(lows[at], 3)} to ${brief(highs[at], 3)})` : '');
  return {
    label,
    dash,
    stroke: colour,
    width: 2,
    points: { show: Boolean(marker) || count <= 20, size: marker ?? 5, fill: colour },
    value: (_, y, __, at) => (y == null ? '' : brief(y) + interval(at)),
    ...(marker && { paths: () => null }),
  };
}

const shownLines = (chart, lines) => lines.filter((_, at) => chart.series[at + 1].show);

/** The range of the y axis, which always includes zero and the lines' bands. */
function rangeOf(lines) {
  const values = lines.flatMap((line) => [line.values, line.lows ?? [], line.highs ?? []]).flat();
  const [min, max] = [Math.min(0, ...values), Math.max(0, ...values)];
  const margin = (max - min) * 0.07;
  return min === max ? [0, 1] : [min < 0 ? min - margin : 0, max + margin];
}

/** Bands are drawn by hand because uPlot's own need two more series for each line, which would crowd its legend. */
function drawBand(chart, xs, { colour, lows, highs }) {
  const { ctx, bbox } = chart;
  const edge = (ys) => xs.map((x, at) => [chart.valToPos(x, 'x', true), chart.valToPos(ys[at], 'y', true)]);
  const outline = new Path2D();
  [...edge(highs), ...edge(lows).reverse()].forEach(([x, y]) => outline.lineTo(x, y));
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.fillStyle = ctx.strokeStyle = `${colour}28`;
  ctx.fill(outline);
  if (xs.length === 1) {
    ctx.lineWidth = 12;
    ctx.stroke(outline);
  }
  ctx.restore();
}

function releaseRemovedCharts() {
  for (const [frame, chart] of charts) {
    if (!frame.isConnected) {
      resizer.unobserve(frame);
      chart.destroy();
      charts.delete(frame);
    }
  }
}

/** Replaces a container's content with a titled card for each chart. */
export function drawChartCards(container, cards) {
  const holders = cards.map(() => html('div', {}));
  container.replaceChildren(...cards.map(({ title }, at) => html('section', { class: 'card' }, html('h2', {}, title), holders[at])));
  cards.forEach((card, at) => drawChart(holders[at], { description: `${card.title} against ${card.xLabel}`, ...card }));
}
