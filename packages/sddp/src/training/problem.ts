import type { MonthRange, Problem, System } from '@tailrace/model';
import { throwIfAny } from '@tailrace/model/internal/problems';
import { networkUnder } from '../month/dispatcher.js';
import type { Network } from '../month/network.js';
import { layersForHeads, memoryOf } from '../month/proportions.js';
import { fitAutoregressive } from '../record/autoregressive.js';
import { withCaution } from '../record/caution.js';
import { type Month, monthsOf } from '../record/record.js';
import { fitSeasons, type InflowModel } from '../record/seasons.js';
import { type Effort, effortFor } from './effort.js';
import { type FloodRoom, floodRooms } from './flood-room.js';
import { findPools, type LearntPool } from './pools.js';

/** A system as SDDP sees it. */
export interface SddpProblem extends InflowModel {
  network: Network;
  record: Month[];

  pools: LearntPool[];
  floodRooms: FloodRoom[];
  effort: Effort;
  layers: number[];
  discount: number;
}

function* unsupported({ stages, inflowModel }: System['optimization']): Generator<Problem> {
  if (stages.length !== 12) {
    yield { path: 'optimization.stages', message: 'sddp decides month by month', cure: 'Remove this key.' };
  }
  if (inflowModel.kind === 'histogram') {
    yield {
      path: 'optimization.inflowModel.kind',
      message: 'sddp has no histogram model',
      cure: 'Use historic, autoregressive or markov.',
    };
  }
}

export function problemOf(system: System, without?: MonthRange): SddpProblem {
  const { optimization } = system;
  throwIfAny([...unsupported(optimization)]);
  const record = monthsOf(system, without);
  const { kind, classes } = optimization.inflowModel;
  const model: InflowModel =
    kind === 'autoregressive'
      ? fitAutoregressive(system, record, without)
      : { months: record, seasons: fitSeasons(record, kind === 'historic' ? 1 : classes) };
  const network = networkUnder(system, model.seasons);
  const seasons = withCaution(model.seasons, optimization.caution ?? 0, memoryOf(network));
  const pools = findPools(network, model.months);
  const effort = effortFor(network, seasons[0].classes.length);
  return {
    ...model,
    floodRooms: floodRooms(system, network, pools, model.months),
    network,
    record,
    seasons,
    pools,
    effort,
    layers: layersForHeads(network),
    discount: optimization.discount,
  };
}
