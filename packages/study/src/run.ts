import type { Optimization, Policy, ReplaySeries, System } from '@tailrace/model';
import { describeGrid, type OptimizeOptions, optimize as solve } from '@tailrace/sdp';
import { measure, PLAIN_RULES, policyRule, replay, type Simulation } from '@tailrace/sim';
import { type StudyOptions, solverPart } from './options.js';
import { inflowWarnings, spillWarnings, systemWarnings } from './warnings.js';
import { withStep } from './with-settings.js';

/** What the studies of one system have in common. `summary` is what the command prints with `--json`. */
export interface StudyOf<Kind, Summary> {
  kind: Kind;
  system: System;
  summary: Summary;
  warnings: string[];
}

/** The figures of a policy and of its replay. */
export interface RunSummary {
  optimization: Optimization;
  simulation: Simulation;
}

/** A policy. */
export interface OptimizeStudy extends StudyOf<'optimize', Optimization> {
  policy: Policy;
}

/** A replay under a policy or a plain rule. */
export interface SimulateStudy extends StudyOf<'simulate', Simulation> {
  policy?: Policy;
  rule?: keyof typeof PLAIN_RULES;
  replay: ReplaySeries;
}

/** A policy and its replay. */
export interface RunStudy extends StudyOf<'run', RunSummary> {
  policy: Policy;
  replay: ReplaySeries;
}

/** The options of {@link optimize} and {@link run}. */
export interface RunOptions extends StudyOptions, Pick<OptimizeOptions, 'criterion'> {}

/** Finds the policy, with warnings about the system and its grid. */
export async function optimize(system: System, options: RunOptions = {}): Promise<OptimizeStudy> {
  const grid = describeGrid(system, options);
  const warnings = systemWarnings(system, grid);
  const policy = await solve(withStep(system, grid.step), {
    ...solverPart(options, 'Optimizing'),
    criterion: options.criterion,
  });
  if (!policy.optimization.converged) warnings.push(policy.optimization.stop.message);
  return { kind: 'optimize', system, summary: policy.optimization, warnings, policy };
}

/**
 * Replays the record under a policy or a plain rule.
 * @throws InputError if the policy is for another system
 */
export function simulate(system: System, under: Policy | keyof typeof PLAIN_RULES): SimulateStudy {
  const series = replay(system, typeof under === 'string' ? PLAIN_RULES[under] : policyRule(system, under));
  return {
    kind: 'simulate',
    system,
    summary: measure(system, series),
    warnings: [...system.warnings, ...inflowWarnings(system)],
    ...(typeof under === 'string' ? { rule: under } : { policy: under }),
    replay: series,
  };
}

/** Finds the policy, and replays the record under it. */
export async function run(system: System, options: RunOptions = {}): Promise<RunStudy> {
  const { policy, warnings } = await optimize(system, options);
  const { summary: simulation, replay: series } = simulate(system, policy);
  return {
    kind: 'run',
    system,
    summary: { optimization: policy.optimization, simulation },
    warnings: [...warnings, ...spillWarnings(system, series)],
    policy,
    replay: series,
  };
}
