// Which lakes matter, and for how long.
import { clamp, sum, withAllAbove, yieldOf } from '@tailrace/model/internal';
import { evenly, slopeOver } from './concave.js';
import type { Lake, Network } from './network.js';

const LAYERS = { large: 6, most: 8 };
/** The share of a month's energy by which a lake's layers may miss its curve. */
const HEAD_ERROR = 2e-4;

/** Those with over a hundredth of all the storage, or over half the mean where there are very many. */
export function largeLakes({ lakes }: Network): Lake[] {
  const ranges = lakes.map(({ min, max }) => max - min);
  const least = sum(ranges) / Math.max(100, 2 * lakes.length);
  return lakes.filter((_, r) => ranges[r] > least);
}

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
    return clamp(Math.ceil(Math.sqrt((sag * flows[dam]) / (HEAD_ERROR * energy))) || 1, 1, LAYERS.most);
  });
}

/** The same, with enough in each large lake for the water's worth to fall as it fills. */
export function layersOf(network: Network): number[] {
  const large = largeLakes(network);
  return layersForHeads(network).map((count, r) =>
    large.length > 1 && large.includes(network.lakes[r]) ? Math.max(count, LAYERS.large) : count,
  );
}
