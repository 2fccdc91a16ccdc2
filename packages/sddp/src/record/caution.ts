// Caution moves a share of each month's probability to its driest outcomes: a mean-CVaR measure.
import type { Outcome, Season } from './seasons.js';

/** The share of the probability that caution fears. */
const DRIEST = 0.25;

function fearing(outcomes: Outcome[], share: number): Outcome[] {
  let drier = 0;
  return outcomes.map((outcome) => {
    const feared = Math.max(0, Math.min(outcome.probability, DRIEST - drier));
    drier += outcome.probability;
    return { ...outcome, probability: (1 - share) * outcome.probability + (share * feared) / DRIEST };
  });
}

/**
 * Over the n months that the lakes hold, a monthly bias adds up n-fold, and chance only √n-fold. So each month gets
 * `caution` / √n, and the drought that is feared is as rare for a large lake as for a small one.
 */
export function withCaution(seasons: Season[], caution: number, months: number): Season[] {
  if (caution === 0) return seasons;
  const share = caution / Math.sqrt(Math.max(1, months));
  return seasons.map((season) => ({ ...season, outcomes: season.outcomes.map((own) => fearing(own, share)) }));
}
