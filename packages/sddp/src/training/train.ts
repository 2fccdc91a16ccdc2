import type { System } from '@tailrace/model';
import { type Breathe, type SddpOptimization, seededRandom } from '@tailrace/model/internal';
import type { Strategy } from '../month/operator.js';
import { carryOut, ruleOfThumb } from '../record/trajectory.js';
import type { Team } from '../team/team.js';
import { backwardPass, type Future, firstFuture, strategyOf } from './backward-pass.js';
import { learnHeads } from './heads.js';
import type { Problem } from './problem.js';

/** Where an optimization stands after an iteration. */
export interface SddpProgress {
  iteration: number;
  /** Of this iteration's policy, in GWh over the record. */
  score: number;
  /** The iteration at which it will stop, unless the score improves. */
  lastIteration: number;
}

export interface Training extends Pick<SddpOptimization, 'score' | 'bestIteration' | 'trace'> {
  strategy: Strategy;
  reason: SddpOptimization['stop']['reason'];
}

type Candidate = Pick<Training, 'strategy' | 'score' | 'bestIteration'>;

interface Terms extends Pick<System['optimization']['stop'], 'maxIterations'> {
  seed: number;
  /** As `performance.now()` counts. */
  deadline: number;
  breathe: Breathe;
  onProgress?: (progress: SddpProgress) => void;
}

const MOST_ITERATIONS = 100;
const SHORT_SIGHTED_YEARS = 2;

/**
 * Improves the cuts until the score stops rising. One policy is replayed while the next is being made, from the replay
 * before: the forward pass cannot be split, and would otherwise leave all threads but one idle.
 */
export async function train(problem: Problem, team: Team, terms: Terms): Promise<Training> {
  const { network, record, effort, discount } = problem;
  const { maxIterations = MOST_ITERATIONS } = terms;
  const random = seededRandom(terms.seed);
  let trajectory = await carryOut(network, record, ruleOfThumb(network), terms.breathe);
  let heads = learnHeads(problem, trajectory);

  async function improve(known: Future, iteration: number): Promise<{ future: Future; strategy: Strategy }> {
    const lesson = { heads, trajectory, random, keepsOld: iteration > SHORT_SIGHTED_YEARS };
    const future = await backwardPass(problem, team, known, lesson);
    return { future, strategy: strategyOf(problem, future, lesson.heads) };
  }

  const trace: Training['trace'] = [];
  let best: Candidate | undefined;
  // An early policy can score well on a kind record, and yet know nothing of the storages that it never met.
  let bestMature: Candidate | undefined;
  let progress = { iteration: 0, score: -Infinity };
  let next = improve(firstFuture(problem), 1);
  for (let iteration = 1; ; iteration++) {
    const { future, strategy } = await next;
    const replay = team.run('replay', strategy);
    if (iteration < maxIterations) next = improve(future, iteration + 1);
    // It is never awaited if this iteration turns out to be the last.
    next.catch(() => {});
    trajectory = await replay;
    heads = learnHeads(problem, trajectory, heads);

    const { score, turnover } = trajectory;
    trace.push({ iteration, score });
    // The score is not discounted, so it cannot choose among policies that are.
    const better = (kept?: Candidate): Candidate =>
      kept && kept.score > score && discount === 1 ? kept : { strategy, score, bestIteration: iteration };
    best = better(best);
    bestMature = better(iteration > Math.ceil(effort.leastIterations / 2) ? bestMature : undefined);
    if (score > progress.score + effort.progress * turnover) progress = { iteration, score };
    const lastIteration = Math.max(effort.leastIterations, progress.iteration + effort.patience);
    terms.onProgress?.({ iteration, score, lastIteration: Math.min(lastIteration, maxIterations) });

    if (iteration >= lastIteration) return { ...bestMature, trace, reason: 'settled' };
    if (iteration >= maxIterations) return { ...best, trace, reason: 'maxIterations' };
    if (performance.now() >= terms.deadline) return { ...best, trace, reason: 'maxSeconds' };
  }
}
