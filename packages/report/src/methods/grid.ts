import type { Policy } from '@tailrace/model';
import { coarseReservoirs } from '@tailrace/model/internal/policy';
import { folded, type Section } from '../drawing/blocks.js';
import { gapPercent } from '../drawing/format.js';
import { VOLUME } from '../drawing/units.js';
import { hasManyLakes } from '../sections/operation.js';
import { convergenceSection } from './grid-convergence.js';
import { policySection } from './grid-plans.js';
import { waterValuesSection } from './grid-water-values.js';
import { commonSettings, type PolicyView, type Viewer } from './policy-view.js';

function proofOf(policy: Policy): Pick<PolicyView, 'proof' | 'caveat'> {
  const gap = gapPercent(policy.optimization.bounds.gap);
  const coarse = coarseReservoirs(policy).map(({ name }) => name);
  if (coarse.length === 0) return { proof: ['Gap to the optimum', gap, 'at most, on this grid'] };
  return {
    proof: ['Gap to the optimum', 'Unknown', 'the grid is too coarse'],
    caveat:
      `The grid is too coarse for ${coarse.join(', ')}. The proven gap of ${gap} holds for that grid alone, and says little of the real river. ` +
      'Try optimization.method: sddp, or a smaller step.',
  };
}

export const gridView: Viewer<Policy> = (system, policy) => {
  const { grid, reservoirs, stages, optimization } = policy;
  const { precision, stop } = system.optimization;
  const fold = (section: Section): Section =>
    hasManyLakes(system) ? { ...section, body: folded('For each reservoir', section.body) } : section;
  return {
    ...proofOf(policy),
    sections: [policySection(policy), waterValuesSection(policy)].map(fold),
    hasBands: false,
    convergence: convergenceSection(policy),
    settings: [
      ['Method', "grid; the operator commits before the stage's inflow is known"],
      ['Stages', stages.map(({ name }) => name).join(', ')],
      [
        'Grid',
        `${reservoirs.map(({ nodes }) => nodes).join(' × ')} states, a step of ${VOLUME.text(grid.step)} ${VOLUME.name}, scheme ${grid.scheme}`,
      ],
      [
        'Stopping criterion',
        `${optimization.criterion}, with a threshold of ${Number(optimization.threshold.toPrecision(3))}`,
      ],
      ['Precision and aggregate', `${precision}, ${stop.aggregate}`],
      ...commonSettings(policy),
    ],
  };
};
