import { request } from 'node:http';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';
import { json } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import {
  API,
  CLI,
  eventually,
  findTool,
  PASSWORD,
  start,
  startDozingWorker,
  startRedis,
  startWorker,
  timeless,
} from '../../../test/support/processes.js';
import { river, slowRiver } from '../../../test/support/systems.js';
import { createApp } from '../src/index.js';
import { serve } from './serve.js';

describe('the server', async () => {
  const file = folderWith({ 'system.json': river() })('system.json');
  const system = await json('bundle', file);
  const api = await serve(['--max-body', '1', '--max-queue', '4', '--concurrency', '1', '--max-sweep-runs', '3']);

  test.each([
    ['run', {}, []],
    ['optimize', {}, []],
    ['simulate', { rule: 'minimum' }, ['--rule', 'minimum']],
    ['compare', { criteria: ['max', 'policy'] }, ['--criteria', 'max,policy']],
    ['evaluate', { folds: 2, synthetic: 3, seed: 5 }, ['--folds', '2', '--synthetic', '3', '--seed', '5']],
    ['sweep', { vary: { 'inflows.scale': [1, 0.8] } }, ['--vary', 'inflows.scale=1,0.8']],
  ])('%s gives what the command gives, and a report', async (kind, options, flags) => {
    const job = await api.submit({ kind, system, ...options });
    await api.reaches(job, 'done');
    expect(timeless(await api.get(`${job}/result`))).toEqual(timeless(await json(kind, file, ...flags)));
    const report = await api.call('GET', `${job}/report`);
    expect(report.headers.get('content-security-policy')).toMatch(/^default-src 'none'; style-src 'sha256-/);
    expect(await report.text()).toContain('<svg');
  });

  test('check, events, and release from a job or a policy', async () => {
    expect(await (await api.call('POST', '/v1/check', { system })).json()).toEqual(await json('check', file));
    const job = await api.submit({ kind: 'optimize', system });
    const events = (await (await api.call('GET', `${job}/events`)).text()).match(/^data: .*/gm);
    expect(JSON.parse(events.at(-1).slice(6)).status).toBe('done');

    const policy = await api.get(`${job}/policy`);
    const expected = await json(
      'release',
      folderWith({ policy })('policy'),
      '--month',
      '4',
      '--storage',
      'upper=30',
      '--storage',
      'lower=70',
    );
    for (const source of [{ policy }, { job: job.split('/').at(-1) }]) {
      expect(
        await (
          await api.call('POST', '/v1/release', { ...source, month: 4, storages: { upper: 30, lower: 70 } })
        ).json(),
      ).toEqual(expected);
    }
  });

  test('answers while it solves, refuses past the queue, and cancels', async () => {
    const endless = { kind: 'optimize', system: slowRiver() };
    const jobs = [await api.submit(endless)];
    await api.reaches(jobs[0], 'running');
    for (let k = 0; k < 4; k++) jobs.unshift(await api.submit(endless));
    expect((await api.call('POST', '/v1/jobs', endless)).status).toBe(429);
    expect((await api.call('GET', `${jobs[0]}/result`)).status).toBe(409);
    for (const job of jobs) expect(await (await api.call('DELETE', job)).json()).toMatchObject({ status: 'cancelled' });
  });

  test.each([
    [400, undefined, '{"kind":'],
    [400, undefined, undefined],
    [400, 'kind', { kind: 'walk', system }],
    [400, 'system.prise', { kind: 'run', system: { ...system, prise: 1 } }],
    [
      400,
      'system.runOfRiver.weir.downstream',
      { kind: 'run', system: { ...system, runOfRiver: [{ id: 'weir', head: 1, downstream: 'sea' }] } },
    ],
    [400, 'system.inflows.file', { kind: 'run', system: { ...system, inflows: { file, unit: 'hm3' } } }],
    [400, 'rule', { kind: 'simulate', system }],
    [413, undefined, { kind: 'run', system: { ...system, name: 'x'.repeat(2 ** 20) } }],
    [
      422,
      'system.optimization.grid.step',
      { kind: 'run', system: { ...system, optimization: { grid: { step: 0.01 } } } },
    ],
    [422, 'system.optimization.grid.step', { kind: 'sweep', system, vary: { 'optimization.grid.step': [10, 0.01] } }],
    [422, 'vary', { kind: 'sweep', system, vary: { price: [1, 2, 3, 4] } }],
    [422, 'synthetic', { kind: 'evaluate', system, synthetic: 5000 }],
  ])('refuses with %i, at %s', async (status, path, body) => {
    const response = await api.call('POST', '/v1/jobs', body);
    const problem = await response.json();
    expect([response.status, response.headers.get('content-type')]).toEqual([status, 'application/problem+json']);
    expect([problem.status, problem.errors[0]?.path]).toEqual([status, path]);
    expect(JSON.stringify(problem)).not.toMatch(/\.js:\d|node_modules/);
  });

  test('a sweep cannot name a file either', async () => {
    const job = await api.submit({ kind: 'sweep', system, vary: { 'reservoirs.upper.curve': [file] } });
    await api.reaches(job, 'done');
    expect((await api.get(`${job}/result`)).runs[0].error).toMatch(/files are not read here/);
  });

  test('a web page cannot drive it', async () => {
    expect((await api.call('POST', '/v1/check', { system }, { 'content-type': 'text/plain' })).status).toBe(415);
    const asHost = (host) =>
      new Promise((resolve) =>
        request(`${api.base}/health`, { headers: { host } }, (response) => resolve(response.resume().statusCode)).end(),
      );
    expect(await Promise.all(['localhost:1', '[::1]', 'pages.example', '127.0.0.1.example'].map(asHost))).toEqual([
      200, 200, 403, 403,
    ]);
  });

  test('the description has every route, and its references resolve', async () => {
    const description = await api.get('/openapi.json');
    const app = createApp();
    const served = app.routes.filter(({ method, path }) => method !== 'ALL' && path !== '/openapi.json');
    await app.close();
    const described = Object.entries(description.paths).flatMap(([path, { parameters, ...methods }]) =>
      Object.keys(methods).map((method) => `${method} ${path}`),
    );
    expect(described.sort()).toEqual(
      served.map(({ method, path }) => `${method.toLowerCase()} ${path.replace(/:(\w+)/g, '{$1}')}`).sort(),
    );
    for (const [, name] of JSON.stringify(description).matchAll(/"\$ref":"([^"]*)"/g)) {
      expect(description.components.schemas).toHaveProperty(name.replace('#/components/schemas/', ''));
    }
    expect(description.components.schemas.System.required).toEqual(['reservoirs', 'inflows']);
  });

  test('SIGTERM ends it cleanly, with a job running and a stream open', async () => {
    const job = await api.submit({ kind: 'optimize', system: slowRiver() });
    await api.reaches(job, 'running');
    const stream = (await api.call('GET', `${job}/events`)).text().catch(() => 'cut');
    expect(await api.stop()).toBe(0);
    await stream;
    expect(api.output()).toMatch(/^listening on \S+\n$/);
  });
});

test('a token is required off loopback, and then on every route but /health', async () => {
  const open = start(process.execPath, [API, '--host', '0.0.0.0', '--port', '0'], { TAILRACE_API_TOKEN: '' });
  expect([await open.ended, open.output()]).toEqual([2, expect.stringContaining('TAILRACE_API_TOKEN')]);
  const api = await serve([], { TAILRACE_API_TOKEN: 'secret' });
  const status = async (path, token) =>
    (await api.call('GET', path, undefined, token && { authorization: `Bearer ${token}` })).status;
  const asked = [['/health'], ['/v1/jobs/x'], ['/openapi.json', 'secre'], ['/v1/jobs/x', 'secret']];
  expect(await Promise.all(asked.map((one) => status(...one)))).toEqual([200, 401, 401, 404]);
});

test('the app can be mounted, and leaves the routes beside it alone', async () => {
  const app = createApp();
  const host = new Hono().route('/water', app).post('/water/form', (c) => c.text('mine'));
  const post = (path, body) =>
    host.request(path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: body && { 'content-type': 'application/json' },
    });
  expect((await post('/water/v1/jobs', { kind: 'run', system: river() })).headers.get('location')).toMatch(
    /^\/water\/v1\/jobs\/\w+$/,
  );
  expect((await post('/water/v1/check', {})).status).toBe(400);
  expect(await (await post('/water/form')).text()).toBe('mine');
  await app.close();
});

describe.skipIf(!findTool('redis-server'))('with Redis', () => {
  const vary = { price: [1, 2, 3, 4, 5, 6] };

  test('a sweep survives a restart of the API and the death of one of two workers', async () => {
    const redis = await startRedis();
    const [doomed] = await Promise.all([1, 2].map(() => startDozingWorker(redis.url, '--concurrency', '1')));
    const first = await serve(['--redis', redis.url]);
    const job = await first.submit({ kind: 'sweep', system: slowRiver(3), vary });
    await eventually(async () => expect((await first.get(job)).progress.fraction).toBeGreaterThan(0));
    await doomed.stop('SIGKILL');
    expect((await first.get(job)).status).toBe('running');
    expect(await first.stop()).toBe(0);

    const second = await serve(['--redis', redis.url]);
    await second.reaches(job, 'done');
    const { runs } = await second.get(`${job}/result`);
    expect(runs.map(({ settings, optimization }) => [settings.price, optimization.iterations])).toEqual(
      vary.price.map((price) => [price, 3]),
    );

    await redis.stop();
    const away = await second.call('GET', job);
    expect([away.status, (await away.text()) + second.output()]).toEqual([503, expect.not.stringContaining(PASSWORD)]);
    const late = start(process.execPath, [API, '--port', '0', '--redis', redis.url]);
    expect([await late.ended, late.output()]).toEqual([
      2,
      expect.stringMatching(/^error: Redis at 127\.0\.0\.1:\d+ cannot be used/),
    ]);
  });

  test('the sweep command waits for a worker, and gets what it would have got alone', async () => {
    const redis = await startRedis();
    const args = ['sweep', folderWith({ system: river() })('system'), '--vary', 'price=1,2,3'];
    const sweep = start(process.execPath, [CLI, ...args, '--json', '--redis', redis.url]);
    await sweep.prints(/Waiting for a worker/);
    await startWorker(redis.url);
    expect(await sweep.ended).toBe(0);
    expect(timeless(JSON.parse(sweep.output().replace(/^Waiting.*/, '')))).toEqual(timeless(await json(...args)));
  });
});
