// Why the grid's expected benefit can be far from what its policy earns on the record.
import type { Policy, ReplaySeries, System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { coarseReservoirs } from '@tailrace/model/internal/policy';
import { foldCascade, yieldOf } from '@tailrace/model/internal/river';
import { worthUnits } from '@tailrace/model/internal/wording';
import { policyRule, type Simulation } from '@tailrace/sim';

const FAR_APART = 0.03;
/** Of the difference: a cause that explains less is not named. */
const WORTH_NAMING = 0.1;

const gwh = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });
const signed = (value: number): string => `${value > 0 ? '+' : '-'}${gwh(Math.abs(value))}`;

/** In GWh over the record: what the plants made beyond what folding credits, and what their limits cost. */
function foldingErrors(system: System, { steps, dams }: ReplaySeries): { uncounted: number; overLimit: number } {
  const priced = (id: string, key: 'release' | 'spill'): number =>
    sum(dams.find((dam) => dam.id === id)?.[key].map((volume, k) => volume * system.price[steps[k].month % 12]) ?? []);
  const plants = system.dams.filter((dam) => dam.kind === 'runOfRiver');
  const atPlants = (key: 'release' | 'spill'): number =>
    sum(plants.map((plant) => yieldOf(plant, 0) * priced(plant.id, key)));
  const credited = foldCascade(system).map(
    ({ reservoir, plants: below }) => sum(below.map((plant) => yieldOf(plant, 0))) * priced(reservoir.id, 'release'),
  );
  return { uncounted: atPlants('release') + atPlants('spill') - sum(credited), overLimit: -atPlants('spill') };
}

/** The share of the planned water that lay past the real limits. */
function clippedShare(system: System, policy: Policy, { steps, dams }: ReplaySeries): number {
  const lakes = dams.filter((dam) => dam.kind === 'reservoir');
  const rule = policyRule(system, policy);
  const wanted = steps.map(({ date, month, days }, k) =>
    rule({ month, days, day: Number(date.slice(-2)), storages: lakes.map(({ start }) => start[k]) }),
  );
  const clipped = lakes.flatMap(({ plan }, r) => plan.map((volume, k) => Math.abs(wanted[k][r] - volume)));
  return sum(clipped) / sum(wanted.flat());
}

/** The ways in which the grid is not the river, whose effects cannot be told apart. */
function gridFaults(system: System, policy: Policy, series: ReplaySeries): string[] {
  const names = (reservoirs: { name: string }[]): string => reservoirs.map(({ name }) => name).join(', ');
  const coarse = coarseReservoirs(policy);
  const overshooting = policy.reservoirs.filter(
    ({ nodes, storage: { min, max } }) => (nodes - 1) * policy.grid.step > 1.1 * (max - min),
  );
  const clipped = clippedShare(system, policy, series);
  return [
    coarse.length > 0 && `a grid too coarse for ${names(coarse)}`,
    overshooting.length > 0 && `top nodes that overshoot the storage of ${names(overshooting)}`,
    clipped > 0.01 && `plans that the replay clips to the real limits (${Math.round(100 * clipped)}% of their water)`,
  ].filter((fault) => fault !== false);
}

export function discrepancyOf(
  system: System,
  policy: Policy,
  series: ReplaySeries,
  simulation: Simulation,
): string | undefined {
  const { years, objective, storedEnergy = 0 } = simulation;
  const [expected, replayed] = [policy.optimization.value, objective / years];
  const difference = replayed - expected;
  if (
    policy.discount < 1 ||
    Math.abs(difference) <= FAR_APART * Math.min(Math.abs(expected), Math.abs(replayed)) + 1e-6
  )
    return undefined;

  const { uncounted, overLimit } = foldingErrors(system, series);
  const measured: [total: number, cause: string][] = [
    [
      uncounted,
      'from the local inflows of run-of-river plants and the spill that reaches them, which the grid does not count',
    ],
    [overLimit, "from water over the run-of-river plants' maxFlow, which the grid ignores"],
    [-storedEnergy, 'from reservoirs that end the record at other storages than they began with'],
  ];
  const isNamed = (yearly: number): boolean => Math.abs(yearly) >= WORTH_NAMING * Math.abs(difference);
  const causes = measured
    .map(([total, cause]) => ({ yearly: total / years, cause }))
    .filter(({ yearly }) => isNamed(yearly));
  const rest = difference - sum(causes.map(({ yearly }) => yearly));
  const suspects = [
    ...gridFaults(system, policy, series),
    "the order of the record's wet and dry spells, which the inflow model does not know",
  ];
  const parts = [
    ...causes.map(({ yearly, cause }) => `${signed(yearly)} ${cause}`),
    ...(isNamed(rest) ? [`${signed(rest)} from ${suspects.join(', or ')}`] : []),
  ];
  return `The replay earns ${gwh(Math.abs(difference))} ${worthUnits({ currency: system.currency }).total} a year ${difference > 0 ? 'more' : 'less'} than the grid expects: ${parts.join('; ')}.`;
}
