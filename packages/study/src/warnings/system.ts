// What is legal but probably wrong.
import { type Dam, type Demand, type Reservoir, reservoirsOf, type System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { amountOver, MONTH_NAMES, unitSize, wholeMonth, yearlyVolume } from '@tailrace/model/internal/quantities';
import { hasPlant, naturalFlows, withAllAbove } from '@tailrace/model/internal/river';
import { figure } from '../figure.js';
import { stepWarnings } from './step.js';

// Flows in cfs taken for m³/s, the mildest such slip, are out by a factor of 35.
const PLAUSIBLE_INFLOW = { least: 0.04, most: 4 };

const demandsAt = ({ demands = [] }: System, { id }: Dam, side?: Demand['takes']): Demand[] =>
  demands.filter(({ at, takes }) => at === id && (side ?? takes) === takes);

const inflowText = (natural: number): string =>
  `the mean inflow, with all from upstream, is ${figure(natural)} hm³ a year`;

/** Demands below a dam are served from its minimum release, so only the larger of the two counts. */
function* scarcityWarnings(system: System, dam: Dam, natural: number, usedUpstream: number): Generator<string> {
  const wanted = (side: Demand['takes']): number =>
    sum(demandsAt(system, dam, side).map(({ target }) => yearlyVolume(target)));
  const least = dam.kind === 'reservoir' ? yearlyVolume(dam.release.min) : 0;
  const own = wanted('above') + Math.max(least, wanted('below'));
  if (own === 0 || own + usedUpstream <= Math.max(0, natural)) return;
  yield own + usedUpstream === least
    ? `${dam.id}: the minimum release is ${figure(least)} hm³ a year, but ${inflowText(natural)}, so deficits are certain. Check release.min and the units.`
    : `${dam.id}: the demands here and upstream${least > 0 ? ' and the minimum release' : ''} need ${figure(own + usedUpstream)} hm³ a year, but ${inflowText(natural)}, so shortages are certain. Check the targets and the units.`;
}

function* proportionWarnings(reservoir: Reservoir, natural: number): Generator<string> {
  const { id, release, plant } = reservoir;
  const most = Math.min(yearlyVolume(release.max), yearlyVolume(plant.maxFlow ?? release.max));
  // With a capacity, the outlets may be far larger than the turbines.
  const tooLittle = !plant.capacity && natural < PLAUSIBLE_INFLOW.least * most;
  if (hasPlant(reservoir) && most > 0 && (tooLittle || natural > PLAUSIBLE_INFLOW.most * yearlyVolume(release.max))) {
    yield `${id}: ${inflowText(natural)}, out of all proportion to the turbines' ${figure(most)}. Check the unit of the inflows and of release.max.`;
  }
}

export function inflowWarnings(system: System): string[] {
  const natural = naturalFlows(system).map((monthly) => 12 * monthly);
  const used = system.dams.map((dam) =>
    sum(demandsAt(system, dam).map(({ target, returned }) => (1 - returned) * yearlyVolume(target))),
  );
  // Users upstream may live on a canal's water, which `natural` counts too.
  const usedSoFar = withAllAbove(system.dams, used);
  return system.dams.flatMap((dam, i) => [
    ...scarcityWarnings(system, dam, natural[i], usedSoFar[i] - used[i]),
    ...(dam.kind === 'reservoir' ? proportionWarnings(dam, natural[i]) : []),
  ]);
}

function outletWarnings(system: System): string[] {
  return reservoirsOf(system).flatMap((dam) => {
    const month = MONTH_NAMES.findIndex((_, m) => {
      const wanted = sum(demandsAt(system, dam, 'below').map(({ target }) => amountOver(target, [wholeMonth(m)])));
      return wanted > amountOver(dam.release.max, [wholeMonth(m)]) * (1 + 1e-9);
    });
    return month < 0
      ? []
      : [
          `${dam.id}: in ${MONTH_NAMES[month]} the demands below it want more than release.max, so only a full reservoir can meet them. Raise release.max, or let them take from above.`,
        ];
  });
}

function orderWarnings({ demands = [] }: System): string[] {
  return demands.flatMap(({ id, at, takes, penalty }, d) => {
    const dearer = demands
      .slice(d + 1)
      .find((later) => later.at === at && later.takes === takes && later.penalty.some((cost, m) => cost > penalty[m]));
    return dearer
      ? `${id} is listed before ${dearer.id} at ${at}, so it is served first and takes its rank, though its penalty is lower. To serve ${dearer.id} first, list it first.`
      : [];
  });
}

function guideWarnings(system: System): string[] {
  return reservoirsOf(system).flatMap(({ id, guide, penalties }) =>
    (
      [
        ['upper', 'aboveGuide'],
        ['lower', 'belowGuide'],
      ] as const
    )
      .filter(([curve, penalty]) => guide[curve] && penalties[penalty] === 0)
      .map(([curve, penalty]) => `${id}: guide.${curve} has no effect on the policy. Give it a penalties.${penalty}.`),
  );
}

/** In a lake of this many units or more, a storage of under one is hardly meant. */
const LARGE_LAKE = 20;

/** That some of a lake's storages look like shares, if they do. `what` names one of them. */
export function shareWarning(
  { volumeUnit }: System,
  { id, storage }: Reservoir,
  what: string,
  storages: number[],
): string | undefined {
  const size = unitSize('volume', volumeUnit) ?? 1;
  const tiny = storages.find((volume) => volume > 0 && volume <= size && volume !== storage.min);
  if (tiny === undefined || storage.max < LARGE_LAKE * size) return undefined;
  const written = figure(tiny / size);
  return `${id}: ${what} of ${written} is taken as ${written} ${volumeUnit}, in a reservoir of ${figure(storage.max / size)}. For a share of the usable storage, write ${figure((100 * tiny) / size)}%.`;
}

export function shareWarnings(system: System): string[] {
  return reservoirsOf(system).flatMap((lake) => {
    const {
      guide: { lower = [], upper = [] },
      storage,
    } = lake;
    return [
      shareWarning(system, lake, 'a guide curve', [...lower, ...upper]),
      shareWarning(system, lake, 'an initial storage', [storage.initial]),
    ].filter((warning) => warning !== undefined);
  });
}

/** All that can be said of a system before a method is chosen. */
export function systemWarnings(system: System): string[] {
  return [
    ...system.warnings,
    ...inflowWarnings(system),
    ...outletWarnings(system),
    ...orderWarnings(system),
    ...guideWarnings(system),
    ...shareWarnings(system),
    ...stepWarnings(system),
  ];
}
