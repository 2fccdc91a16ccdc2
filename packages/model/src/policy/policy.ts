// A policy of either method.
import * as z from 'zod';
import { sum } from '../numerics/statistics.js';
import { InputError, throwIfAny } from '../problems/input-error.js';
import { validate } from '../problems/validate.js';
import { MONTH_NAMES } from '../quantities/calendar.js';
import { type Basin, reservoirsOf } from '../river/basin.js';
import { gridMisfits, optimizationSchema, type Policy, policySchema } from './grid-policy.js';
import { type SddpPolicy, sddpMisfits, sddpOptimizationSchema, sddpPolicySchema } from './sddp-policy.js';

/** A policy of the grid (`version` 1) or of SDDP (`version` 2). */
export type AnyPolicy = Policy | SddpPolicy;

const VERSION_CURE = 'This release reads policies of version 1 and 2, as the study "optimize" writes them.';

export const anyPolicySchema = z.discriminatedUnion('version', [policySchema, sddpPolicySchema], VERSION_CURE);
export const anyOptimizationSchema = z.union([optimizationSchema, sddpOptimizationSchema]);

/**
 * Checks the contents of a policy file of either method.
 * @throws InputError if it is damaged, or of a later version
 */
export function parseAnyPolicy(input: unknown): AnyPolicy {
  const policy = validate(anyPolicySchema, input);
  const [path] = policy.version === 1 ? gridMisfits(policy) : sddpMisfits(policy);
  if (path === undefined) return policy;
  const cure = 'The policy is damaged: optimize the system again.';
  throw new InputError({ path, message: 'this does not fit the rest of the policy', cure });
}

/**
 * Checks the contents of a policy file of the grid.
 * @throws InputError if it is damaged, or of another version
 */
export function parsePolicy(input: unknown): Policy {
  const policy = parseAnyPolicy(input);
  if (policy.version === 1) return policy;
  const cure = 'Read it with parseAnyPolicy or readAnyPolicy.';
  throw new InputError({ path: 'version', message: 'this is a policy of SDDP, not of the grid', cure });
}

/** A policy's dams by kind, upstream first. */
export function damsOf(policy: AnyPolicy): {
  reservoirs: Omit<Policy['reservoirs'][number], 'nodes'>[];
  runOfRiver: Policy['runOfRiver'];
} {
  if (!('dams' in policy)) return policy;
  return { reservoirs: reservoirsOf(policy), runOfRiver: policy.dams.filter(({ kind }) => kind === 'runOfRiver') };
}

function* mismatches(system: Basin, made: AnyPolicy): Generator<string> {
  const policy = damsOf(made);
  const links = (dams: { id: string; downstream?: string }[]): string =>
    dams
      .map(({ id, downstream }) => (downstream ? `${id} → ${downstream}` : id))
      .sort()
      .join(', ') || 'none';
  const plants = system.dams.filter((dam) => dam.kind === 'runOfRiver');
  const kinds = [
    ['reservoirs', links(policy.reservoirs), links(reservoirsOf(system))],
    ['run-of-river plants', links(policy.runOfRiver), links(plants)],
  ];
  for (const [kind, its, ours] of kinds) if (its !== ours) yield `its ${kind} are ${its}, and the system's are ${ours}`;
  for (const { id, storage } of reservoirsOf(system)) {
    const { min, max } = policy.reservoirs.find((reservoir) => reservoir.id === id)?.storage ?? storage;
    if (Math.abs(min - storage.min) + Math.abs(max - storage.max) > 1e-9 * max) {
      yield `its storage range for ${id} is ${min} to ${max} hm³, and the system's is ${storage.min} to ${storage.max}`;
    }
  }
}

/** @throws InputError if a policy was made for other dams or other storage ranges */
export function checkFit(system: Basin, policy: AnyPolicy): void {
  const cure = 'Optimize this system to get a policy for it.';
  throwIfAny(
    [...mismatches(system, policy)].map((found) => ({ message: `the policy is for another system: ${found}`, cure })),
  );
}

/** By month and cell: what one more hm³ in a policy's lake is worth at the month's end, with all lakes equally full. */
export function worthByFill({ pools = [], cells = [] }: SddpPolicy, r: number, inflowClass: number): number[][] {
  return MONTH_NAMES.map((_, month) =>
    cells.slice(1).map((_, k) => sum(pools.map(({ weights, curves }) => weights[r] * curves[month][inflowClass][k]))),
  );
}
