// Dotted keys, as `--set` takes them and errors show them. An entry of a list goes by its id if it has one.

export type Key = string | number;

export function isContainer(value: unknown): value is Record<Key, unknown> {
  return typeof value === 'object' && value !== null;
}

export function child(parent: unknown, key: Key): unknown {
  return isContainer(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
}

export function idOf(entry: unknown): string | undefined {
  const id = child(entry, 'id');
  return typeof id === 'string' && id !== '' ? id : undefined;
}

export function formatPath(document: unknown, keys: readonly Key[]): string {
  let node = document;
  const words = keys.map((key) => {
    node = child(node, key);
    return (typeof key === 'number' && idOf(node)) || key;
  });
  return words.join('.');
}

/** The keys and list positions that a dotted path such as `reservoirs.upper.storage` stands for in a document. */
export function resolvePath(document: unknown, path: string): Key[] {
  const keys: Key[] = [];
  let node = document;
  for (let rest = path; rest !== ''; ) {
    // Ids may hold dots, so the longest one that fits is tried before the text is split.
    const names = Array.isArray(node) ? node.map(idOf) : Object.keys(isContainer(node) ? node : {});
    const fitting = names.filter((name): name is string => !!name && `${rest}.`.startsWith(`${name}.`));
    const word = fitting.sort((a, b) => b.length - a.length)[0] ?? rest.split('.')[0];
    let key: Key = word;
    if (Array.isArray(node) && names.includes(word)) key = names.indexOf(word);
    else if (Array.isArray(node) && /^\d+$/.test(word)) key = Number(word);
    keys.push(key);
    node = child(node, key);
    rest = rest.slice(word.length + 1);
  }
  return keys;
}
