// The search for the largest multiple of a demand's target that is reliable enough.

import type { System } from '@tailrace/model';
import { type Breathe, breather } from '@tailrace/model/internal/solving';
import { timeInFull } from '@tailrace/sim/internal';
import type { Report } from '../options.js';
import type { Part } from '../threads/part.js';
import type { Question } from './question.js';
import { Threshold } from './threshold.js';
import { withTarget } from './variants.js';

const MOST_DOUBLINGS = 20;
/** A search takes about so many replays for each reliability. It only paces the progress. */
const USUAL_TRIALS = 10;

export const thresholdOf = (
  { rules, position, onceIn }: Question,
  breathe: Breathe,
  systemAt: (x: number) => System,
): Threshold =>
  new Threshold(async (x) => (await timeInFull(systemAt(x), rules, position, breathe))[onceIn ? 'years' : 'steps']);

/** What tells a search's progress, when it is called for each replay. */
export function pacing({ reliabilities }: Question, report: Report): () => void {
  let trials = 0;
  return () => report({ fraction: 1 - Math.exp(-++trials / (USUAL_TRIALS * reliabilities.length)) });
}

/** The multiple at each reliability, or Infinity. */
export const FACTORS: Part<{ question: Question; tolerance: number }, number[]> = {
  name: 'factors',
  async perform({ question, tolerance }, report, signal) {
    const tick = pacing(question, report);
    const threshold = thresholdOf(question, breather(signal), (factor) => {
      tick();
      return withTarget(question.system, question.position, factor);
    });
    const factors: number[] = [];
    for (const level of question.reliabilities) {
      let [failing, doublings] = [question.inflow > 0 ? question.inflow / question.target : 1, 0];
      while (doublings++ < MOST_DOUBLINGS && (await threshold.reaches(failing, level))) failing *= 2;
      factors.push(doublings > MOST_DOUBLINGS ? Infinity : await threshold.between(0, failing, level, tolerance));
    }
    return factors;
  },
};
