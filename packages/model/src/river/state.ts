import { type Basin, reservoirsOf } from './basin.js';

/** All that one step hands on to the next. */
export interface BasinState {
  /** hm³ in each reservoir, upstream first. */
  storages: readonly number[];
}

export const initialState = (basin: Pick<Basin, 'dams'>): BasinState => ({
  storages: reservoirsOf(basin).map(({ storage }) => storage.initial),
});

/** A state that later steps will not overwrite. */
export const copyOfState = ({ storages }: BasinState): BasinState => ({ storages: storages.slice() });
