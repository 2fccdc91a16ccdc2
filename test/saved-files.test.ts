import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { json } from './support/command.js';
import { inRepository } from './support/processes.js';

const saved = (name, version = 1) => inRepository(`test/fixtures/version-${version}/${name}`);
const figuresIn = (name, version = 1, digits = 6) =>
  JSON.parse(readFileSync(saved(name, version), 'utf8'), (key, value) =>
    // Sentences may be reworded.
    typeof value === 'number'
      ? expect.closeTo(value, digits)
      : ['caveat', 'assumed'].includes(key)
        ? expect.any(String)
        : value,
  );

test('a system of version 1 opens, and has the optimum that it had', async () => {
  const { value } = JSON.parse(readFileSync(saved('policy.json'), 'utf8')).optimization;
  expect((await json('optimize', saved('system.yaml'))).value).toBeCloseTo(value, 4);
});

test('a policy of version 1 opens, and says what it said', async () => {
  const question = '--month 6 --class 2 --storage upper=70 --level lower=35'.split(' ');
  expect(await json('release', saved('policy.json'), ...question)).toMatchObject(figuresIn('release.json'));
  expect(await json('simulate', saved('system.yaml'), '--policy', saved('policy.json'))).toMatchObject(
    figuresIn('simulation.json'),
  );
});

test('a policy of version 2 opens, and says what it said', async () => {
  const [system, policy] = ['system.yaml', 'policy.json'].map((name) => saved(name, 2));
  const question = '--month 6 --class 2 --storage upper=70 --storage lower=12'.split(' ');
  expect(await json('release', policy, ...question)).toMatchObject(figuresIn('release.json', 2));
  expect(await json('simulate', system, '--policy', policy)).toMatchObject(figuresIn('simulation.json', 2));
});

test('a policy with pools and a rules file of version 1 open, and say what they said', async () => {
  const [system, policy, rules] = ['system.yaml', 'policy.json', 'rules.yaml'].map((name) => saved(name, '2-pools'));
  const question = '--month 6 --class 2 --storage upper=70 --storage lower=12'.split(' ');
  expect(await json('release', policy, ...question)).toMatchObject(figuresIn('release.json', '2-pools'));
  // A month that misses its firm power by a rounding error aims 1e-5 higher, so rounding moves a few hundred m³.
  expect(await json('simulate', system, '--policy', policy)).toMatchObject(figuresIn('simulation.json', '2-pools', 3));
  // The saved figures are of a feeder that pumped into a full lake, whose spill was its only one. No user lost by its end.
  const [was, is] = [
    JSON.parse(readFileSync(saved('under-rules.json', '2-pools'), 'utf8')),
    await json('simulate', system, '--rules', rules),
  ];
  const { demands, dams, storedEnergy } = figuresIn('under-rules.json', '2-pools');
  expect(is).toMatchObject({ demands, storedEnergy, dams: { upper: dams.upper }, spill: 0 });
  const pumpedInVain = was.dams.lower.spill / 0.9;
  expect(is.dams.weir.turbined).toBeCloseTo(was.dams.weir.turbined + pumpedInVain, 6);
  expect(is.objective - was.objective).toBeCloseTo((pumpedInVain * (0.9 * 20 + 10 / 0.8) * 9.81) / 3600, 6);
});

test.each([
  ['2-wetness', '--month 6 --storage upper=70 --storage lower=12 --before 30,45'],
  ['2-days', '--date 2027-01-14 --storage lake=60% --forecast lake=4'],
])('the files of %s open, and say what they said', async (folder, question) => {
  const [system, policy, rules] = ['system.yaml', 'policy.json', 'rules.yaml'].map((name) => saved(name, folder));
  expect(await json('release', policy, ...question.split(' '))).toMatchObject(figuresIn('release.json', folder));
  expect(await json('simulate', system, '--rules', rules)).toMatchObject(figuresIn('under-rules.json', folder));
});

test('a policy with wetness replays as it did, but for a marginal cost that now counts the water', async () => {
  const [system, policy] = ['system.yaml', 'policy.json'].map((name) => saved(name, '2-wetness'));
  const was = figuresIn('simulation.json', '2-wetness');
  expect(await json('simulate', system, '--policy', policy)).toMatchObject({
    ...was,
    load: { ...was.load, marginalCost: expect.any(Number), marginalCostKind: 'dual' },
  });
});

test('a policy for days gives what it gave, but for the slight cost of keeping its releases steady', async () => {
  const [system, policy] = ['system.yaml', 'policy.json'].map((name) => saved(name, '2-days'));
  const was = JSON.parse(readFileSync(saved('simulation.json', '2-days'), 'utf8'));
  const is = await json('simulate', system, '--policy', policy);
  for (const key of ['objective', 'energy', 'revenue']) expect(Math.abs(is[key] / was[key] - 1)).toBeLessThan(0.002);
  expect(is).toMatchObject({
    steps: was.steps,
    deficit: was.deficit,
    dams: { town: { flood: { steps: was.dams.town.flood.steps } } },
  });
});

test('a cautious policy for reservoirs side by side says what it said', async () => {
  const [system, policy] = ['system.yaml', 'policy.json'].map((name) => saved(name, '2-pair'));
  const question = '--month 8 --storage east=20 --storage west=40'.split(' ');
  expect(await json('release', policy, ...question)).toMatchObject(figuresIn('release.json', '2-pair'));
  expect(await json('simulate', system, '--policy', policy)).toMatchObject(figuresIn('simulation.json', '2-pair'));
});

test('files with routing, load blocks, groups and alternatives say what they said', async () => {
  const [system, policy, rules] = ['system.yaml', 'policy.json', 'rules.yaml'].map((name) => saved(name, '2-routing'));
  const question =
    '--date 2027-01-14 --storage upper=60% --storage lower=5 --forecast upper=1 --yesterday upper=9m3/s'.split(' ');
  expect(await json('release', policy, ...question)).toMatchObject(figuresIn('release.json', '2-routing'));
  expect(await json('simulate', system, '--policy', policy)).toMatchObject(figuresIn('simulation.json', '2-routing'));
  expect(await json('simulate', system, '--rules', rules, '--alternative', 'raise')).toMatchObject(
    figuresIn('under-rules.json', '2-routing'),
  );
});
