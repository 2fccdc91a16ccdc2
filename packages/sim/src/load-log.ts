// Who met the load in each step of a replay, and its totals.
import type { ReplaySeries, System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import type { BasinResult, LoadStep } from '@tailrace/model/internal/river';
import { lapses, type Steps } from './performance.js';
import type { Simulation } from './simulation.js';

type LoadSeries = NonNullable<ReplaySeries['load']>;

export function blankLoad({ thermal, blocks }: NonNullable<System['load']>, column: () => number[]): LoadSeries {
  const common = () => ({ target: column(), unserved: column(), marginalCost: column() });
  return {
    ...common(),
    surplus: column(),
    cost: column(),
    thermal: thermal.map(({ id }) => ({ id, energy: column(), cost: column() })),
    ...(blocks && { blocks: blocks.map(({ share }) => ({ share, ...common(), thermal: column() })) }),
  };
}

export function noteLoad(series: LoadSeries, k: number, load: LoadStep, result: BasinResult): void {
  const blocks = load.dispatch(result);
  series.marginalCostKind = result.marginalCosts ? 'dual' : 'dispatch';
  series.target[k] = load.target;
  series.unserved[k] = sum(blocks.map(({ unserved }) => unserved));
  series.surplus[k] = sum(blocks.map(({ surplus }) => surplus));
  series.marginalCost[k] = load.meanOverBlocks(blocks.map(({ marginalCost }) => marginalCost));
  series.cost[k] = series.unserved[k] * load.tiers[load.tiers.length - 1].cost;
  for (const [p, plant] of series.thermal.entries()) {
    plant.energy[k] = sum(blocks.map(({ thermal }) => thermal[p]));
    plant.cost[k] = plant.energy[k] * load.costs[p];
    series.cost[k] += plant.cost[k];
  }
  for (const [b, block] of series.blocks?.entries() ?? []) {
    block.target[k] = blocks[b].target;
    block.thermal[k] = sum(blocks[b].thermal);
    block.unserved[k] = blocks[b].unserved;
    block.marginalCost[k] = blocks[b].marginalCost;
  }
}

export function loadMetrics(steps: Steps, series: LoadSeries): Simulation['load'] {
  const { target, thermal, unserved, surplus, cost, marginalCost, marginalCostKind, blocks } = series;
  const overTime = (costs: number[]): number =>
    sum(costs.map((each, k) => each * steps[k].days)) / sum(steps.map(({ days }) => days));
  const short = lapses(unserved, target);
  return {
    target: sum(target),
    thermal: Object.fromEntries(
      thermal.map((plant) => [plant.id, { energy: sum(plant.energy), cost: sum(plant.cost) }]),
    ),
    unserved: short.total,
    surplus: sum(surplus),
    cost: sum(cost),
    marginalCost: overTime(marginalCost),
    ...(marginalCostKind && { marginalCostKind }),
    reliability: 1 - short.count / steps.length,
    ...(blocks && {
      blocks: blocks.map((block) => ({
        share: block.share,
        target: sum(block.target),
        thermal: sum(block.thermal),
        unserved: lapses(block.unserved, target).total,
        marginalCost: overTime(block.marginalCost),
      })),
    }),
  };
}
