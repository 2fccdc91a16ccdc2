import { applySettings, InputError, parseSystem } from '@tailrace/model';
import { expect, test } from 'vitest';
import { timeless } from '../../../../test/support/processes.js';
import { river, seasonal, town } from '../../../../test/support/systems.js';
import { evaluate } from '../any.js';
import { SOLVING } from '../methods/sddp.js';
import { CLIMATE } from '../risk/climate.js';
import { HINDSIGHT } from '../studies/evaluate.js';
import { FITTING } from '../studies/rules.js';
import { FACTORS } from '../yield/factors.js';
import { questionOf } from '../yield/question.js';
import { Crew } from './crew.js';

const system = parseSystem(applySettings(town(), { 'inflows.series.lake': seasonal(16, 30) }));
const quiet = () => {};

/** Keeps the calling thread busy until the work is over, so that a helper must do it. */
const byHelper = (work, signal) =>
  Crew.lend(2, signal, (crew) => {
    crew.runHere(() => new Promise(() => {}), quiet);
    return work(crew);
  });

test('each part gives the same on a helper as on the calling thread', async () => {
  const question = questionOf(system, { demand: system.demands[0].id, reliability: [0.9] }, {});
  const parts = [
    [SOLVING, { system }],
    [HINDSIGHT, { system, finalStorages: [20] }],
    [FITTING, { system, seed: 1, drawn: 0, curves: 1 }],
    [CLIMATE, { system, under: 'demand', draws: { years: 40, seed: 1 }, scale: 0.9 }],
    [FACTORS, { question, tolerance: 1e-3 }],
  ];
  const there = await byHelper((crew) => Promise.all(parts.map(([part, input]) => crew.run(part, input, quiet))));
  for (const [k, [part, input]] of parts.entries())
    expect(timeless(there[k])).toEqual(timeless(await part.perform(input, quiet)));
});

test('bad input on a helper is still bad input', async () => {
  const staged = parseSystem(river({ optimization: { stages: ['jan-jun', 'jul-dec'] } }));
  const error = await byHelper((crew) => crew.run(SOLVING, { system: staged }, quiet)).catch((thrown) => thrown);
  expect([error instanceof InputError, error.problems[0].path]).toEqual([true, 'optimization.stages']);
});

test('cancelling stops a helper in the midst of its work', async () => {
  const stop = new AbortController();
  const endless = { system, under: 'demand', draws: { years: 1_000_000, seed: 1 }, scale: 1 };
  const work = byHelper((crew) => crew.run(CLIMATE, endless, () => stop.abort(new Error('enough'))), stop.signal);
  await expect(work).rejects.toThrow('enough');
});

test('a study gives the same for any number of threads, and its progress never goes back', async () => {
  const fractions = [];
  const one = await evaluate(system, { folds: 3, threads: 1 });
  const three = await evaluate(system, {
    folds: 3,
    threads: 3,
    onProgress: ({ fraction }) => fractions.push(fraction),
  });
  expect(timeless(three.summary)).toEqual(timeless(one.summary));
  expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
});

test('an evaluation begins its longest part before any fold, so that no thread is left idle at the end', async () => {
  const tasks = new Set();
  await evaluate(system, { folds: 2, threads: 1, onProgress: ({ task }) => tasks.add(task) });
  expect([...tasks]).toEqual(['Optimizing', 'Perfect foresight', 'Fold 1 of 2', 'Fold 2 of 2']);
});
