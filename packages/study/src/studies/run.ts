import type { AnyPolicy, Policy, ReplaySeries, RulesDocument, System } from '@tailrace/model';
import type { PLAIN_RULES, Simulation } from '@tailrace/sim';
import type * as z from 'zod';
import { checkMemory, FOOTPRINTS } from '../memory.js';
import { chooseSolver } from '../methods/choose.js';
import type { Operator, Solver } from '../methods/method.js';
import {
  demandWarnings,
  isPolicy,
  operate,
  operatorFor,
  type RuleName,
  systemUnder,
  type Under,
} from '../methods/operators.js';
import { beginPart, type RunOptions, type StudyOptions } from '../options.js';
import type { runSchema } from '../results.js';
import { persistenceAdvice } from '../warnings/advice.js';
import { dayWarnings } from '../warnings/days.js';
import { lossWarnings } from '../warnings/losses.js';
import { floorWarnings, observationWarnings } from '../warnings/rules.js';
import { stepWarnings } from '../warnings/step.js';
import { inflowWarnings, shareWarnings, systemWarnings } from '../warnings/system.js';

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
  rules?: RulesDocument;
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

/** @throws TooLargeError or InputError if the system cannot be run as it asks */
export function planRun(system: System, options: RunOptions): Solver {
  const { solver } = chooseSolver(system, options);
  checkMemory(system, { ...FOOTPRINTS.run, solver }, options.limits);
  return solver;
}

/** Finds the policy, and replays the record under it. */
export async function run(system: System, options: RunOptions = {}): Promise<RunStudy<AnyPolicy>> {
  const solver = planRun(system, options);
  const { policy, warnings } = await solved(system, solver, options);
  const { series, simulation } = operate(system, await operatorFor(system, policy));
  const { warnings: more = [], discrepancy } = solver.review?.(policy, series, simulation) ?? {};
  const losses = await lossWarnings(system, { series, simulation }, solver.whyItLoses);
  const advice = persistenceAdvice(system);
  const note =
    system.observed &&
    'This system has observed storages: the study "evaluate" sets the policy against how the dams were really run.';
  const summary = {
    optimization: policy.optimization,
    simulation,
    ...(discrepancy && { discrepancy }),
    ...(note && { note }),
    ...(advice.length > 0 && { advice }),
  };
  return {
    kind: 'run',
    system,
    summary,
    warnings: [...warnings, ...losses, ...more, ...(await dayWarnings(system, policy, series, options))],
    policy,
    replay: series,
  };
}

/** What a study that solves nothing has to say of its system, and of what it is operated under. */
export function operatedUnder<P extends AnyPolicy, Rule extends RuleName>(
  system: System,
  under: P | Rule | { rules: RulesDocument },
): Pick<SimulateStudy<P, Rule>, 'system' | 'warnings' | 'policy' | 'rule' | 'rules'> {
  const warnings = [
    ...system.warnings,
    ...inflowWarnings(system),
    ...shareWarnings(system),
    ...stepWarnings(system),
    ...demandWarnings(system, under),
  ];
  if (typeof under === 'string')
    return {
      system,
      rule: under,
      warnings: [...warnings, ...(under === 'observed' ? observationWarnings(system) : [])],
    };
  if (isPolicy(under)) return { system, policy: under as P, warnings };
  return { system, rules: under.rules, warnings: [...warnings, ...floorWarnings(system, under.rules)] };
}

export function simulateWith<P extends AnyPolicy, Rule extends RuleName>(
  system: System,
  under: P | Rule | { rules: RulesDocument },
  operator: Operator,
): SimulateStudy<P, Rule> {
  const { series, simulation } = operate(system, operator);
  return { kind: 'simulate', ...operatedUnder<P, Rule>(system, under), summary: simulation, replay: series };
}

/**
 * The system as it will be replayed.
 * @throws TooLargeError if that is over the limits, or InputError if observations are needed and it has none
 */
export function planReplay(given: System, under: Under, { limits }: StudyOptions): System {
  const system = systemUnder(given, under);
  checkMemory(system, { ...FOOTPRINTS.simulate, under }, limits);
  return system;
}

/**
 * Replays the record under a policy, rule curves as `{ rules }`, or a rule by its name. Under `observed`, it covers
 * the months that were observed, from the storages that the lakes then had.
 * @throws InputError if the policy or the rules are for another system, or TooLargeError if it is over the limits
 */
export async function simulate(
  given: System,
  under: Under,
  options: StudyOptions = {},
): Promise<SimulateStudy<AnyPolicy, RuleName>> {
  const system = planReplay(given, under, options);
  const report = beginPart(options, 'Replaying');
  const operator = await operatorFor(system, under, {
    signal: options.signal,
    onProgress: (fraction) => report({ fraction }),
  });
  const study = simulateWith<AnyPolicy, RuleName>(system, under, operator);
  return { ...study, warnings: [...study.warnings, ...(await dayWarnings(system, under, study.replay, options))] };
}
