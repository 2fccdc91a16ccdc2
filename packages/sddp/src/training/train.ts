import type { LoadProgram } from '@tailrace/lp';
import { Bookmark } from '@tailrace/lp/internal';
import type { Decision } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { type SddpOptimization, SETTLED } from '@tailrace/model/internal/policy';
import { wholeMonth } from '@tailrace/model/internal/quantities';
import type { Breathe } from '@tailrace/model/internal/solving';
import { Dispatcher, monthlyDiscount } from '../month/dispatcher.js';
import { type Curves, worthOfPools } from '../month/worth.js';
import { carryOut, ruleOfThumb, type Trajectory } from '../record/trajectory.js';
import { iterationsLeft } from './change.js';
import { type Heads, learnHeads } from './heads.js';
import { Iterate } from './iterate.js';
import { type Pace, USUAL_ITERATIONS } from './pace.js';
import type { SddpProblem } from './problem.js';
import { Recursion } from './recursion.js';
import { drawSamples, type Sample } from './samples.js';

/** Where an optimization stands after an iteration. */
export interface SddpProgress {
  iteration: number;
  /** Of the latest replay, in GWh over the record. */
  score: number;
  /** The iteration at which it is expected to stop. */
  lastIteration: number;
  /** The share by which the water values moved, in the lake where they moved most. */
  change?: number;
}

/** All that is learnt. */
export interface Lesson {
  /** By month and class, for the month's end. */
  future: Curves[][];
  heads: Heads;
}

export interface Training extends Lesson, Pick<SddpOptimization, 'trace'> {
  reason: SddpOptimization['stop']['reason'];
}

interface Terms {
  load: LoadProgram;
  seed: number;
  maxIterations?: number;
  /** As `performance.now()` counts. */
  deadline: number;
  pace: Pace;
  onProgress?: (progress: SddpProgress) => void;
}

const MOST_ITERATIONS = 100;
/** There are fewer than `least` only if the last one moved the score by under the share `still`. */
const REPLAYS = { least: 4, most: 15, still: 1e-3 };
/** The share of an iteration that is not its replay. */
const GOING_BACK = 0.6;

export function dispatcherUnder(problem: SddpProblem, load: LoadProgram, { future, heads }: Lesson): Dispatcher {
  const { network, seasons, pools, effort, layers, discount } = problem;
  return new Dispatcher(load, network, {
    classEdges: seasons.map(({ classEdges }) => classEdges),
    wetness: problem.wetness,
    in: (month, c) => ({
      worth: worthOfPools(network, pools, effort.cells, future[month][c], monthlyDiscount(discount)),
      yields: heads.yields,
      through: heads.through[month][c],
      layers,
      followsArea: true,
    }),
  });
}

export function replayUnder(
  { network, record }: SddpProblem,
  dispatcher: Dispatcher,
  breathe: Breathe,
  isRough = false,
): Promise<Trajectory> {
  let wetness = 0;
  function decide(k: number, storages: number[]): Decision {
    const { part, inflows, follows } = record[k];
    const now = dispatcher.classify(part.month, sum(inflows), part.days, follows ? wetness : 0);
    wetness = now.wetness;
    return dispatcher.solverIn(part, now.inflowClass).decide({ storages }, inflows, isRough);
  }
  return carryOut(network, record, decide, breathe);
}

/** One year of the recursion, December to January. Its operator follows the new curves, and keeps its programs for that. */
async function goBack(
  { load, pace }: Terms,
  recursion: Recursion,
  { future: known, heads }: Lesson,
  samples: Sample[][][],
): Promise<{ fitted: Lesson['future']; dispatcher: Dispatcher }> {
  const future = [...known];
  const dispatcher = dispatcherUnder(recursion.problem, load, { future, heads });
  const breathe = pace.over(samples.flat().length, 0, GOING_BACK);
  for (let month = 11; month >= 0; month--) {
    for (const [c, drawn] of samples[month].entries()) {
      await breathe();
      recursion.fit(month, c, dispatcher.solverIn(wholeMonth(month), c), drawn);
    }
    future[(month + 11) % 12] = samples[month].map((_, c) => recursion.expect(month, c, heads));
  }
  dispatcher.reset(11);
  return { fitted: future, dispatcher };
}

/** Goes back through the year again and again, until the water values no longer move. */
export async function train(problem: SddpProblem, terms: Terms): Promise<Training> {
  const { network, record, seasons, effort } = problem;
  const { seed, pace, maxIterations = MOST_ITERATIONS } = terms;
  const recursion = new Recursion(problem);
  const draw = (from: Trajectory): Sample[][][] =>
    seasons.map(({ classes }, month) => classes.map((_, c) => drawSamples(problem, from, month, c, seed)));

  let trajectory = await carryOut(network, record, ruleOfThumb(network), pace.breathe);
  let [samples, heads] = [draw(trajectory), learnHeads(problem, trajectory)];
  const iterate = new Iterate(
    problem,
    seasons.map(({ classes }) => classes.map(() => recursion.firstCurves())),
  );
  const trace: Training['trace'] = [];

  // Once the replays end, the samples and the heads stand still, and the iteration is a fixed map.
  for (let iteration = 1, isLearning = true; ; iteration++) {
    const { fitted, dispatcher } = await goBack(terms, recursion, { future: iterate.future, heads }, samples);
    if (isLearning) iterate.moveTo(fitted);
    else iterate.moveTowards(fitted);
    const { future, change } = iterate;
    if (isLearning) trajectory = await replayUnder(problem, dispatcher, pace.over(record.length, GOING_BACK, 1), true);
    dispatcher.reset();
    const { score } = trajectory;
    trace.push({ iteration, score, change });
    const lastIteration = Math.min(maxIterations, iteration + iterationsLeft(trace, isLearning));
    terms.onProgress?.({ iteration, score, change, lastIteration });

    const reason =
      (change <= SETTLED && !isLearning && 'settled') ||
      (iteration >= maxIterations && 'maxIterations') ||
      (performance.now() >= terms.deadline && 'maxSeconds');
    // The first change alone says little of how fast it will fall.
    pace.reach(
      iteration,
      reason ? iteration : iteration > 1 ? lastIteration : Math.min(lastIteration, USUAL_ITERATIONS),
    );
    if (reason) return { future, heads, trace, reason };
    iterate.leap();
    if (!isLearning) continue;
    [samples, heads] = [draw(trajectory), learnHeads(problem, trajectory, heads)];
    const isStill = Math.abs(score - (trace.at(-2)?.score ?? Infinity)) < REPLAYS.still * Math.abs(score);
    isLearning = iteration < REPLAYS.most && ((iteration < REPLAYS.least && !isStill) || change > effort.steady);
    if (!isLearning) for (const sample of samples.flat(2)) sample.bookmark = new Bookmark();
  }
}
