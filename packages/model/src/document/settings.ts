import { InputError, type Problem } from '../problems/input-error.js';
import { child, formatPath, idOf, isContainer, type Key, resolvePath } from '../problems/key-path.js';
import { suggest } from '../problems/suggest.js';

/** Changes to a system document, by dotted key: `{ 'reservoirs.upper.penalties.spill': 5 }`. A new id adds an entry to a list, and null removes a key or an entry. */
export type Settings = Record<string, unknown>;

const LISTS = ['reservoirs', 'runOfRiver', 'demands', 'canals', 'load.thermal'];

function withSetting(document: unknown, path: string, value: unknown): unknown {
  const keys = resolvePath(document, path);
  const refuse = (message: string, cure: string): never => {
    throw new InputError({ path, message, cure });
  };

  function replace(node: unknown, depth: number): unknown {
    if (depth === keys.length) return value;
    const key: Key = keys[depth];
    const here = formatPath(document, keys.slice(0, depth));
    const isEntry = depth === keys.length - 1 && LISTS.includes(here);
    if (isEntry && typeof key === 'string' && isContainer(value) && !Array.isArray(value))
      return [...(Array.isArray(node) ? node : []), { id: key, ...value }];
    if (Array.isArray(node)) {
      if (isEntry && typeof key === 'number' && key < node.length && value === null) return node.toSpliced(key, 1);
      if (typeof key === 'number' && key < node.length) return node.with(key, replace(node[key], depth + 1));
      if (here === 'inflows' && typeof key === 'string') return node.map((source) => replace(source, depth));
      const entries = node.map((entry, index) => idOf(entry) ?? String(index));
      return refuse(`${here} has no entry "${key}"`, suggest(String(key), entries));
    }
    if (key === '' || key === '__proto__') refuse('this is not a key', 'Write a path such as optimization.grid.step.');
    if (node != null && !isContainer(node)) refuse(`${here} is a single value`, `Set ${here} itself.`);
    const copy: Record<Key, unknown> = { ...(node as object), [key]: replace(child(node, key), depth + 1) };
    if (copy[key] === null) delete copy[key];
    return copy;
  }
  return replace(document, 0);
}

/** A copy of a system document with the settings applied. A key under a list of `inflows` is set in every source. */
export function applySettings(document: unknown, settings: Settings): unknown {
  return Object.entries(settings).reduce((changed, [path, value]) => withSetting(changed, path, value), document);
}

/** Whether a problem is that a setting's key leads nowhere, whatever its value. */
export function isWrongKey({ path = '', message }: Problem, key: string): boolean {
  const onTheWay = `${key}.`.startsWith(
    `${path.replace(/^inflows\.\d+\.(?=\D)/, key.match(/^inflows\.(\d+\.)?/)?.[0] ?? '')}.`,
  );
  return onTheWay && /^unknown key|has no entry|is not a key$|is a single value$/.test(message);
}
