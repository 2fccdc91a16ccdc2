// Which dams a change of rules can touch.
import type { BasinStep } from '@tailrace/model/internal/river';
import type { Rivalry } from '../allocation/rivalry.js';
import type { Site } from './site.js';

export interface Scope {
  /** The dams to operate again, upstream first. */
  changed: Site[];
  /**
   * No dam of it looks at another until a contested claim is short, and storage is all that a step hands on. So each can
   * go through the whole record in its turn, which is quicker.
   */
  isOneWay: boolean;
}

/**
 * Gives the scope of a change at some dams. It goes down rivers and canals, and both ways between a lake and the dams
 * that it rations or releases for. So too between those that compete.
 * @param isWhole any change may touch any dam
 */
export function scopeFinder(
  sites: Site[],
  step: BasinStep,
  rivalry: Rivalry,
  isWhole: boolean,
): (first: number[]) => Scope {
  const { offtakes, reaches, isStorageWholeState } = step;
  const feeds = sites.map(({ below, canals }) => [below, ...canals.map((position) => offtakes[position].to)]);
  const looksAt = sites.map(({ rule }) => [
    ...(rule?.rationed.map((position) => offtakes[position].dam) ?? []),
    ...(rule?.need.plants.map((plant) => plant.dam) ?? []),
  ]);
  const ties = sites.map(({ dam }) => [...new Set([...rivalry.ties[dam], ...looksAt[dam]])]);
  const touched = sites.map(({ dam }) =>
    [...feeds[dam], ...ties[dam], ...[...ties.keys()].filter((other) => ties[other].includes(dam))].filter(
      (i) => i >= 0,
    ),
  );
  return (first) => {
    // What a dam sends is not what arrives below it, so with travel times no dam is left out.
    const changed = new Set(isWhole || reaches.length > 0 ? sites.keys() : first);
    for (const dam of changed) for (const other of touched[dam]) changed.add(other);
    const visited = sites.filter(({ dam }) => changed.has(dam) || feeds[dam].some((to) => changed.has(to)));
    return {
      changed: sites.filter(({ dam }) => changed.has(dam)),
      isOneWay:
        isStorageWholeState &&
        !isWhole &&
        visited.every((site) => site.canals.length === 0 && looksAt[site.dam].every((dam) => dam === site.dam)),
    };
  };
}
