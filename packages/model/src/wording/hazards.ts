// What can go wrong in a year, as the command and the report both list it.
import type { Basin } from '../river/basin.js';

interface Chance {
  chance: number;
  error: number;
}

/** What is needed of one climate of a risk study. */
interface Climate {
  demands: Record<string, Chance>;
  dams: Record<string, { empty?: Chance; flood?: Chance }>;
  firmPower?: Chance;
  unserved?: Chance;
}

export interface Hazard {
  /** For programs, with the id of its demand or dam. */
  kind: string;
  id?: string;
  name: string;
  /** By climate. */
  chances: Chance[];
}

export function hazardsOf({ dams, demands = [] }: Basin, climates: Climate[]): Hazard[] {
  const hazard = (
    kind: string,
    id: string | undefined,
    name: string,
    of: (climate: Climate) => Chance | undefined,
  ): Hazard => ({
    kind,
    id,
    name,
    chances: climates.flatMap((climate) => of(climate) ?? []),
  });
  return [
    ...demands.map(({ id, name }) => hazard('shortage', id, `Shortage of ${name}`, (climate) => climate.demands[id])),
    hazard('unserved_load', undefined, 'Load unserved', ({ unserved }) => unserved),
    hazard('firm_power_shortfall', undefined, 'Firm power missed', ({ firmPower }) => firmPower),
    ...dams.map(({ id, name }) => hazard('flood', id, `Flood below ${name}`, (climate) => climate.dams[id].flood)),
    ...dams.map(({ id, name }) => hazard('empty', id, `${name} empty`, (climate) => climate.dams[id].empty)),
  ].filter(({ chances }) => chances.length > 0);
}

/** A chance that no drawn year showed is not known to be 0. */
export function chanceInWords({ chance, error }: Chance, years: number): string {
  const percent = (share: number): string => String(Number((100 * share).toPrecision(share < 0.1 ? 2 : 3)));
  return chance === 0
    ? `0 in ${years.toLocaleString('en-US')}`
    : `${percent(chance)}% ± ${Number((100 * error).toPrecision(1))}`;
}
