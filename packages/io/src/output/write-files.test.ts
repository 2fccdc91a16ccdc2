import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { folderWith } from '../../../../test/support/folder.js';
import { writeFiles } from './write-files.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

test('if one file cannot be replaced, as when a spreadsheet has it open, all keep their old contents', async () => {
  const at = folderWith({ a: 'old', c: 'old' });
  const rename = renameSync.getMockImplementation();
  renameSync.mockImplementation((from, to) => {
    if (to === at('c')) throw Object.assign(new Error('busy'), { syscall: 'rename', code: 'EBUSY' });
    rename(from, to);
  });
  const files = { [at('a')]: 'new', [at('b')]: 'new', [at('c')]: 'new' };
  await expect(writeFiles(files)).rejects.toThrow(/EBUSY.*No file was changed/s);
  expect(readdirSync(at()).map((name) => `${name} ${readFileSync(at(name), 'utf8')}`)).toEqual(['a old', 'c old']);
});
