// What analysts get from the API, against what the command gives.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { json } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { inRepository } from '../../../test/support/processes.js';
import { serve } from './serve.js';

const api = await serve([]);
const example = (name) => inRepository(`examples/${name}/system.yaml`);

async function finished(request) {
  const job = await api.submit(request);
  await api.reaches(job, 'done');
  return job;
}

const examples = readdirSync(inRepository('examples')).filter((name) => !name.endsWith('.md'));
test.each(examples)('the bundle of %s gives the results and the tables of the command', async (name) => {
  const at = folderWith();
  const job = await finished({ kind: 'simulate', rule: 'maximum', system: await json('bundle', example(name)) });
  expect(await api.get(`${job}/result`)).toEqual(
    await json('simulate', example(name), '--rule', 'maximum', '--out', at()),
  );
  const { tables } = await api.get(`${job}/tables`);
  expect(tables.toSorted()).toEqual(readdirSync(at()).filter((file) => file.endsWith('.csv')));
  for (const table of tables) {
    const served = await (await api.call('GET', `${job}/tables/${table}`)).text();
    expect(served === readFileSync(at(table), 'utf8').replace(/^\uFEFF/, ''), table).toBe(true);
  }
  expect((await api.call('GET', `${job}/tables/constructor`)).status).toBe(404);
});

test('a job stands in for its policy', async () => {
  const system = await json('bundle', example('two-lakes'), '--set', 'optimization.grid.step=100');
  const found = await finished({ kind: 'run', system });
  const [job, policy] = [found.split('/').at(-1), await api.get(`${found}/policy`)];
  const replay = await finished({ kind: 'simulate', system, job });
  expect(await api.get(`${replay}/result`)).toEqual((await api.get(`${found}/result`)).simulation);
  expect((await api.call('POST', '/v1/jobs', { kind: 'simulate', system, job, policy })).status).toBe(400);
  expect((await api.call('POST', '/v1/jobs', { kind: 'simulate', system, job: 'none' })).status).toBe(404);
});

test('a bundle that dropped its days is refused a step of a day', async () => {
  const system = await json('bundle', example('floods'), '--set', 'simulation.step=month');
  const response = await api.call('POST', '/v1/jobs', {
    kind: 'sweep',
    system,
    vary: { 'simulation.step': ['month', 'day'] },
  });
  expect((await response.json()).errors).toMatchObject([
    { path: 'system.simulation.step', message: /dropped its days/ },
  ]);
});

test('an appraisal and a flood are jobs with a report', async () => {
  const system = await json('bundle', example('transfer'));
  const appraisal = await finished({ kind: 'appraise', system, rule: 'demand', drawn: 40 });
  expect(await api.get(`${appraisal}/result`)).toEqual(
    await json('appraise', example('transfer'), '--rule', 'demand', '--drawn', '40'),
  );
  const hydrograph = { hours: [0, 12, 24], flows: { crag: [0, 500, 0] } };
  const flood = await finished({
    kind: 'flood',
    system: { ...system, inflows: undefined },
    rule: 'maximum',
    hydrograph,
    month: 1,
  });
  for (const job of [appraisal, flood]) expect(await (await api.call('GET', `${job}/report`)).text()).toContain('<svg');
});

test.each([
  ['onceIn', { kind: 'yield', demand: 'town', onceIn: [5000], drawn: 100 }],
  ['before', { kind: 'outlook', rule: 'demand', month: 1, storages: { 'mill-lake': 5 }, before: [1], class: 1 }],
  ['days', { kind: 'flood', rule: 'demand', days: 3, hydrograph: { hours: [0, 1], flows: { 'mill-lake': [0, 1] } } }],
  ['system.inflows', { kind: 'flood', rule: 'demand', onceIn: [100] }],
])('an error names %s where the request has it', async (path, request) => {
  const response = await api.call('POST', '/v1/jobs', {
    ...request,
    system: await json('bundle', example('town-supply')),
  });
  expect((await response.json()).errors.map((error) => error.path)).toContain(path);
});

test("a plant called (water) is told apart in the load's table", async () => {
  const system = await json('bundle', example('island-grid'), '--set', 'load.thermal.gas.id=(water)');
  const job = await finished({ kind: 'simulate', rule: 'maximum', system });
  const rows = (await (await api.call('GET', `${job}/tables/load.csv`)).text()).split('\n').slice(1, 6);
  expect(new Set(rows.map((row) => row.split(',')[2])).size).toBe(5);
});
