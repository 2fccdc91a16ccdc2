// The ways in which a record can be operated.

import type { WetnessModel } from '@tailrace/hydrology';
import {
  type AnyPolicy,
  type MonthRange,
  parseRules,
  type ReplaySeries,
  type RulesDocument,
  type SddpPolicy,
  type System,
} from '@tailrace/model';
import { notByDay } from '@tailrace/model/internal/document';
import type { BasinState } from '@tailrace/model/internal/river';
import { hindsightInWords } from '@tailrace/model/internal/wording';
import { type HindsightOptions, hindsightRule, sddpRule } from '@tailrace/sddp';
import { caveatOf, hindsightMemory, ruleMemory } from '@tailrace/sddp/internal';
import { measure, PLAIN_RULES, policyRule, type Simulation } from '@tailrace/sim';
import {
  asObserved,
  asOperator,
  measureObserved,
  observedRule,
  replayFrom,
  ZoneOperator,
} from '@tailrace/sim/internal';
import type { Operator } from './method.js';

export const RULES = ['minimum', 'maximum', 'hindsight', 'demand', 'observed'] as const;

/** A rule that needs no policy. */
export type RuleName = (typeof RULES)[number];

/** What a record is operated under: a policy, a rule by its name, or rule curves. */
export type Under = AnyPolicy | RuleName | { rules: RulesDocument };

export const isPolicy = (under: Under): under is AnyPolicy => typeof under !== 'string' && 'version' in under;

/** The system as it is replayed: over the observed months, or for hindsight by month. */
export const systemUnder = (system: System, under: Under): System =>
  under === 'observed' ? asObserved(system) : under === 'hindsight' ? notByDay(system) : system;

export const NO_CURVES: RulesDocument = { reservoirs: {} };

export interface Replayed {
  series: ReplaySeries;
  simulation: Simulation;
}

export async function hindsightOperator(system: System, options: HindsightOptions): Promise<Operator> {
  const caveat = `This operator knows every inflow in advance. Its score ${hindsightInWords(Boolean(system.dailyInflows))}`;
  return { rule: await hindsightRule(system, options), caveat };
}

/**
 * The system must be one from {@link systemUnder}.
 * @throws InputError if the policy or the rules are for another system
 */
export async function operatorFor(
  system: System,
  under: Under,
  options: HindsightOptions & { wetness?: number } = {},
): Promise<Operator> {
  if (under === 'hindsight') return hindsightOperator(system, options);
  if (under === 'observed')
    return { rule: observedRule(system), findings: (series) => ({ observed: measureObserved(system, series) }) };
  if (under === 'demand') return operatorFor(system, { rules: NO_CURVES });
  if (typeof under === 'string') return { rule: PLAIN_RULES[under] };
  if (!isPolicy(under)) return { rule: ZoneOperator.of(system, parseRules(system, under.rules)) };
  if (under.version === 1) return { rule: policyRule(system, under) };
  const rule = await sddpRule(system, under, options);
  return { rule, close: rule.close, caveat: caveatOf(system) };
}

/** The MB that an operator's linear programs take, over so many months. */
export function operatorMemory(system: System, under: Under, months: number): number {
  if (under === 'hindsight') return hindsightMemory(system, months);
  return isPolicy(under) && under.version === 2 ? ruleMemory(system, under) : 0;
}

/** Replays a record, by default from its initial storages, and lets go of the operator. */
export function replayUnder(
  system: System,
  { rule, close }: Operator,
  start?: BasinState,
): ReturnType<typeof replayFrom> {
  try {
    return replayFrom(system, rule, start);
  } finally {
    close?.();
  }
}

export const seriesUnder = (system: System, operator: Operator): ReplaySeries => replayUnder(system, operator).series;

/** The same, and measures it. */
export function operate(system: System, operator: Operator): Replayed {
  const [series, { caveat, findings }] = [seriesUnder(system, operator), operator];
  return { series, simulation: { ...measure(system, series), ...findings?.(series), ...(caveat && { caveat }) } };
}

/** What a policy goes by to tell how wet it is, if that is a wetness. */
export const wetnessModelOf = (under: Under): WetnessModel | undefined =>
  isPolicy(under) && under.version === 2 ? under.wetness : undefined;

/** The policy, if it has water values that rule curves can start from. */
export const withCurves = (policy: AnyPolicy): SddpPolicy | undefined => (policy.version === 2 ? policy : undefined);

/** Each block of the record under its own operator. */
export function inTurn(system: System, blocks: MonthRange[], operators: Operator[]): Operator {
  const each = operators.map(({ rule }) => asOperator(system, rule));
  let current = 0;
  return {
    rule: {
      operate(now, state, into) {
        // An operator that is done with lets go of its programs.
        while (now.month > blocks[current].to) operators[current++].close?.();
        each[current].operate(now, state, into);
      },
    },
    close: () => operators[current].close?.(),
    caveat: operators[0].caveat,
  };
}

/** A policy may be followed where the users of water have changed, but it does not save water for them. */
export function demandWarnings({ demands = [], canals = [] }: System, under: Under): string[] {
  if (!isPolicy(under)) return [];
  const known = under.version === 1 ? [] : [...under.demands, ...(under.canals ?? [])].map(({ id }) => id);
  const unknown = [...demands, ...canals].filter(({ id }) => !known.includes(id)).map(({ id }) => id);
  return unknown.length > 0
    ? [
        `The policy was made without these ${canals.length > 0 ? 'demands or canals' : 'demands'}, and keeps no water for them: ${unknown.join(', ')}.`,
      ]
    : [];
}
