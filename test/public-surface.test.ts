import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createApp } from '../apps/api/dist/index.js';
import { json, tailrace } from './support/command.js';
import { inRepository } from './support/processes.js';

const LIBRARIES = ['model', 'hydrology', 'lp', 'sdp', 'sddp', 'sim', 'io', 'study', 'report', 'jobs'].map(
  (name) => `packages/${name}`,
);
const API = inRepository('apps/api/bin/tailrace-api.js');
const RECORD = inRepository('test/fixtures/public-surface.json');
const SYSTEM = inRepository('test/fixtures/version-1/system.yaml');
const POLICY = inRepository('test/fixtures/version-1/policy.json');
const BASIN = inRepository('test/fixtures/version-2/system.yaml');
const SDDP_POLICY = inRepository('test/fixtures/version-2/policy.json');
const NETWORK = inRepository('test/fixtures/version-2-pools/system.yaml');
const POOLS_POLICY = inRepository('test/fixtures/version-2-pools/policy.json');
const RULES = inRepository('test/fixtures/version-2-pools/rules.yaml');
const ISLAND = inRepository('test/fixtures/version-2-wetness/system.yaml');
const DAYS = inRepository('test/fixtures/version-2-days/system.yaml');
const BRIEF = ['--folds', '2', '--threads', '1', '--set', 'inflows.to=2004-12', '--set', 'optimization.inflowModel={}'];
const STATE = ['--month', '1', '--class', '1', '--storage', 'upper=50', '--storage', 'lower=5'];

function exportsOf(folder, entry = 'index') {
  const text = readFileSync(inRepository(`${folder}/dist/${entry}.d.ts`), 'utf8');
  return [
    ...[...text.matchAll(/export (?:type )?\{([^}]*)\}/g)].flatMap(([, list]) => list.match(/\w+(?=\s*(,|$))/g)),
    ...[...text.matchAll(/export \* from '\.\/(.*)\.js'/g)].flatMap(([, other]) => exportsOf(folder, other)),
  ];
}

const flagsIn = (help) => help.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);

/** The dotted keys of a result, apart from those inside the two results that others only repeat. */
function keysOf(value, prefix = '') {
  if (Array.isArray(value)) return value.flatMap((entry) => keysOf(entry, prefix));
  if (
    typeof value !== 'object' ||
    value === null ||
    /(optimization|simulation|simulations\.\w+|settings|rules\.reservoirs)\.$/.test(prefix)
  )
    return [];
  return Object.entries(value).flatMap(([key, inner]) => [prefix + key, ...keysOf(inner, `${prefix}${key}.`)]);
}

async function surface() {
  const commands = (await tailrace('--help')).stdout.split('Commands:')[1].match(/(?<=^ {2})(?!help|tailrace)[a-z]+/gm);
  const app = createApp();
  await app.close();
  const results = {
    check: [SYSTEM],
    inflows: [SYSTEM],
    run: [SYSTEM],
    optimize: [SYSTEM],
    simulate: [SYSTEM, '--rule', 'maximum'],
    release: [POLICY, ...STATE],
    outlook: [BASIN, '--policy', SDDP_POLICY, ...STATE],
    compare: [SYSTEM],
    evaluate: [SYSTEM, '--synthetic', '2', '--set', 'optimization.inflowModel.kind=historic'],
    sweep: [SYSTEM, '--vary', 'price=1,-1'],
    rules: [NETWORK, '--rules', RULES, ...BRIEF],
    yield: [NETWORK, '--demand', 'town', '--reliability', '0.9'],
    risk: [ISLAND, '--rule', 'demand', '--drawn', '40', '--scale', '1'],
    appraise: [inRepository('examples/transfer/system.yaml'), '--rule', 'demand', '--drawn', '40', '--demand', 'city'],
    flood: [inRepository('examples/floods/system.yaml'), '--rule', 'maximum', '--once-in', '50', '--days', '1'],
  };
  const bySddp = {
    check: [BASIN],
    optimize: [BASIN, '--set', 'optimization.stop.maxIterations=100'],
    simulate: [BASIN, '--policy', SDDP_POLICY],
    release: [SDDP_POLICY, ...STATE],
  };
  const withCanals = {
    check: [NETWORK],
    simulate: [NETWORK, '--rule', 'observed'],
    release: [POOLS_POLICY, ...STATE],
    evaluate: [NETWORK, '--rules', RULES, ...BRIEF],
  };
  const surface = {
    ...Object.fromEntries([...LIBRARIES, 'apps/api'].map((folder) => [folder, exportsOf(folder)])),
    'packages/study/any': exportsOf('packages/study', 'any'),
    'packages/study/workers': exportsOf('packages/study', 'workers'),
  };
  for (const command of commands) surface[`tailrace ${command}`] = flagsIn((await tailrace(command, '--help')).stdout);
  surface['tailrace-api'] = flagsIn(spawnSync(process.execPath, [API, '--help'], { encoding: 'utf8' }).stdout);
  surface.routes = app.routes.filter(({ method }) => method !== 'ALL').map(({ method, path }) => `${method} ${path}`);
  const byCase = {
    '': results,
    ', by sddp': bySddp,
    ', with a load': { simulate: [ISLAND, '--rule', 'demand'] },
    ', by day': { simulate: [DAYS, '--rule', 'demand'] },
    ', with canals': withCanals,
  };
  for (const [how, all] of Object.entries(byCase))
    for (const [command, args] of Object.entries(all))
      surface[`${command} --json${how}`] = keysOf(await json(command, ...args));
  return surface;
}

const lacking = (from, within) =>
  Object.entries(from).flatMap(([place, names]) =>
    names.filter((name) => !within[place]?.includes(name)).map((name) => `${place}: ${name}`),
  );

test('no released name disappears, and no new one goes unrecorded', async () => {
  const [recorded, present] = [JSON.parse(readFileSync(RECORD, 'utf8')), await surface()];
  expect(lacking(recorded, present), 'released, and now gone').toEqual([]);
  if (process.env.UPDATE_SURFACE) {
    const sorted = Object.entries(present).map(([place, names]) => [place, [...new Set(names)].sort()]);
    writeFileSync(RECORD, `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`);
  } else {
    expect(lacking(present, recorded), 'new: if it is meant as a promise, run with UPDATE_SURFACE=1').toEqual([]);
  }
});
