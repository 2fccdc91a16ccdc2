// What the command and the report both say of a load.
import { type Counting, worthUnits } from './worth-units.js';

interface MetLoad {
  marginalCost: number;
  marginalCostKind?: 'dual' | 'dispatch';
  reliability: number;
  blocks?: Record<'share' | 'target' | 'thermal' | 'unserved' | 'marginalCost', number>[];
}

interface Formats {
  figure(value: number): string;
  percent(share: number): string;
}

export function loadInWords(of: Counting, load: MetLoad, { figure, percent }: Formats): string {
  const cost = `${figure(load.marginalCost)} ${worthUnits(of).ofEnergy}`;
  return [
    load.blocks
      ? `The load is served in full, in every block, in ${percent(load.reliability)} of the steps.`
      : `The load is served in full ${percent(load.reliability)} of the time, counting energy alone: its peak hours need load.blocks.`,
    load.marginalCostKind === 'dual'
      ? `The mean marginal cost is ${cost}, which includes the value of the water.`
      : `The most expensive source in use costs ${cost} on average. That is not a true marginal cost, as it counts water as free.`,
  ].join(' ');
}

/** A mean year by block, as a table. */
export function blocksTable(
  of: Counting,
  { blocks = [], marginalCostKind }: MetLoad,
  years: number,
  { figure, percent }: Formats,
): { head: string[]; rows: string[][] } {
  const cost = `${marginalCostKind === 'dual' ? 'Marginal cost' : 'Dearest source'} (${worthUnits(of).ofEnergy})`;
  return {
    head: ['Block', 'Share of the time', 'Load (GWh)', 'Thermal (GWh)', 'Unserved (GWh)', cost],
    rows: blocks.map(({ share, target, thermal, unserved, marginalCost }, b) => [
      String(b + 1),
      percent(share),
      ...[target, thermal, unserved].map((total) => figure(total / years)),
      figure(marginalCost),
    ]),
  };
}
