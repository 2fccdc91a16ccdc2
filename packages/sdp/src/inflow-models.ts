import type { Policy, System } from '@tailrace/model';
import { checkYears } from '@tailrace/model/internal/inflows';
import { classesOf, type Sample } from './samples.js';

export interface Outcome {
  probability: number;
  /** hm³ by reservoir. */
  inflow: number[];
  nextClass: number;
}

/** The outcomes of one stage in one class. They are counted before they are listed, as there may be too many. */
export interface Distribution {
  count: number;
  outcomes(): Outcome[];
}

export interface StageInflows {
  byClass: Distribution[];
  classEdges: number[];
  /** Every inflow is a whole number of steps. */
  onGrid: boolean;
}

type Settings = Policy['inflowModel'];
type InflowModel = (samples: Sample[], step: number, classes: number) => StageInflows[];

export function equallyLikely(outcomes: Omit<Outcome, 'probability'>[]): Distribution {
  const count = outcomes.length;
  return { count, outcomes: () => outcomes.map((outcome) => ({ ...outcome, probability: 1 / count })) };
}

const historic: InflowModel = (samples) =>
  samples.map(({ occurrences }) => ({
    byClass: [equallyLikely(occurrences.map(({ inflow }) => ({ inflow, nextClass: 0 })))],
    classEdges: [],
    onGrid: false,
  }));

const histogram: InflowModel = (samples, step) =>
  samples.map(({ occurrences }) => {
    const histograms = occurrences[0].inflow.map((_, i) => {
      const counts = new Map<number, number>();
      for (const steps of occurrences.map(({ inflow }) => Math.round(inflow[i] / step))) {
        counts.set(steps, (counts.get(steps) ?? 0) + 1);
      }
      return [...counts];
    });
    const outcomes = (): Outcome[] =>
      histograms.reduce<Outcome[]>(
        (partial, bins) =>
          partial.flatMap(({ probability, inflow }) =>
            bins.map(([steps, count]) => ({
              probability: (probability * count) / occurrences.length,
              inflow: [...inflow, steps * step],
              nextClass: 0,
            })),
          ),
        [{ probability: 1, inflow: [], nextClass: 0 }],
      );
    const count = histograms.reduce((product, bins) => product * bins.length, 1);
    return { byClass: [{ count, outcomes }], classEdges: [], onGrid: true };
  });

/** Each pair of consecutive occurrences is an outcome for the first one's class, and leads to the second one's. */
function byPairs(brings: 'first' | 'second'): InflowModel {
  return (samples, _, classes) => {
    const classified = samples.map((sample) => classesOf(sample, classes));
    return samples.map((_, stage) => {
      const a = (stage + (brings === 'second' ? samples.length - 1 : 0)) % samples.length;
      const b = (a + 1) % samples.length;
      const following = new Map(samples[b].occurrences.map((occurrence) => [occurrence.start, occurrence]));
      const pairs = samples[a].occurrences.flatMap((first) => {
        const second = following.get(first.start + samples[a].stage.months.length);
        if (!second) return [];
        const { inflow } = brings === 'first' ? first : second;
        const nextClass = classified[b].classAt.get(second.start) ?? 0;
        return [{ inflow, given: classified[a].classAt.get(first.start), nextClass }];
      });
      const byClass = Array.from({ length: classes }, (_, inflowClass) => {
        const own = pairs.filter((pair) => pair.given === inflowClass);
        // With months left out, a class of two can lose both its successors. It then knows no more than the stage.
        return equallyLikely(own.length > 0 ? own : pairs);
      });
      return { byClass, classEdges: classified[stage].edges, onGrid: false };
    });
  };
}

const MODELS: Record<Settings['kind'], { fit: InflowModel; hasClasses: boolean }> = {
  historic: { fit: historic, hasClasses: false },
  histogram: { fit: histogram, hasClasses: false },
  markov: { fit: byPairs('second'), hasClasses: true },
  forecast: { fit: byPairs('first'), hasClasses: true },
};

export function fitInflowModel({ kind, classes }: Settings, samples: Sample[], step: number): StageInflows[] {
  const { fit, hasClasses } = MODELS[kind];
  const [{ stage, occurrences }] = samples.toSorted((a, b) => a.occurrences.length - b.occurrences.length);
  checkYears(stage.name, occurrences.length, hasClasses ? classes : undefined);
  return fit(samples, step, classes);
}

/** A system for the grid never has the model that only SDDP knows: see `unknownToGrid`. */
export const inflowSettings = ({ optimization }: System): Settings => optimization.inflowModel as Settings;
