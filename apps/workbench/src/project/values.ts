// Plain data as a YAML file gives it. It may have any shape, since the user may be halfway through typing it.
import { child, isContainer, type Key } from '@tailrace/model/internal/problems';

export type Entry = Record<string, unknown>;

export const isEntry = (value: unknown): value is Entry => isContainer(value) && !Array.isArray(value);
export const entryOf = (value: unknown): Entry => (isEntry(value) ? value : {});
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const entriesOf = (value: unknown): Entry[] => listOf(value).map(entryOf);
export const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export const asText = (value: unknown): string =>
  value === undefined || value === null ? '' : isContainer(value) ? JSON.stringify(value) : String(value);

export const getIn = (value: unknown, keys: readonly Key[]): unknown => keys.reduce(child, value);

function replaced(node: unknown, [key, ...rest]: readonly Key[], value: unknown): unknown {
  if (key === undefined) return value;
  if (value === undefined && child(node, key) === undefined) return node;
  const inner = replaced(child(node, key), rest, value);
  if (typeof key === 'number') return listOf(node).toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
  const copy = { ...entryOf(node), [key]: inner };
  if (inner === undefined) delete copy[key];
  return copy;
}

/** A copy with one value changed. `undefined` removes the key, or the item of a list. */
export const setIn = (root: Entry, keys: readonly Key[], value: unknown): Entry => entryOf(replaced(root, keys, value));

/** A copy in which one key has another name, in the same place. Without a new name it is left out. */
export const withKeyRenamed = (entry: Entry, from: string, to?: string): Entry =>
  Object.fromEntries(
    Object.entries(entry).flatMap(([key, value]) =>
      key !== from ? [[key, value]] : to === undefined ? [] : [[to, value]],
    ),
  );

/** `name`, or the first of `name-2`, `name-3` and so on that is free. */
export function freeName(name: string, taken: readonly unknown[], ending = ''): string {
  for (let count = 1; ; count++) {
    const tried = `${name}${count > 1 ? `-${count}` : ''}${ending}`;
    if (!taken.includes(tried)) return tried;
  }
}

export const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 40);
