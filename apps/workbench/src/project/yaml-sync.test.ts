import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { inRepository } from '../../../../test/support/processes.js';
import { setIn } from './values.js';
import { withValue } from './yaml-sync.js';

const read = (text) => parse(text, { merge: true });
const edited = (text, keys, value) => withValue(text, read(text), setIn(read(text), keys, value));
const pathsIn = (node, keys = []) =>
  typeof node === 'object'
    ? Object.entries(node).flatMap(([key, inner]) => {
        const path = [...keys, Array.isArray(node) ? Number(key) : key];
        return [path, ...pathsIn(inner, path)];
      })
    : [];

test('an edit changes its own line, and keeps the spacing and the line ends of the rest', () => {
  const text = '# Head\r\na:   1   # one\r\nb: {x: 1,   y: 2}\r\n\r\nc: 3 # three\r\n';
  expect(edited(text, ['c'], 4)).toBe(text.replace('c: 3', 'c: 4'));
});

test('an element that is removed takes its own comments, and no others', () => {
  const text = 'dams:\n  - id: a # first\n  - id: b # second\n  - id: c # third\n';
  expect(edited(text, ['dams', 1], undefined)).toBe('dams:\n  - id: a # first\n  - id: c # third\n');
});

test('an edit of what an anchor shares changes that place alone', () => {
  const text = 'a: &same { min: 1, max: 2 }\nb: *same\nc: { <<: *same, max: 3 }\n';
  const [b, c] = [
    { min: 1, max: 2 },
    { min: 1, max: 3 },
  ];
  expect(read(edited(text, ['a', 'min'], 0))).toEqual({ a: { min: 0, max: 2 }, b, c });
  expect(read(edited(text, ['a'], undefined))).toEqual({ b, c });
});

test('any value at any place reads back, and the head of the file stays', () => {
  const text = readFileSync(inRepository('examples/transfer/system.yaml'), 'utf8');
  const values = fc.oneof(
    fc.constantFrom(undefined, 'no', '007', '1e3', 'a: b # c', [], {}),
    fc.string(),
    fc.integer(),
    fc.array(fc.nat()),
  );
  const places = pathsIn(read(text)).filter(([key]) => key !== 'version');
  fc.assert(
    fc.property(fc.constantFrom(...places), values, (keys, value) => {
      const changed = edited(text, keys, value);
      expect(read(changed)).toEqual(setIn(read(text), keys, value));
      expect(changed.split('\n')[0]).toBe(text.split('\n')[0]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
