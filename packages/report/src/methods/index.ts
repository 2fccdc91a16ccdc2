import type { AnyPolicy } from '@tailrace/model';
import { gridView } from './grid.js';
import type { Viewer } from './policy-view.js';
import { sddpView } from './sddp.js';

export const viewOf: Viewer<AnyPolicy> = (system, policy, operation) =>
  policy.version === 1 ? gridView(system, policy) : sddpView(system, policy, operation);
