// One choice of an appraisal, on the record and on the drawn years.
import type { InflowRecord, System } from '@tailrace/model';
import type { Simulation } from '@tailrace/sim';
import type { Draws } from '../drawn.js';
import { operate, operatorFor, type Under } from '../methods/operators.js';
import type { StudyOptions } from '../options.js';
import { type Climate, climateOf, replayDrawn } from '../risk/climate.js';
import { YearBook } from '../risk/years.js';
import { planReplay, planRun } from '../studies/run.js';
import type { Part } from '../threads/part.js';
import { FACTORS } from '../yield/factors.js';
import { questionOf } from '../yield/question.js';

export interface Assignment {
  system: System;
  /** Without one, it is optimized. */
  under?: Exclude<Under, 'observed' | 'hindsight'>;
  demand?: string;
  draws?: Draws;
  /** The record that chooses the drawn years, if it is not the system's own. */
  like?: InflowRecord;
  scales: number[];
  limits: StudyOptions['limits'];
}

export interface Findings {
  simulation: Simulation;
  yield?: number;
  climates: Climate[];
  /** The score of each year: by climate, or else of the record alone. */
  scores: Float64Array[];
  warnings: string[];
}

async function yieldOf(
  { system, under, demand, limits }: Assignment,
  signal?: AbortSignal,
): Promise<number | undefined> {
  if (!system.demands?.some(({ id }) => id === demand) || demand === undefined) return undefined;
  const rules = typeof under === 'object' && 'rules' in under ? under.rules : undefined;
  const question = questionOf(system, { demand, reliability: [1], rules }, { limits });
  const [factor] = await FACTORS.perform({ question, tolerance: 1e-5 }, () => {}, signal);
  return factor < Infinity ? factor * question.target : undefined;
}

export const APPRAISING: Part<Assignment, Findings> = {
  name: 'appraising',
  async perform(assignment, report, signal) {
    const { system, draws, like, scales, limits } = assignment;
    const options = { limits, signal, threads: 1 };
    const warnings: string[] = [];
    let { under } = assignment;
    if (!under) {
      const solver = planRun(system, options);
      under = await solver.solve(({ fraction }) => report({ fraction: fraction / 2 }));
      warnings.push(...solver.stopWarnings(under));
    }
    const { series, simulation } = operate(planReplay(system, under, options), await operatorFor(system, under));
    const found = { simulation, yield: await yieldOf(assignment, signal), warnings };
    if (!draws) {
      const book = YearBook.ofRecord(system, series);
      return { ...found, climates: [], scores: [book.score] };
    }
    const [climates, scores]: [Climate[], Float64Array[]] = [[], []];
    for (const [k, scale] of scales.entries()) {
      const book = await replayDrawn(system, under, { ...draws, scale, like }, ({ fraction }) => {
        signal?.throwIfAborted();
        report({ fraction: (1 + (k + fraction) / scales.length) / 2 });
      });
      climates.push(climateOf(system, book, scale));
      scores.push(book.score);
    }
    return { ...found, climates, scores };
  },
};
