// Writes a changed value back into YAML text, touching only what changed.
import { idOf, isContainer } from '@tailrace/model/internal/problems';
import { type Document, isMap, isNode, isScalar, isSeq, parseDocument, visit, type YAMLMap, type YAMLSeq } from 'yaml';
import { type Entry, isEntry, isSame } from './values.js';

const READING = { merge: true, logLevel: 'error' } as const;
const WRITING = { lineWidth: 0 };

export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const isPlain = (value: unknown): boolean => !isContainer(value) || (Array.isArray(value) && !value.some(isContainer));

/** What holds only plain values goes on one line, unless it is an element of the river, which will grow. */
function nodeFor(document: Document, value: unknown): unknown {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Collection(_, inner) {
      const content: unknown = inner.toJSON();
      inner.flow = inner.items.length > 0 && Object.values(content as object).every(isPlain) && !idOf(content);
    },
  });
  return node;
}

function syncMap(document: Document, map: YAMLMap, before: Entry, after: Entry): void {
  const keyOf = (key: unknown): string => String(isScalar(key) ? (key.source ?? key.value) : key);
  const [oldKeys, newKeys] = [Object.keys(before), Object.keys(after)];
  map.items = map.items.filter((pair) => {
    const key = keyOf(pair.key);
    if (Object.hasOwn(after, key)) pair.value = synced(document, pair.value, before[key], after[key]);
    if (Object.hasOwn(after, key) || !Object.hasOwn(before, key)) return true;
    // A key that only has a new name keeps its place and its comments.
    const successor = newKeys[oldKeys.indexOf(key)];
    if (!isScalar(pair.key) || oldKeys.includes(successor) || !isSame(before[key], after[successor])) return false;
    Object.assign(pair.key, { value: successor, source: successor });
    return true;
  });
  const written = map.items.map(({ key }) => keyOf(key));
  for (const key of newKeys)
    if (!written.includes(key) && !isSame(before[key], after[key]))
      map.items.push(document.createPair(key, nodeFor(document, after[key])));
}

function syncSeq(document: Document, seq: YAMLSeq, before: unknown[], after: unknown[]): void {
  const free = new Set(before.keys());
  const claim = (position?: number): number | undefined =>
    position !== undefined && free.delete(position) ? position : undefined;
  const isAlike = (a: unknown, b: unknown): boolean => (idOf(a) ? idOf(a) === idOf(b) : isSame(a, b));
  const isInPlace = before.length === after.length && !before.some(idOf);
  const origins = after
    .map((item, k) => claim(isInPlace ? k : [...free].find((old) => isAlike(before[old], item))))
    .map((origin, k) => origin ?? claim(k));
  seq.items = origins.map((origin, k) =>
    origin === undefined ? nodeFor(document, after[k]) : synced(document, seq.items[origin], before[origin], after[k]),
  );
}

function synced(document: Document, node: unknown, before: unknown, after: unknown): unknown {
  if (isSame(before, after)) return node;
  if (isMap(node) && node.items.length > 0 && isEntry(before) && isEntry(after)) syncMap(document, node, before, after);
  else if (isSeq(node) && node.items.length > 0 && Array.isArray(before) && Array.isArray(after))
    syncSeq(document, node, before, after);
  else {
    const { comment, commentBefore, spaceBefore } = isNode(node) ? node : ({} as Record<string, undefined>);
    return Object.assign(nodeFor(document, after) as object, { comment, commentBefore, spaceBefore });
  }
  return node;
}

/** With aliases and merges written out, so that a change in one place is a change in that place alone. */
function expanded(text: string): Document {
  const [document, original] = [parseDocument(text, READING), parseDocument(text, READING)];
  visit(document, {
    Map(_, map) {
      const isMerge = (key: unknown): boolean => isScalar(key) && key.source === '<<' && key.type === 'PLAIN';
      if (!map.items.some(({ key }) => isMerge(key))) return;
      const whole: Entry = map.toJS(document);
      map.items = map.items.filter(({ key }) => !isMerge(key));
      for (const key of Object.keys(whole)) if (!map.has(key)) map.set(key, nodeFor(original, whole[key]));
    },
    Alias: (_, alias) => nodeFor(original, alias.toJS(document)) as YAMLMap,
  });
  return document;
}

/** The library spaces every line in its own way. A line that the change did not touch gets the user's spacing back. */
function respaced(original: string, untouched: string, changed: string): string {
  const shapeOf = (line: string): string => line.replace(/(?<=\S)\s+/g, '');
  const byShape = new Map(original.split(/\r?\n/).map((line) => [shapeOf(line), line]));
  const kept = new Set(untouched.split('\n'));
  return changed
    .split('\n')
    .map((line) => (kept.has(line) ? (byShape.get(shapeOf(line)) ?? line) : line))
    .join(original.includes('\r\n') ? '\r\n' : '\n');
}

const inOrder = (value: unknown): string =>
  JSON.stringify(value, (_, inner: unknown) =>
    isEntry(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );

function* attempts(text: string, before: Entry, after: Entry): Generator<string> {
  for (const read of [(): Document => parseDocument(text, READING), (): Document => expanded(text)]) {
    try {
      const document = read();
      const untouched = document.toString(WRITING);
      document.contents = synced(document, document.contents, before, after) as YAMLMap;
      if (isMap(document.contents) && !/^\s*\{/m.test(text)) document.contents.flow = false;
      const changed = document.toString(WRITING);
      yield* [respaced(text, untouched, changed), changed];
    } catch {
      // An anchor went with what was removed. The next way writes its aliases out.
    }
  }
}

/** Text that says `after`, made from text that says `before`. Each way is read back before it is trusted. */
export function withValue(text: string, before: Entry, after: Entry): string {
  if (isSame(before, after)) return text;
  if (jsonIn(text)) return `${JSON.stringify(after, null, 2)}\n`;
  const wanted = inOrder(after);
  for (const attempt of attempts(text, before, after)) {
    const document = parseDocument(attempt, READING);
    if (document.errors.length === 0 && inOrder(document.toJS()) === wanted) return attempt;
  }
  throw new Error('The change could not be written into the YAML text. Make it in the YAML tab.');
}
