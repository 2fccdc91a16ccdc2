// The documents' own types say that a storage is a number, and that a plant has a tailwater, as programs rely on that
// when they read one. This type is for writing one.
import type { AnySystemDocument } from './schema.js';

type With<Base, Changes> = Omit<Base, keyof Changes> & Changes;
type Reservoir = AnySystemDocument['reservoirs'][number];
type RunOfRiver = NonNullable<AnySystemDocument['runOfRiver']>[number];
type Plant = NonNullable<Reservoir['plant']>;

/** A volume, or text such as `730 kaf`, `159 m` or `60%`. */
type Storage = number | string;
type Guide = Storage | Storage[] | Record<string, number[]>;

type WrittenReservoir = With<
  Reservoir,
  {
    storage: { min: Storage; max: Storage; initial?: Storage };
    guide?: { upper?: Guide; lower?: Guide };
    plant?: With<Plant, Partial<Pick<Plant, 'tailwater'>>>;
  }
>;

/** A system to hand to `parseSystem`, with storages as levels or shares if you like, and plants by their head alone. */
export type WrittenSystem = With<
  AnySystemDocument,
  { reservoirs: WrittenReservoir[]; runOfRiver?: With<RunOfRiver, { head?: number }>[] }
>;
