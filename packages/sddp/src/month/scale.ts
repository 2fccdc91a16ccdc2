// The size of a basin's gains, of which tolerances and tie-breaks are shares.
import type { Dam } from '@tailrace/model';
import { type Basin, meanEarning } from '@tailrace/model/internal/river';

/** Scaling by a power of two loses no digits. */
export const powerOfTwo = (size: number): number => (size > 0 ? 2 ** Math.round(Math.log2(size)) : 1);

/** With an exponent, decisions turn on the first slight rationing, which costs about this share of the penalty. */
const SLIGHT = 0.01;

function penaltiesAt(dam: Dam): number[] {
  return [...(dam.kind === 'reservoir' ? Object.values(dam.penalties) : []), ...(dam.flood?.penalty ?? [])];
}

/**
 * The least that 1 hm³ can earn or cost, of all that the basin cares about; Infinity if it cares about nothing.
 * @param perHm3 the most GWh that it can make
 */
export function leastStake({ dams, demands = [], firmPower, price, load }: Basin, perHm3: number): number {
  const perGwh = [
    meanEarning({ price }),
    ...(load?.thermal.flatMap(({ cost }) => cost) ?? []),
    ...[firmPower, load, ...dams.map((dam) => dam.firmPower)].flatMap((firm) => firm?.penalty ?? []),
  ];
  return [
    ...perGwh.map((worth) => worth * perHm3),
    ...dams.flatMap(penaltiesAt),
    ...demands.flatMap(({ penalty, exponent }) => penalty.map((cost) => (exponent > 1 ? SLIGHT * cost : cost))),
  ].reduce((least, stake) => (stake > 0 ? Math.min(least, stake) : least), Infinity);
}

/**
 * A typical gain. It stays near the least stake however dear the dearest is, or a tie-break would outweigh real gains.
 * @param energy what 1 hm³ earns on its way down
 */
export function typicalGain(energy: number, least: number, dearest: number): number {
  return powerOfTwo(Math.max(energy, Math.min(dearest / 100, 4 * least)));
}
