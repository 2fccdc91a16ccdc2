// What the step of a replay cannot show, and what it makes of no effect.
import { type Reservoir, reservoirsOf, type System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { volumeOf, yearlyVolume } from '@tailrace/model/internal/quantities';

const MEAN_DAYS = 365 / 12;

/** Whether the flow at a step's start, kept up for so many days, can draw a lake past the level at which it would settle. */
function isSteep({ release: { outlets, max }, storage: range }: Reservoir, days: number): boolean {
  if (!outlets) return false;
  const { storage, volume, per } = outlets;
  const passed = volume.map((most) => volumeOf({ volume: most, per }, days, MEAN_DAYS));
  const gate = (yearlyVolume(max) * days) / 365;
  return storage.some(
    (top, k) =>
      top > range.min &&
      storage[k - 1] < range.max &&
      passed[k - 1] < gate &&
      passed[k] - passed[k - 1] > top - storage[k - 1] + 1e-9 * gate,
  );
}

export function stepWarnings(system: System): string[] {
  const { dams, canals = [], inflows, simulation } = system;
  const named = (things: { id: string }[], words: (ids: string) => string): string[] =>
    things.length > 0 ? [words(things.map(({ id }) => id).join(', '))] : [];
  const lakes = reservoirsOf(system);
  const nowhere = named(
    dams.filter(({ travel, downstream }) => travel && downstream === undefined),
    (ids) => `${ids}: travel has no effect without a downstream dam. Give downstream, or remove travel.`,
  );
  if (isByDay(system)) {
    const even =
      'All inflows are monthly, and are spread evenly over their days. So step: day adds little: give daily inflows.';
    return inflows.days ? nowhere : [even, ...nowhere];
  }
  const cure = 'Set simulation.step: day.';
  return [
    ...named(
      lakes.filter((lake) => isSteep(lake, simulation.step === 'month' ? MEAN_DAYS : MEAN_DAYS / 2)),
      (ids) =>
        `${ids}: the outlets are too steep for a step of a ${simulation.step}, which takes their flow from the level at its start. Peak outflows and levels will be rough. ${cure}`,
    ),
    ...named(
      [...dams, ...canals].filter(({ travel }) => travel),
      (ids) => `${ids}: travel counts only by day, so here the water arrives at once. ${cure}`,
    ),
    ...named(
      lakes.filter(({ release }) => release.ramp),
      (ids) => `${ids}: release.ramp counts only by day, so here it has no effect. ${cure}`,
    ),
    ...nowhere,
  ];
}
