// The fits of the kernel, against cases worked out on paper.
import { expect, test } from 'vitest';
import { backfit, fitFalling } from '../dist/numerics/backfitting.js';
import { mix } from '../dist/numerics/mixture.js';

function valuesOf(line, at) {
  const values = new Float64Array(at.length);
  mix({ lines: [line], lineOf: [0], shifts: [0], shares: [1] }, Float64Array.from(at), values);
  return [...values];
}

test('values that rise, or share an argument, are pooled to their weighted mean', () => {
  const line = fitFalling([3, 1, 2, 4, 4], { values: [8, 9, 4, 0, 2], weights: [3, 1, 1, 1, 1] });
  expect(valuesOf(line, [0, 1, 1.5, 2, 3, 4, 9])).toEqual([9, 9, 8, 7, 7, 1, 1]);
});

test('two functions are told apart by the observations that they enter, from any start', () => {
  const unknowns = [
    {
      enters: [
        [0, 1],
        [1, -2],
      ],
      at: [0, 1, 2],
    },
    { enters: [[1, 1]], at: [2, 0, 1] },
  ];
  const observed = [
    [5, 3, 2],
    [1 - 10, 9 - 6, 4 - 4],
  ].map((values) => ({ values, weights: [1, 1, 1] }));
  for (const from of [undefined, [Float64Array.of(0, 7, 2, -7), Float64Array.of(1, 3)]]) {
    const found = backfit(unknowns, observed, from).flatMap((line) => valuesOf(line, [0, 1, 2]));
    expect(found).toEqual([5, 3, 2, 9, 4, 1].map((value) => expect.closeTo(value, 2)));
  }
});

test('a mixture adds each line at its shift, by its share', () => {
  const lines = [Float64Array.of(0, 4, 4, 0), Float64Array.of(1, 8)];
  const totals = Float64Array.of(100, 100, 100);
  mix({ lines, lineOf: [0, 0, 1], shifts: [-1, 2, 0], shares: [0.5, 0.25, 0.25] }, Float64Array.of(0, 1.5, 6), totals);
  expect([...totals]).toEqual([100 + 2 + 0.5 + 2, 100 + 1.75 + 0.125 + 2, 100 + 2]);
});
