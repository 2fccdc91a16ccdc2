// What is legal but probably wrong.
import { type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { commonDays, foldCascade, type Rate, sum, volumeOf } from '@tailrace/model/internal';
import type { GridDescription } from '@tailrace/sdp';

// Flows in cfs taken for m³/s, the mildest such slip, are out by a factor of 35.
const PLAUSIBLE_INFLOW = { least: 0.04, most: 4 };
const MUCH_SPILL = 0.02;

const yearly = (rates: Rate[]): number => sum(rates.map((rate, month) => volumeOf(rate, commonDays(month))));
const figure = (value: number): string => String(Number(value.toPrecision(4)));

export function inflowWarnings(system: System): string[] {
  const folded = foldCascade(system);
  const natural = folded.map(({ inflow }) => (12 * sum(inflow)) / inflow.length);
  return folded.flatMap(({ reservoir: { id, release }, downstream }, i) => {
    if (downstream >= 0) natural[downstream] += natural[i];
    const [least, most] = [yearly(release.min), yearly(release.max)];
    const inflow = `the mean inflow, with all from upstream, is ${figure(natural[i])} hm³ a year`;
    const warnings: string[] = [];
    if (least > Math.max(0, natural[i])) {
      warnings.push(
        `${id}: the minimum release is ${figure(least)} hm³ a year, but ${inflow}, so deficits are certain. Check release.min and the units.`,
      );
    }
    if (most > 0 && (natural[i] > PLAUSIBLE_INFLOW.most * most || natural[i] < PLAUSIBLE_INFLOW.least * most)) {
      warnings.push(
        `${id}: ${inflow}, out of all proportion to the turbines' ${figure(most)}. Check the unit of the inflows and of release.max.`,
      );
    }
    return warnings;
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

export function gridWarnings({ states, stages, step }: GridDescription): string[] {
  return Object.entries(states).flatMap(([id, nodes]) => {
    const choices = Math.min(...stages.map(({ releases }) => releases[id].choices));
    const few = [
      ...(nodes < 3 ? [`${nodes} storage node${nodes > 1 ? 's' : ''}`] : []),
      ...(choices < 3 ? [`${choices} release choice${choices > 1 ? 's' : ''} in some stages`] : []),
    ];
    const cure = 'Use a smaller optimization.grid.step, or list the dam under runOfRiver.';
    return few.length > 0 ? [`${id}: a step of ${figure(step)} hm³ leaves only ${few.join(' and ')}. ${cure}`] : [];
  });
}

export function spillWarnings(system: System, { dams }: ReplaySeries): string[] {
  return reservoirsOf(system).flatMap(({ id, plant }) => {
    const series = dams.find((dam) => dam.id === id);
    if (plant.turbineOverflow || series?.kind !== 'reservoir') return [];
    const { spill, release, most } = series;
    const share = sum(spill.map((volume, k) => Math.min(volume, most[k] - release[k]))) / (sum(release) + sum(spill));
    if (!(share > MUCH_SPILL)) return [];
    return [
      `${id}: ${Math.round(100 * share)}% of the outflow spills while turbines stand idle, because releases are planned before the inflow is known. ` +
        'If the operators would turbine that water, set plant.turbineOverflow: true.',
    ];
  });
}

/** All that can be said before a replay. */
export function systemWarnings(system: System, grid: GridDescription): string[] {
  return [...system.warnings, ...inflowWarnings(system), ...guideWarnings(system), ...gridWarnings(grid)];
}
