import type { Problem as InputProblem, MonthRange, System } from '@tailrace/model';
import { naturalFlows, throwIfAny } from '@tailrace/model/internal';
import { type Network, networkOf } from '../month/network.js';
import { networkUnder } from '../month/operator.js';
import { layersOf } from '../month/proportions.js';
import { type Month, monthsOf } from '../record/record.js';
import { classCount, fitSeasons, type Season } from '../record/seasons.js';
import { type Effort, effortFor } from './effort.js';

/** A system as SDDP sees it. */
export interface Problem {
  network: Network;
  record: Month[];
  seasons: Season[];
  effort: Effort;
  layers: number[];
  discount: number;
}

function* unsupported({ stages, inflowModel }: System['optimization']): Generator<InputProblem> {
  if (stages.length !== 12) {
    yield { path: 'optimization.stages', message: 'sddp decides month by month', cure: 'Remove this key.' };
  }
  if (inflowModel.kind === 'histogram') {
    yield {
      path: 'optimization.inflowModel.kind',
      message: 'sddp has no histogram model',
      cure: 'Use historic or markov.',
    };
  }
}

export function problemOf(system: System, without?: MonthRange): Problem {
  throwIfAny([...unsupported(system.optimization)]);
  const record = monthsOf(system, without);
  const effort = effortFor(networkOf(system, naturalFlows(system)));
  const seasons = fitSeasons(record, classCount(system.optimization), effort.outcomes);
  const network = networkUnder(system, seasons);
  return {
    network,
    record,
    seasons,
    effort,
    layers: layersOf(network),
    discount: system.optimization.discount,
  };
}
