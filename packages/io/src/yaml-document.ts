import { InputError } from '@tailrace/model';
import { resolvePath } from '@tailrace/model/internal/problems';
import { type Document, isMap, isNode, isPair, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { codePageProblem, decodeText } from './decode.js';
import type { Folder } from './folder.js';
import { LIMITS } from './limits.js';

// Where a value is a name, `09380000` and `1.10` must stay as they were typed.
const NAMES = /(^|\.)(id|name|downstream|at|dam|sheet|file|curve|canals\.(.+\.)?(from|to)|(columns|where)\..+)$/;

// Below these, a key is an id, which may be any word, and its value is a number.
const BY_ID = /(^|\.)(series|allow)\./;

const NUMBER = /^\s*[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Makes names text and numbers numbers, whether or not they were put in quotes. */
function settleScalars(document: Document, prefix: string): void {
  visit(document, {
    Scalar(role, node, ancestors) {
      const isText = typeof node.value === 'string';
      if (node.value === null || (isText && !NUMBER.test(`${node.value}`))) return;
      const keys = ancestors.flatMap((ancestor) => (isPair(ancestor) ? [String(ancestor.key)] : []));
      if (role === 'key' && typeof node.value === 'symbol') return;
      const path = [prefix, ...keys].join('.');
      const isName = role === 'key' || (NAMES.test(path) && !BY_ID.test(path));
      if (isName !== isText) node.value = isName ? node.source : Number(node.value);
    },
  });
}

export interface YamlDocument {
  value: unknown;
  /** The line of a dotted key, or of the nearest key above it that the text has. */
  lineOf(path: string): number | undefined;
}

const CURES: Record<string, string> = {
  DUPLICATE_KEY: 'Give each key once.',
  MULTIPLE_DOCS: 'Keep one document in the file.',
};

/** Keys are names, so `1` and `'1'` are one. Several merges may stand in one map. */
const isSameKey = (a: unknown, b: unknown): boolean =>
  a === b || (isScalar(a) && isScalar(b) && a.source === b.source && a.source !== '<<');

/** Reads YAML, and so JSON. `place` is its file, or the dotted key that it is the value of. */
export function parseYaml(text: string, place: { file: string } | { path: string }): YamlDocument {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
    uniqueKeys: isSameKey,
  });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  if (document.errors.length > 0) {
    const cure = 'Indent with spaces, not tabs; close each bracket; and put text that holds : # or , in quotes.';
    throw new InputError(
      document.errors.map(({ message, code, pos }) => ({
        ...place,
        line: lineAt(pos[0]),
        message,
        cure: CURES[code] ?? cure,
      })),
    );
  }

  let value: unknown;
  try {
    settleScalars(document, 'path' in place ? place.path : '');
    value = document.toJS({ maxAliasCount: LIMITS.aliases });
    // Throws if an alias refers to itself.
    JSON.stringify(value);
  } catch (error) {
    const cure = `Define each anchor before its alias and outside it, and use at most ${LIMITS.aliases} aliases.`;
    throw new InputError({ ...place, message: (error as Error).message.split('\n')[0], cure });
  }

  function lineOf(path: string): number | undefined {
    let node: unknown = document.contents;
    let offset: number | undefined;
    for (const key of resolvePath(value, path)) {
      const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const marker = pair?.key ?? node;
      offset = (isNode(marker) ? marker.range?.[0] : undefined) ?? offset;
    }
    return offset === undefined ? undefined : lineAt(offset);
  }
  return { value, lineOf };
}

/** @throws InputError if the bytes are not text in an encoding that is read */
export function yamlTextOf(file: string, bytes: Uint8Array): string {
  const text = decodeText(file, bytes);
  const garbled = codePageProblem(file, bytes, text);
  if (garbled) throw new InputError(garbled);
  // Text copied from a web page has no-break spaces, which YAML does not take for spaces.
  return text.replaceAll('\u00a0', ' ');
}

export async function readYaml(folder: Folder, file: string): Promise<YamlDocument> {
  return parseYaml(yamlTextOf(file, await folder.read(file, LIMITS.systemBytes)), { file });
}

/**
 * Reads `PATH=VALUE`, the value being YAML.
 * @throws InputError if it is not of that form
 */
export function parseSetting(text: string): [path: string, value: unknown] {
  const [, path, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (path !== undefined) return [path.trim(), parseYaml(value, { path: path.trim() }).value];
  throw new InputError({
    message: `"${text}" sets nothing`,
    cure: 'Write PATH=VALUE, as in optimization.grid.step=100.',
  });
}

/**
 * Reads `PATH=A,B,C`, each value being YAML.
 * @throws InputError if it is not of that form
 */
export function parseVariation(text: string): [path: string, values: unknown[]] {
  const [path, values] = parseSetting(text.replace(/=(.*)$/s, '=[$1]'));
  return [path, values as unknown[]];
}
