// How finely the lakes must be described, and how far ahead they matter.
import { clamp, sum } from '@tailrace/model/internal/numerics';
import { withAllAbove, yieldOf } from '@tailrace/model/internal/river';
import { evenly, slopeOver } from '../numerics/concave.js';
import type { Network } from './network.js';

const MOST_LAYERS = 8;
/** The share of a month's energy by which a lake's layers may miss its curve. */
const HEAD_ERROR = 2e-4;

/** The months of mean flow that the lakes hold, each with those above it. Larger lakes count for more. */
export function memoryOf({ dams, lakes, flows }: Network): number {
  const ranges = dams.map((dam) => (dam.kind === 'reservoir' ? dam.storage.max - dam.storage.min : 0));
  const held = withAllAbove(dams, ranges);
  const months = lakes.map(({ dam }) => ranges[dam] * (flows[dam] > 0 ? Math.min(120, held[dam] / flows[dam]) : 0));
  return sum(months) / (sum(ranges) || 1);
}

/** By reservoir: the layers that its curve needs. The error of chords falls with the square of their number. */
export function layersForHeads({ dams, lakes, flows }: Network): number[] {
  const energy = sum(dams.map((dam, i) => Math.max(0, flows[i]) * yieldOf(dam, Infinity)));
  return lakes.map(({ dam, min, max, yieldAt }) => {
    const chord = slopeOver(yieldAt, { from: min, to: max });
    const sag = Math.max(
      ...evenly(min, max, 8).map((storage) => yieldAt(storage) - yieldAt(min) - chord * (storage - min)),
    );
    return clamp(Math.ceil(Math.sqrt((sag * flows[dam]) / (HEAD_ERROR * energy))) || 1, 1, MOST_LAYERS);
  });
}
