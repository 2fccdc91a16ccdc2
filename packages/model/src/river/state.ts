import { type Basin, reservoirsOf } from './basin.js';

/** All that one step hands on to the next. At the start of a record there are only storages. */
export interface BasinState {
  /** hm³ in each reservoir, upstream first. */
  storages: readonly number[];
  /** The hm³ that each released in the step before. */
  lastReleases?: readonly number[];
  /** By day, for each river and canal with a travel time, upstream first: the hm³ that are due on each day from today. */
  underway?: readonly (readonly number[])[];
}

export const initialState = (basin: Pick<Basin, 'dams'>): BasinState => ({
  storages: reservoirsOf(basin).map(({ storage }) => storage.initial),
});

/** A state that later steps will not overwrite. */
export const copyOfState = ({ storages, lastReleases, underway }: BasinState): BasinState => ({
  storages: storages.slice(),
  lastReleases: lastReleases?.slice(),
  underway: underway?.map((due) => due.slice()),
});

/** What a reservoir released in the step before, or NaN if there was none. */
export const lastRelease = ({ lastReleases }: BasinState, lake: number): number =>
  lastReleases ? lastReleases[lake] : Number.NaN;
