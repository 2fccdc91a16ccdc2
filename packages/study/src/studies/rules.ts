import { drawRecord } from '@tailrace/hydrology';
import { drawableYears, LEAST_YEARS_TO_DRAW } from '@tailrace/hydrology/internal';
import {
  type AnyPolicy,
  formatMonth,
  InputError,
  type MonthRange,
  parseRules,
  type ReplaySeries,
  type RulesDocument,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { MOST_ZONES, rulesSchema, seed } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { validate } from '@tailrace/model/internal/problems';
import { scoreOf, totalsOfRecord } from '@tailrace/model/internal/river';
import { type FitOptions, fitRules } from '@tailrace/sim';
import * as z from 'zod';
import { drawnYears, drawsOf } from '../drawn.js';
import { checkMemory, type Footprint, threadsFor } from '../memory.js';
import { solverBesideRules } from '../methods/choose.js';
import type { Operator, Solver } from '../methods/method.js';
import { operate, operatorFor, seriesUnder, withCurves } from '../methods/operators.js';
import { progressOver, type StudyOptions } from '../options.js';
import type { ruleCurvesSchema } from '../results.js';
import { Crew, inOrder } from '../threads/crew.js';
import type { Part } from '../threads/part.js';
import { dayWarnings } from '../warnings/days.js';
import { floorWarnings } from '../warnings/rules.js';
import { systemWarnings } from '../warnings/system.js';
import { fitFolds, foldBlocks, foldWarnings, outOfSample } from './folds.js';
import type { StudyOf } from './run.js';

export const rulesSettings = z.object({
  curves: z
    .int()
    .min(1)
    .max(MOST_ZONES / 2)
    .default(3)
    .describe('For each reservoir that `rules` does not name'),
  rules: rulesSchema.optional().describe('Rule curves to start from'),
  seed: seed.default(1),
  drawn: drawnYears
    .optional()
    .describe('Synthetic years to fit to, after the record. By default 270 for a small basin with demands, and else 0'),
  folds: z
    .int()
    .min(2)
    .max(200)
    .optional()
    .describe('The number of cross-validation folds, each a block of whole years; 3 by default'),
});

/** The options of {@link ruleCurves}. */
export interface RulesOptions extends StudyOptions, z.input<typeof rulesSettings> {}

/** Fitted rule curves, their replay, and what they score beside a policy and on years that they never saw. */
export interface RulesStudy extends StudyOf<'rules', z.output<typeof ruleCurvesSchema>> {
  replay: ReplaySeries;
}

const FOLDS = 3;

const DRAWN = { years: 270, mostLakes: 4 };

const canDraw = ({ inflows }: System, without?: MonthRange): boolean =>
  drawableYears(inflows, without).length >= LEAST_YEARS_TO_DRAW && sum(totalsOfRecord(inflows)) > 0;

/** Drawn years pay where rare droughts decide the score, and the search can afford them. */
function usualDrawn(system: System): number {
  const isSmall = reservoirsOf(system).length <= DRAWN.mostLakes && system.simulation.step === 'month';
  return system.demands?.length && isSmall && canDraw(system) ? DRAWN.years : 0;
}

export const rulesFootprint = (system: System, solver: Solver, drawn = usualDrawn(system)): Footprint => ({
  replays: 2,
  fitting: true,
  parts: FOLDS + 1,
  solver,
  drawn,
});

/** @throws TooLargeError if it is over the limits, or InputError if the settings do not fit the system */
export function planRules(
  system: System,
  options: RulesOptions,
): { blocks: MonthRange[]; solver: Solver; drawn: number } {
  const {
    rules,
    seed,
    drawn = usualDrawn(system),
    folds = Math.min(FOLDS, Math.floor(system.inflows.months / 12)),
  } = validate(rulesSettings, options);
  if (rules) parseRules(system, rules);
  if (drawn > 0) drawsOf(system, drawn, seed);
  const solver = solverBesideRules(system, options);
  checkMemory(system, rulesFootprint(system, solver, drawn), options.limits);
  return { blocks: folds > 1 ? foldBlocks(system, folds) : [], solver, drawn };
}

interface Fitting extends Pick<FitOptions, 'curves' | 'from' | 'without'> {
  system: System;
  seed: number;
  drawn: number;
  /** To start from, if it can be. */
  policy?: AnyPolicy;
}

export const FITTING: Part<Fitting, RulesDocument> = {
  name: 'fitting',
  async perform({ system, drawn, policy, ...options }, report, signal) {
    const { seed, without } = options;
    const curved = policy && withCurves(policy);
    return fitRules(system, {
      ...options,
      after:
        drawn > 0 && canDraw(system, without) ? drawRecord(system.inflows, { years: drawn, seed, without }) : undefined,
      like: curved && { policy: curved, replay: seriesUnder(system, await operatorFor(system, curved)) },
      signal,
      onProgress: (fraction) => report({ fraction }),
    });
  },
};

/** Fits rule curves to the record and any drawn years, and measures what their simplicity costs and how much their own record flatters them. */
export async function ruleCurves(system: System, options: RulesOptions = {}): Promise<RulesStudy> {
  const { blocks, solver, drawn } = planRules(system, options);
  const { curves, rules: from, seed } = validate(rulesSettings, options);
  const next = progressOver(options, 2 * blocks.length + 2);
  const scoreUnder = (operator: Operator): number => scoreOf(system, operate(system, operator).simulation);

  const threads = threadsFor(system, { ...rulesFootprint(system, solver, drawn), parts: blocks.length + 1 }, options);
  const { policy, unseen, fitted } = await Crew.lend(threads, options.signal, async (crew) => {
    const fit = (task: string, policy?: AnyPolicy, without?: MonthRange): Promise<RulesDocument> =>
      crew.run(FITTING, { system, drawn, curves, from, seed, policy, without }, next(task));
    // The policy goes first, as it is the one part that can still refuse a system.
    const solving = solver.solveBy(crew, next('Optimizing'));
    const folding = fitFolds(solver, crew, blocks, next);
    const policy = await solving;
    const whole = fit('Fitting', policy);
    const unseen = await folding.catch((error) => {
      // Rule curves can be tested on a record that is too short for a fold of the policy's inflow model.
      if (error instanceof InputError) return error;
      throw error;
    });
    const folds = blocks.map((block, k) =>
      fit(`Fitting fold ${k + 1} of ${blocks.length}`, Array.isArray(unseen) ? unseen[k] : undefined, block),
    );
    return { policy, unseen, fitted: await inOrder([whole, ...folds]) };
  });
  const policies = Array.isArray(unseen) ? unseen : [];
  const [rules, blind] = [fitted[0], fitted.slice(1).map((one) => ({ rules: one }))];
  const { series, simulation } = operate(system, await operatorFor(system, { rules }));
  const summary = {
    rules: { ...rules, version: 1 as const },
    simulation,
    scores: {
      rules: scoreOf(system, simulation),
      policy: scoreUnder(await operatorFor(system, policy)),
      ...(blind.length > 0 && { outOfSample: scoreUnder(await outOfSample(system, blocks, blind)) }),
      ...(policies.length > 0 && { policyOutOfSample: scoreUnder(await outOfSample(system, blocks, policies)) }),
      ...(from && { start: scoreUnder(await operatorFor(system, { rules: from })) }),
    },
    folds: blocks.map((block) => ({ from: formatMonth(block.from), to: formatMonth(block.to) })),
    drawn,
    optimization: policy.optimization,
  };
  const warnings = [
    ...systemWarnings(system),
    ...(from ? floorWarnings(system, from) : []),
    ...[...solver.stopWarnings(policy), ...foldWarnings(solver, policies)].map((warning) => `The policy: ${warning}`),
    ...(drawn > 0 && !blocks.every((block) => canDraw(system, block))
      ? ['Some folds are too short to draw from, and were fitted to their own years alone.']
      : []),
    ...(await dayWarnings(system, { rules }, series, options)),
    ...(unseen instanceof InputError ? [`The policy has no score out of sample: ${unseen.message}`] : []),
    ...(blind.length > 0 ? [] : ['The record is too short to test the rules on years that they were not fitted to.']),
  ];
  return { kind: 'rules', system, summary, warnings, replay: series };
}
