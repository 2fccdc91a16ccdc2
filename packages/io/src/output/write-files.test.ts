import fs, { readdirSync, readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../../../../test/support/folder.js';
import { writeFiles } from './write-files.js';

test('if one file cannot be replaced, as when a spreadsheet has it open, all keep their old contents', async () => {
  const at = folderWith({ a: 'old', c: 'old' });
  const rename = fs.renameSync;
  const renaming = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to === at('c')) throw Object.assign(new Error('busy'), { syscall: 'rename', code: 'EBUSY' });
    rename(from, to);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    renaming.mockRestore();
    syncBuiltinESMExports();
  });
  const files = { [at('a')]: 'new', [at('b')]: 'new', [at('c')]: 'new' };
  await expect(writeFiles(files)).rejects.toThrow(/EBUSY.*No file was changed/s);
  expect(readdirSync(at()).map((name) => `${name} ${readFileSync(at(name), 'utf8')}`)).toEqual(['a old', 'c old']);
});
