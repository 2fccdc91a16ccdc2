// What the command and the report both say of routed floods.
import { flowUnitOf, type System } from '../document/system.js';
import { HM3_PER_CUMEC_DAY, unitSize } from '../quantities/units.js';

interface Flood {
  scale?: number;
  onceIn?: number;
  dams: Record<
    string,
    {
      peakInflow: number;
      peakOutflow: number;
      peakLevel?: number;
      peakStorage?: number;
      startStorage?: number;
      beyondCurve: boolean;
    }
  >;
}

/** The system's own units, with their sizes in m³/s, m and hm³. */
export function floodUnitsOf(system: System): Record<'flow' | 'length' | 'volume', { name: string; size: number }> {
  const [flow, { lengthUnit = 'm', volumeUnit }] = [flowUnitOf(system), system];
  return {
    flow: { name: flow.replace('3', '³'), size: (unitSize('flow', flow) ?? 1) / HM3_PER_CUMEC_DAY },
    length: { name: lengthUnit, size: unitSize('length', lengthUnit) ?? 1 },
    volume: { name: volumeUnit.replace('3', '³'), size: unitSize('volume', volumeUnit) ?? 1 },
  };
}

export const floodInWords = ({ scale, onceIn }: Flood): string =>
  onceIn ? `the ${onceIn}-year flood` : scale === 1 ? 'the hydrograph' : `the hydrograph × ${scale}`;

/** It must be read before any figure. */
export function unknownLevelsInWords({ dams }: System, floods: Flood[]): string[] {
  return dams.flatMap((dam) => {
    const beyond = floods.filter((flood) => flood.dams[dam.id].beyondCurve).map(floodInWords);
    if (beyond.length === 0 || dam.kind !== 'reservoir') return [];
    const [where, cure] = dam.release.outlets
      ? ['passes the end of its curve', 'Extend the curve and the outlets to the crest of the dam']
      : [
          'passes storage.max, and has no outlets to say what leaves it',
          'Give it release.outlets and a curve up to the crest of the dam',
        ];
    return `In ${new Intl.ListFormat('en').format(beyond)}, ${dam.name} ${where}. The excess was spilled at once, so the result is not a flood level. ${cure}.`;
  });
}

/** The peaks as a table whose first two columns are text. */
export function floodTable(
  system: System,
  floods: Flood[],
  figure: (value: number) => string,
  level: (metres: number) => string,
): { head: string[]; rows: string[][] } {
  const { flow, length, volume } = floodUnitsOf(system);
  const rows = floods.flatMap((flood) =>
    system.dams.map(({ id, name }) => {
      const { peakInflow, peakOutflow, peakLevel, peakStorage, startStorage, beyondCurve } = flood.dams[id];
      const over = beyondCurve ? 'over ' : '';
      return [
        flood.onceIn ? `1 in ${flood.onceIn}` : `× ${flood.scale}`,
        name,
        ...[peakInflow, peakOutflow].map((peak) => figure(peak / flow.size)),
        peakLevel === undefined ? '' : over + level(peakLevel),
        startStorage === undefined ? '' : figure(startStorage / volume.size),
        peakStorage === undefined ? '' : over + figure(peakStorage / volume.size),
      ];
    }),
  );
  const peaks = [`Peak inflow (${flow.name})`, `Peak outflow (${flow.name})`, `Peak level (${length.name})`];
  return { head: ['Flood', 'Dam', ...peaks, `Start (${volume.name})`, `Peak (${volume.name})`], rows };
}

/** How far the floods of drawn years can be believed. */
export function drawnFloodsInWords({
  understatedFrom,
  drawn,
}: {
  understatedFrom?: number;
  drawn: { onceIn: number }[];
}): string {
  const verdict = understatedFrom
    ? `From one year in ${understatedFrom} on, the synthetic floods are over 10% smaller than the record's frequency curve gives, so the chances of rare floods are understated`
    : `Up to one year in ${drawn.at(-1)?.onceIn}, the synthetic floods are no more than 10% below the record's frequency curve`;
  return `${verdict}. For a design flood, use the study "flood".`;
}
