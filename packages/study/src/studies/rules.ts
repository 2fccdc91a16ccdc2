import {
  formatMonth,
  InputError,
  type MonthRange,
  parseRules,
  type ReplaySeries,
  type RulesDocument,
  type System,
} from '@tailrace/model';
import { MOST_ZONES, rulesSchema, scoreOf, seed, validate } from '@tailrace/model/internal';
import { fitRules } from '@tailrace/sim';
import * as z from 'zod';
import { checkMemory, LOADS } from '../memory.js';
import { solverBesideRules } from '../methods/choose.js';
import type { Operator, Solver } from '../methods/method.js';
import type { Under } from '../methods/operators.js';
import { operate, operatorFor } from '../methods/operators.js';
import { beginPart, type StudyOptions } from '../options.js';
import type { ruleCurvesSchema } from '../results.js';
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
    .describe('For each lake that `rules` does not name'),
  rules: rulesSchema.optional().describe('Rule curves to start from'),
  seed: seed.default(1),
  folds: z
    .int()
    .min(2)
    .max(200)
    .optional()
    .describe('Blocks of whole years for the out-of-sample replay; 3 by default'),
});

/** The options of {@link ruleCurves}. */
export interface RulesOptions extends StudyOptions, z.input<typeof rulesSettings> {}

/** Fitted rule curves, their replay, and what they score beside a policy and on years that they never saw. */
export interface RulesStudy extends StudyOf<'rules', z.output<typeof ruleCurvesSchema>> {
  replay: ReplaySeries;
}

const FOLDS = 3;

/** @throws TooLargeError if it is over the limits, or InputError if the settings do not fit the system */
export function planRules(system: System, options: RulesOptions): { blocks: MonthRange[]; solver: Solver } {
  const { rules, folds = Math.min(FOLDS, Math.floor(system.inflows.months / 12)) } = validate(rulesSettings, options);
  if (rules) parseRules(system, rules);
  const solver = solverBesideRules(system, options);
  checkMemory(system, { ...LOADS.rules, solver }, options.limits);
  return { blocks: folds > 1 ? foldBlocks(system, folds) : [], solver };
}

/** Fits rule curves to the record, and measures what their simplicity costs and how much their own record flatters them. */
export async function ruleCurves(system: System, options: RulesOptions = {}): Promise<RulesStudy> {
  const { blocks, solver } = planRules(system, options);
  const { curves, rules: from, seed } = validate(rulesSettings, options);
  let parts = 0;
  const next = (task: string) => beginPart(options, task, parts++, 2 * blocks.length + 2);
  function fit(task: string, without?: MonthRange): Promise<RulesDocument> {
    const report = next(task);
    return fitRules(system, {
      curves,
      from,
      seed,
      without,
      signal: options.signal,
      onProgress: (fraction) => report({ fraction }),
    });
  }
  const scoreUnder = (operator: Operator): number => scoreOf(system, operate(system, operator).simulation);

  // The policy goes first, as it is the one part that can still refuse a system.
  const policy = await solver.solve(next('Optimizing'));
  const unseen = await fitFolds(solver, blocks, next).catch((error) => {
    // Rule curves can be tested on a record that is too short for a fold of the policy's inflow model.
    if (error instanceof InputError) return error;
    throw error;
  });
  const policies = Array.isArray(unseen) ? unseen : [];
  const rules = await fit('Fitting');
  const blind: Under[] = [];
  for (const [k, block] of blocks.entries())
    blind.push({ rules: await fit(`Fitting fold ${k + 1} of ${blocks.length}`, block) });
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
    optimization: policy.optimization,
  };
  const warnings = [
    ...systemWarnings(system),
    ...(from ? floorWarnings(system, from) : []),
    ...[...solver.stopWarnings(policy), ...foldWarnings(solver, policies)].map((warning) => `The policy: ${warning}`),
    ...(unseen instanceof InputError ? [`The policy has no score out of sample: ${unseen.message}`] : []),
    ...(blind.length > 0 ? [] : ['The record is too short to test the rules on years that they were not fitted to.']),
  ];
  return { kind: 'rules', system, summary, warnings, replay: series };
}
