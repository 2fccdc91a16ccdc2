// The figures by which replays are compared, for the command and the report alike.
import type { System } from '../document/system.js';
import { sum } from '../numerics/statistics.js';
import type { Basin } from '../river/basin.js';
import { worthUnits } from './worth-units.js';

/** What is needed of a measured replay. */
interface Measured {
  objective: number;
  energy: number;
  spill: number;
  deficit: number;
  years: number;
  makesEnergy?: boolean;
  currency?: string;
  load?: { unserved: number; thermal: Record<string, { energy: number }> };
  spillOnce?: number;
  bypassOnce?: number;
  demands?: Record<string, { shortage: number }>;
  steps: number;
  zones?: {
    name: string;
    zones: ({ name: string; allow: Record<string, number> } & Record<
      'steps' | 'years' | 'spells' | 'longest',
      number
    >)[];
  }[];
  dams: Record<
    string,
    {
      flood?: { steps: number; volume: number };
      firmPower?: { shortfall: number; reliability: number };
      stepsAtOutlets?: number;
      stepsAtRamp?: number;
      stepsAboveGuide?: number;
      stepsBelowGuide?: number;
    }
  >;
}

export interface Total {
  name: string;
  /** Empty for a cost. */
  unit: string;
  /** In a mean year. */
  of(replay: Measured): number;
}

/** The hm³ that all demands of a measured replay went without. */
export function totalShortage({ demands = {} }: Pick<Measured, 'demands'>): number {
  return sum(Object.values(demands).map(({ shortage }) => shortage));
}

export function yearly(name: string, unit: string, total: (replay: Measured) => number): Total {
  return { name, unit, of: (replay) => total(replay) / replay.years };
}

export const TOTALS = {
  thermal: yearly('Thermal', 'GWh', ({ load }) => sum(Object.values(load?.thermal ?? {}).map(({ energy }) => energy))),
  unserved: yearly('Unserved', 'GWh', ({ load }) => load?.unserved ?? 0),
  energy: yearly('Energy', 'GWh', ({ energy }) => energy),
  spill: yearly('Spill', 'hm³', ({ spill, spillOnce = spill }) => spillOnce),
  bypass: yearly('Past turbines', 'hm³', ({ bypassOnce = 0 }) => bypassOnce),
  deficit: yearly('Deficit', 'hm³', ({ deficit }) => deficit),
  shortage: yearly('Shortage', 'hm³', totalShortage),
  flooding: yearly('Flooding', 'hm³', ({ dams = {} }) =>
    sum(Object.values(dams).map(({ flood }) => flood?.volume ?? 0)),
  ),
};

/** Of the spreads of totals over many records, those that say something. */
export function spreadsToShow<Spread extends { max: number }>(
  of: Record<'energy' | 'spill' | 'deficit', Spread> & Partial<Record<'spillOnce' | 'bypassOnce' | 'shortage', Spread>>,
): (Pick<Total, 'name' | 'unit'> & { spread: Spread })[] {
  const spreads: [Total, Spread | undefined][] = [
    [TOTALS.energy, of.energy.max !== 0 ? of.energy : undefined],
    [TOTALS.spill, of.spillOnce ?? of.spill],
    [TOTALS.bypass, of.bypassOnce?.max ? of.bypassOnce : undefined],
    [TOTALS.deficit, of.deficit],
    [TOTALS.shortage, of.shortage],
  ];
  return spreads.flatMap(([{ name, unit }, spread]) => (spread ? { name, unit, spread } : []));
}

/** Those that say something of some replays. The first is the objective or, where nothing earns, the cost. */
export function totalsOf(replays: Measured[]): Total[] {
  const { isCost, total: unit } = worthUnits(replays.find(({ makesEnergy = true }) => makesEnergy) ?? replays[0] ?? {});
  const { energy, thermal, unserved, spill, bypass, deficit, shortage, flooding } = TOTALS;
  const hasDemands = replays.some(({ demands = {} }) => Object.keys(demands).length > 0);
  const hasFloods = replays.some(({ dams }) => Object.values(dams).some(({ flood }) => flood));
  return [
    isCost
      ? yearly('Cost', unit, ({ objective }) => 0 - objective)
      : yearly('Objective', unit, ({ objective }) => objective),
    ...(replays.some(({ makesEnergy = true }) => makesEnergy) ? [energy] : []),
    ...(replays.some(({ load }) => load) ? [thermal, unserved] : []),
    spill,
    ...(replays.some(bypass.of) ? [bypass] : []),
    ...(!hasDemands || replays.some(deficit.of) ? [deficit] : []),
    ...(hasDemands ? [shortage] : []),
    ...(hasFloods ? [flooding] : []),
  ];
}

/** How often a dam met one of its limits, and by how much in all. */
export interface LimitMet {
  dam: string;
  limit: string;
  steps: number;
  excess?: number;
  unit?: string;
}

export function limitsMet({ dams }: Basin, replay: Measured): LimitMet[] {
  return dams.flatMap(({ id, name }) => {
    const { flood, firmPower, stepsAtOutlets, stepsAtRamp, stepsAboveGuide, stepsBelowGuide } = replay.dams[id];
    const missed = firmPower && Math.round((1 - firmPower.reliability) * replay.steps);
    const limits: [string, number?, number?, string?][] = [
      ['over its flood limit', flood?.steps, flood?.volume, 'hm³'],
      ['short of its firm power', missed, firmPower?.shortfall, 'GWh'],
      ['held back by its outlets', stepsAtOutlets],
      ['at its ramping limit', stepsAtRamp],
      ['above its upper guide curve', stepsAboveGuide],
      ['below its lower guide curve', stepsBelowGuide],
    ];
    return limits.flatMap(([limit, steps, excess, unit]) =>
      steps === undefined ? [] : { dam: name, limit, steps, excess, unit },
    );
  });
}

/** How often and how long each zone that rations was in force, as a table whose first three columns are text. */
export function rationsInForce(
  { dams, demands = [], canals = [], simulation: { step } }: System,
  { zones: ruled = [], steps: all }: Measured,
  percent: (share: number) => string,
): { head: string[]; rows: string[][] } {
  const nameOf = (id: string, among: { id: string; name: string }[]): string =>
    among.find((one) => one.id === id)?.name ?? id;
  const rows = ruled.flatMap(({ name: owner, zones }) =>
    zones.flatMap(({ name, allow, steps, years, spells, longest }) => {
      const rations = Object.entries(allow).map(
        ([id, share]) => `${nameOf(id, [...demands, ...canals])} ${Math.round(100 * share)}%`,
      );
      const counts = [years, spells, longest].map(String);
      return rations.length > 0
        ? [[nameOf(owner, dams), name, rations.join(', '), percent(steps / all), ...counts]]
        : [];
    }),
  );
  return { head: ['Storage of', 'Zone', 'Allows', 'Time', 'Years', 'Spells', `Longest (${step}s)`], rows };
}

/** The ids of all demands that any of some replays has. */
export function demandsIn(replays: Measured[]): string[] {
  return [...new Set(replays.flatMap(({ demands = {} }) => Object.keys(demands)))];
}

/** The shortage of each of those. */
export function shortagesOf(replays: Measured[]): Total[] {
  return demandsIn(replays).map((id) =>
    yearly(`Shortage of ${id}`, 'hm³', ({ demands }) => demands?.[id]?.shortage ?? 0),
  );
}
