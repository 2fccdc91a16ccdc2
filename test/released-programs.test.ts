import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from './support/folder.js';
import { compile, inRepository } from './support/processes.js';

test('a strictly typed program written for release 0.1 compiles and runs', () => {
  const at = folderWith();
  cpSync(inRepository('test/fixtures/version-1'), at(), { recursive: true });
  cpSync(inRepository('test/fixtures/programs/release-0.1.mts'), at('program.mts'));
  mkdirSync(at('node_modules/@tailrace'), { recursive: true });
  for (const parent of ['packages', 'apps']) {
    for (const name of readdirSync(inRepository(parent))) {
      symlinkSync(inRepository(`${parent}/${name}`), at('node_modules/@tailrace', name), 'junction');
    }
  }
  expect(compile(at('program.mts'))).toBe('');

  const { stdout, stderr } = spawnSync(process.execPath, ['program.mjs'], { cwd: at(), encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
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
