import type { z } from 'zod';
import { InputError, type Problem } from './input-error.js';
import { child, formatPath, type Key } from './key-path.js';
import { suggest } from './suggest.js';

type Issue = z.core.$ZodIssue;

const KINDS: Record<string, string> = {
  number: 'a plain number, with a decimal point, and no unit or thousands separator',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a group of keys',
  record: 'a group of keys',
};
const kind = (expected: string): string => KINDS[expected] ?? expected;

function limitCure(origin: string, bound: string, limit: number | bigint): string {
  if (origin === 'array') return `Give ${bound} ${limit} ${limit === 1 ? 'entry' : 'entries'}.`;
  if (origin === 'string') return `Give ${bound} ${limit} ${limit === 1 ? 'character' : 'characters'}.`;
  return `Give a number that is ${bound} ${limit}.`;
}

/** Zod's message for an issue is its cure, unless the schema brings its own. For unknown keys it lists the known. */
function cureOf(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return `Give ${kind(issue.expected)}.`;
    case 'invalid_value':
      return suggest(String(issue.input ?? ''), issue.values.map(String));
    case 'too_small':
      return limitCure(issue.origin, issue.inclusive ? 'at least' : 'above', issue.minimum);
    case 'too_big':
      return limitCure(issue.origin, issue.inclusive ? 'at most' : 'below', issue.maximum);
    case 'unrecognized_keys':
      return Object.keys((issue.inst as z.ZodObject).shape).join();
    case 'invalid_union':
      return issue.errors[0]?.[0]?.message;
    default:
      return undefined;
  }
}

function describeValue(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value === null) return 'found no value';
  if (Array.isArray(value)) return `found a list of ${value.length}`;
  if (typeof value === 'object') return 'found a group of keys';
  return `found ${typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value)}`;
}

const isOtherKind = (issues: Issue[]): boolean =>
  issues.some(
    (issue) =>
      issue.path.length === 0 &&
      (issue.code === 'invalid_type' || (issue.code === 'invalid_union' && issue.errors.every(isOtherKind))),
  );

/** What the key at the end of a path is for, if the schema says. */
function purposeOf(schema: z.ZodType, [key, ...rest]: Key[]): string | undefined {
  if (key === undefined) return schema.description;
  const { innerType, options, element, shape } = schema.def as Partial<{
    innerType: z.ZodType;
    options: z.ZodType[];
    element: z.ZodType;
    shape: Record<Key, z.ZodType>;
  }>;
  const alike = innerType ? [innerType] : options;
  if (alike) return alike.map((option) => purposeOf(option, [key, ...rest])).find(Boolean);
  const inner = typeof key === 'number' ? element : shape?.[key];
  return inner && purposeOf(inner, rest);
}

function problemsOf(issue: Issue, schema: z.ZodType, input: unknown, prefix: Key[]): Problem[] {
  const keys = [...prefix, ...(issue.path as Key[])];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      path: formatPath(input, [...keys, key]),
      message: `unknown key "${key}"`,
      cure: /^\d+( |$)/.test(key)
        ? 'A comma inside a number starts a new key: write a decimal point, and no thousands separator.'
        : suggest(key, issue.message.split(',')),
    }));
  }
  // Of a union's branches, the one of the value's own kind says what is really wrong.
  const branch = issue.code === 'invalid_union' && issue.errors.find((issues) => !isOtherKind(issues));
  if (branch) return branch.flatMap((inner) => problemsOf(inner, schema, input, keys));
  const found = issue.code === 'custom' && issue.params?.found;
  const message = found || describeValue(keys.reduce(child, input));
  const purpose = message === 'missing' && purposeOf(schema, keys);
  const cure = purpose ? `${issue.message} It is ${purpose[0].toLowerCase()}${purpose.slice(1)}.` : issue.message;
  return [{ path: formatPath(input, keys), message, cure }];
}

/** Parses input with a zod schema, and throws an {@link InputError} with every problem's place and cure. */
export function validate<T>(schema: z.ZodType<T>, input: unknown): T {
  // A schema is used a few times at most, which does not repay compiling it.
  const result = schema.safeParse(input, { error: cureOf, jitless: true });
  if (result.success) return result.data;
  throw new InputError(result.error.issues.flatMap((issue) => problemsOf(issue, schema, input, [])));
}
