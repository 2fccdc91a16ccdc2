import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { folderWith } from './support/folder.js';
import { compile, inRepository } from './support/processes.js';

/** By program, the saved files that it runs beside. */
const FILES = {
  'release-0.1': 'version-1',
  basins: 'version-2',
  'rule-curves': 'version-2-pools',
  'written-system': 'version-2-wetness',
  'drawn-years': 'version-2-pair',
};
const at = folderWith();

beforeAll(() => {
  for (const [program, files] of Object.entries(FILES)) {
    cpSync(inRepository(`test/fixtures/${files}`), at(program), { recursive: true });
    cpSync(inRepository(`test/fixtures/programs/${program}.mts`), at(program, 'program.mts'));
  }

  mkdirSync(at('node_modules/@tailrace'), { recursive: true });
  for (const parent of ['packages', 'apps']) {
    for (const name of readdirSync(inRepository(parent))) {
      symlinkSync(inRepository(`${parent}/${name}`), at('node_modules/@tailrace', name), 'junction');
    }
  }
  expect(compile(...Object.keys(FILES).map((program) => at(program, 'program.mts')))).toBe('');
});

function outputOf(program) {
  const { stdout, stderr } = spawnSync(process.execPath, ['program.mjs'], { cwd: at(program), encoding: 'utf8' });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('a strictly typed program written for release 0.1 compiles and runs', () => {
  expect(outputOf('release-0.1')).toEqual({
    tailwaters: 3,
    // Twelve months of 10 hm³ at the pond and 4 at the weir, each falling 100 m.
    energy: expect.closeTo((12 * 14 * 100 * 9.81) / 3600, 9),
    ownMeasure: 2,
    ownRun: true,
    csv: '2001-01-01,31,weir,,',
    collected: true,
    report: true,
    plans: 2,
    job: 'done',
    health: 200,
  });
});

test('so does one written for the first release with basins', () => {
  expect(outputOf('basins')).toEqual({
    range: 110,
    cuts: true,
    sameScore: true,
    belowHindsight: true,
    sameAdvice: true,
    months: 3,
    yardsticks: 5,
    kind: 'simulate',
  });
});

test('and one for the first release with rule curves', () => {
  expect(outputOf('rule-curves')).toEqual({
    canals: ['feeder'],
    zones: [3, 3],
    sameScore: true,
    fitsNoWorse: true,
    readsBack: true,
    // With no inflow, a lake of 120 hm³ can give 10 in each of twelve months.
    factor: expect.closeTo(2, 4),
    gains: ['observed', 'rules'],
    report: true,
    kind: 'yield',
  });
});

test('levels, shares and plants without a curve are typed', () => {
  // Half of the way from 101 m to 110 m, on a straight curve.
  expect(outputOf('written-system')).toEqual({ initial: expect.closeTo(55, 9), climates: 1 });
});

test('and one for the release with days, loads and risk', () => {
  expect(outputOf('drawn-years')).toEqual({
    method: 'sddp',
    // The town wants five times the largest inflow.
    chance: 1,
    drawnMonths: 36,
    withdrawals: ['city'],
    days: 5 * 365 + 1,
    traces: 5,
    report: true,
  });
});
