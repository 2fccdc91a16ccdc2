// The ways in which a record can be operated.
import type { AnyPolicy, ReplaySeries, System } from '@tailrace/model';
import { type HindsightOptions, hindsightRule, sddpRule } from '@tailrace/sddp';
import { measure, PLAIN_RULES, policyRule, replay, type Simulation } from '@tailrace/sim';
import type { Operator } from './method.js';

export const RULES = ['minimum', 'maximum', 'hindsight'] as const;

/** A rule that needs no policy. */
export type RuleName = (typeof RULES)[number];

export interface Replayed {
  series: ReplaySeries;
  simulation: Simulation;
}

export async function hindsightOperator(system: System, options: HindsightOptions): Promise<Operator> {
  const caveat = 'This operator knows every inflow in advance. Its score is a yardstick, not a strict bound.';
  return { rule: await hindsightRule(system, options), caveat };
}

/** @throws InputError if the policy is for another system */
export async function operatorFor(
  system: System,
  under: AnyPolicy | RuleName,
  options: HindsightOptions = {},
): Promise<Operator> {
  if (under === 'hindsight') return hindsightOperator(system, options);
  if (typeof under === 'string') return { rule: PLAIN_RULES[under] };
  if (under.version === 1) return { rule: policyRule(system, under) };
  const rule = await sddpRule(system, under);
  return { rule, close: rule.close, caveat: under.optimization.caveat };
}

/** Replays a record, and lets go of the operator. */
export function operate(system: System, { rule, close, caveat }: Operator): Replayed {
  try {
    const series = replay(system, rule);
    return { series, simulation: { ...measure(system, series), ...(caveat && { caveat }) } };
  } finally {
    close?.();
  }
}

/** A policy may be followed where the users of water have changed, but it does not save water for them. */
export function demandWarnings({ demands = [], canals = [] }: System, under: AnyPolicy | RuleName): string[] {
  if (typeof under === 'string') return [];
  const known = under.version === 1 ? [] : [...under.demands, ...(under.canals ?? [])].map(({ id }) => id);
  const unknown = [...demands, ...canals].filter(({ id }) => !known.includes(id)).map(({ id }) => id);
  return unknown.length > 0
    ? [
        `The policy was made without these ${canals.length > 0 ? 'demands or canals' : 'demands'}, and keeps no water for them: ${unknown.join(', ')}.`,
      ]
    : [];
}
