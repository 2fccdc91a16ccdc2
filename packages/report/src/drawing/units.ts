// A report shows volumes and flows in the units of the system file. Sections work in hm³ and m³/s, and convert last.
import type { ScaleOptions } from '@observablehq/plot';
import type { System } from '@tailrace/model';
import { floodUnitsOf } from '@tailrace/model/internal/wording';
import { figure } from './format.js';

const unitsOf = (volumeUnit = 'hm3'): ReturnType<typeof floodUnitsOf> => floodUnitsOf({ volumeUnit } as System);

let units = unitsOf();

/** Drawing is synchronous, so one report's units cannot reach another. */
export function inUnits<Drawn>(volumeUnit: string | undefined, draw: () => Drawn): Drawn {
  const before = units;
  units = unitsOf(volumeUnit);
  try {
    return draw();
  } finally {
    units = before;
  }
}

export interface Display {
  readonly name: string;
  of(value: number): number;
  text(value: number): string;
  /** For marks that are not converted. A domain must be. */
  axis(what: string, per?: string): Pick<ScaleOptions, 'label' | 'transform'>;
}

const display = (unit: () => { name: string; size: number }): Display => ({
  get name() {
    return unit().name;
  },
  of: (value) => value / unit().size,
  text: (value) => figure(value / unit().size),
  axis: (what, per = '') => ({ label: `${what} (${unit().name}${per})`, transform: (value) => value / unit().size }),
});

export const VOLUME = display(() => units.volume);
export const FLOW = display(() => units.flow);

/** For a figure that may or may not be a volume. */
export const displayOf = (name: string): Display => (name === 'hm³' ? VOLUME : display(() => ({ name, size: 1 })));
