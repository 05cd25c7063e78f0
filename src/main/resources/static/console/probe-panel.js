import { latestOnly, post } from './api.js';
import { COLOURS, drawChart } from './chart.js';
import { byId, showProblem } from './dom.js';
import { brief, words } from './format.js';

/** The chart shows bids within this factor of the true one. The probe's few extreme bids would squash the rest of the curve. */
const WIDEST_FACTOR = 101;

const nextProbe = latestOnly();

/** Probes a relay and draws its curve. If `relay` is undefined, says that no relay has bid. */
export async function showProbe(request, relay) {
  const signal = nextProbe();
  const [panel, verdict, chart] = ['probe', 'probe-verdict', 'probe-chart'].map(byId);
  panel.ariaBusy = 'true';
  let probe;
  let problem;
  try {
    probe = relay && (await post('probes', { request, relay }, signal));
  } catch (error) {
    problem = error;
  }
  if (signal.aborted) {
    return;
  }
  panel.ariaBusy = null;
  showProblem(byId('probe-problem'), problem);
  verdict.classList.toggle('warning', probe?.gain > 0);
  if (probe) {
    verdict.textContent = verdictOn(probe, request.policy.rules);
    drawCurve(chart, probe);
  } else {
    verdict.textContent = problem ? '' : 'No relay has bid.';
    chart.replaceChildren();
  }
}

function verdictOn({ relay, honestAlpha, honestUtility, bestAlpha, bestUtility, gain }, rules) {
  const honest = `${brief(honestUtility)} by bidding its true ${brief(honestAlpha)}`;
  return gain > 0
    ? `Yes. ${relay} gains ${brief(gain)}: it nets ${brief(bestUtility)} by bidding ${brief(bestAlpha, 7)}, and ${honest}.`
    : `No. ${relay} nets ${honest}, and no other bid tried does better under the ${words(rules)} rules.`;
}

function drawCurve(container, { relay, honestAlpha, bestAlpha, gain, curve }) {
  const low = Math.min(bestAlpha, honestAlpha / WIDEST_FACTOR);
  const high = Math.max(bestAlpha, honestAlpha * WIDEST_FACTOR);
  const points = curve.filter(({ alpha }) => alpha >= low && alpha <= high);
  const marker = (label, colour, bid) => ({ label, colour, marker: 11, values: points.map(({ alpha, utility }) => (alpha === bid ? utility : null)) });
  drawChart(container, {
    description: `The true utility of ${relay} against the bid that it declares`,
    xLabel: 'Declared bid',
    xAxis: 'log',
    height: 190,
    xs: points.map(({ alpha }) => alpha),
    lines: [
      { label: 'True utility', colour: COLOURS[0], values: points.map(({ utility }) => utility) },
      marker('Honest', COLOURS[2], honestAlpha),
      ...(gain > 0 ? [marker('Best lie', COLOURS[1], bestAlpha)] : []),
    ],
  });
}
