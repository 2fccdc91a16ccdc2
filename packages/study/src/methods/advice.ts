import type { AnyPolicy } from '@tailrace/model';
import type { ReleaseAdvice, ReleaseQuery } from '../state/question.js';
import { adviceFromGrid } from './grid-advice.js';
import { adviceFromSddp } from './sddp-advice.js';

/**
 * What a policy says to release and to allow in a month at the present storages, and what the water is worth.
 * @throws InputError for a storage out of range, a missing or unknown reservoir, or a missing class
 */
export async function release(policy: AnyPolicy, query: ReleaseQuery): Promise<ReleaseAdvice> {
  return policy.version === 1 ? adviceFromGrid(policy, query) : adviceFromSddp(policy, query);
}
