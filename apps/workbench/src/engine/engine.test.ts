import { describe, expect, test } from 'vitest';
import { json } from '../../../../test/support/command.js';
import { inRepository } from '../../../../test/support/processes.js';
import { sessionOf } from '../../test/projects.js';
import { summaryOf } from '../project/results.js';
import { withDefaults } from '../studies/questions.js';
import { Cancelled, Engine } from './engine.js';
import { latestOnly } from './latest.js';
import { serve } from './serve.js';
import { Studies } from './studies.js';

/** Messages are cloned, as they are between threads. */
const inThisThread = (hear) => ({
  send: (order) => serve(structuredClone(order), (word) => hear(structuredClone(word))),
  stop() {},
});

function studying(example) {
  const session = sessionOf(example);
  return { session, studies: new Studies(session, new Engine(inThisThread)) };
}

describe("each study gives the command's summary", () => {
  const timeless = (value) =>
    JSON.parse(JSON.stringify(value, (key, inner) => (key === 'seconds' ? undefined : inner)));
  test.each([
    ['town-supply', 'evaluate', { folds: 2 }, '--folds 2'],
    ['town-supply', 'sweep', {}, '--vary inflows.scale=0.8,0.9,1 --concurrency 1'],
    [
      'town-supply',
      'outlook',
      { under: 'demand', month: 7, state: { 'mill-lake': '40%' } },
      '--rule demand --month 7 --storage mill-lake=40%',
    ],
    ['grijalva', 'compare', {}, ''],
    [
      'floods',
      'flood',
      { file: 'design-flood.csv', month: 1 },
      `--rule maximum --month 1 --hydrograph ${inRepository('examples/floods/design-flood.csv')}`,
    ],
  ])('%s: %s', async (example, kind, form, flags) => {
    const { session, studies } = studying(example);
    const result = await studies.run(kind, withDefaults(kind, form));
    expect(session.state().failure).toBeUndefined();
    const expected = await json(
      kind,
      inRepository(`examples/${example}/system.yaml`),
      ...flags.split(' ').filter(Boolean),
    );
    expect(timeless(summaryOf(result))).toEqual(timeless(expected));
  });
});

test('a study that fails names the field, and keeps the result before it', async () => {
  const { session, studies } = studying('town-supply');
  const first = await studies.run('outlook', { under: 'demand', month: 1 });
  await studies.run('outlook', { under: 'demand', month: 1, state: { 'mill-lake': '1,5' } });
  const { results, failure, running } = session.state();
  expect([results.get('outlook'), failure.problems[0].path, running]).toEqual([first, 'state.mill-lake', undefined]);
});

test('after a cancellation or a crash, the next question gets a new worker', async () => {
  const workers = [];
  const engine = new Engine((hear, fail) => {
    const worker = {
      hear,
      fail,
      send: ({ ticket }) => Object.assign(worker, { ticket }),
      stop: () => Object.assign(worker, { isStopped: true }),
    };
    workers.push(worker);
    return worker;
  });
  const cancelled = engine.ask('check', {});
  engine.cancel();
  await expect(cancelled).rejects.toBeInstanceOf(Cancelled);
  const crashed = engine.ask('check', {});
  workers[1].fail('out of memory');
  await expect(crashed).rejects.toThrow(/stopped \(out of memory\)/);
  const answered = engine.ask('check', {});
  workers[2].hear({ ticket: workers[2].ticket, answer: 42 });
  expect([await answered, workers.map(({ isStopped }) => isStopped)]).toEqual([42, [true, true, undefined]]);
});

test('a slow answer never overwrites a newer one', async () => {
  const [queue, answers, slow, done] = [latestOnly(), [], {}, {}];
  const finished = new Promise((resolve) => Object.assign(done, { resolve }));
  queue(() => new Promise((resolve) => Object.assign(slow, { resolve })).then(() => answers.push('first')));
  queue(async () => answers.push('second'));
  queue(async () => done.resolve(answers.push('third')));
  slow.resolve();
  await finished;
  expect(answers).toEqual(['first', 'third']);
});
