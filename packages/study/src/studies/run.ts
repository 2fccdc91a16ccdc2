import type { AnyPolicy, Policy, ReplaySeries, System } from '@tailrace/model';
import type { PLAIN_RULES, Simulation } from '@tailrace/sim';
import type * as z from 'zod';
import { chooseSolver } from '../methods/choose.js';
import type { Operator, Solver } from '../methods/method.js';
import { demandWarnings, operate, operatorFor, type RuleName } from '../methods/operators.js';
import { beginPart, type RunOptions, type StudyOptions } from '../options.js';
import type { runSchema } from '../results.js';
import { inflowWarnings, systemWarnings } from '../warnings.js';

/** What the studies of one system have in common. `summary` is what the command prints with `--json`. */
export interface StudyOf<Kind, Summary> {
  kind: Kind;
  system: System;
  summary: Summary;
  warnings: string[];
}

/** The figures of a policy and of its replay. */
export interface RunSummary<P extends AnyPolicy = Policy> extends z.output<typeof runSchema> {
  optimization: P['optimization'];
}

/** A policy. */
export interface OptimizeStudy<P extends AnyPolicy = Policy> extends StudyOf<'optimize', P['optimization']> {
  policy: P;
}

/** A replay under a policy or a rule. */
export interface SimulateStudy<P extends AnyPolicy = Policy, Rule extends RuleName = keyof typeof PLAIN_RULES>
  extends StudyOf<'simulate', Simulation> {
  policy?: P;
  rule?: Rule;
  replay: ReplaySeries;
}

/** A policy and its replay. */
export interface RunStudy<P extends AnyPolicy = Policy> extends StudyOf<'run', RunSummary<P>> {
  policy: P;
  replay: ReplaySeries;
}

async function solved(system: System, solver: Solver, options: RunOptions): Promise<OptimizeStudy<AnyPolicy>> {
  const policy = await solver.solve(beginPart(options, 'Optimizing'));
  const warnings = [...systemWarnings(system), ...solver.warnings, ...solver.stopWarnings(policy)];
  return { kind: 'optimize', system, summary: policy.optimization, warnings, policy };
}

/** Finds the policy, with warnings about the system and its settings. */
export async function optimize(system: System, options: RunOptions = {}): Promise<OptimizeStudy<AnyPolicy>> {
  return solved(system, chooseSolver(system, options).solver, options);
}

/** Finds the policy, and replays the record under it. */
export async function run(system: System, options: RunOptions = {}): Promise<RunStudy<AnyPolicy>> {
  const { solver } = chooseSolver(system, options);
  const { policy, warnings } = await solved(system, solver, options);
  const { series, simulation } = operate(system, await operatorFor(system, policy));
  const { warnings: more = [], discrepancy } = solver.review?.(policy, series, simulation) ?? {};
  const summary = { optimization: policy.optimization, simulation, ...(discrepancy && { discrepancy }) };
  return { kind: 'run', system, summary, warnings: [...warnings, ...more], policy, replay: series };
}

/** What a study that solves nothing has to say of its system, and of its policy or rule. */
export function operatedUnder<P extends AnyPolicy, Rule extends RuleName>(
  system: System,
  under: P | Rule,
): Pick<SimulateStudy<P, Rule>, 'system' | 'warnings' | 'policy' | 'rule'> {
  const warnings = [...system.warnings, ...inflowWarnings(system), ...demandWarnings(system, under)];
  return { system, warnings, ...(typeof under === 'string' ? { rule: under } : { policy: under }) };
}

export function simulateWith<P extends AnyPolicy, Rule extends RuleName>(
  system: System,
  under: P | Rule,
  operator: Operator,
): SimulateStudy<P, Rule> {
  const { series, simulation } = operate(system, operator);
  return { kind: 'simulate', ...operatedUnder<P, Rule>(system, under), summary: simulation, replay: series };
}

/**
 * Replays the record under a policy, a plain rule or hindsight.
 * @throws InputError if the policy is for another system
 */
export async function simulate(
  system: System,
  under: AnyPolicy | RuleName,
  options: StudyOptions = {},
): Promise<SimulateStudy<AnyPolicy, RuleName>> {
  const report = beginPart(options, 'Replaying');
  const operator = await operatorFor(system, under, {
    signal: options.signal,
    onProgress: (fraction) => report({ fraction }),
  });
  return simulateWith<AnyPolicy, RuleName>(system, under, operator);
}
