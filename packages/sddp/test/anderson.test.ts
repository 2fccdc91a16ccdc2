import { expect, test } from 'vitest';
import { leapAfter } from '../src/numerics/anderson.js';

const WEIGHTS = Float64Array.of(0.25, 0.75);
const row = (values) => [Float64Array.from(values)];
const leap = ([a, b], [c, d]) => leapAfter({ from: row(a), to: row(b) }, { from: row(c), to: row(d) }, WEIGHTS, 1e-9);

test.each([
  ['from where the last move ended', undefined],
  ['from where a leap ended', [7, 28]],
])('a leap lands on the fixed point of a linear map, %s', (_, from) => {
  const fixed = [10, 40];
  const map = (x) => x.map((value, n) => fixed[n] + 0.6 * (value - fixed[n]));
  const first = map([0, 0]);
  const second = map(from ?? first);
  const beyond = leap([[0, 0], first], [from ?? first, second]);
  for (const n of [0, 1]) expect(second[n] + beyond * (second[n] - first[n])).toBeCloseTo(fixed[n], 9);
});

test.each([
  ['turn back', [5.5, 5.5]],
  ['grow', [8, 8]],
  ['stay alike', [7, 7]],
])('there is no leap after moves that %s', (_, to) => {
  expect(
    leap(
      [
        [5, 5],
        [6, 6],
      ],
      [[6, 6], to],
    ),
  ).toBe(0);
});
