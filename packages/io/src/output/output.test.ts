import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/folder.js';
import { toCsv } from './csv.js';
import { writeFiles } from './write-files.js';

test('text stays text in a spreadsheet, and numbers stay numbers', () => {
  expect(toCsv([['=1+1', '+a', '-a', '@a', 'a,"b"', -1.5, null]])).toBe(`'=1+1,'+a,'-a,'@a,"a,""b""",-1.5,\n`);
});

test('CSV files, and no others, begin with a byte-order mark', async () => {
  const at = folderWith();
  await writeFiles({ [at('new', 'a.csv')]: ['Peñitas', '\n'], [at('b.json')]: '{}' });
  expect([readFileSync(at('new', 'a.csv'), 'utf8'), readFileSync(at('b.json'), 'utf8')]).toEqual([
    '\uFEFFPeñitas\n',
    '{}',
  ]);
});

test('an abort or a failure part of the way leaves the old files, and no others', async () => {
  const at = folderWith({ a: 'old', 'folder/inside': '' });
  const controller = new AbortController();
  function* interrupted() {
    yield 'half';
    controller.abort();
    yield 'the rest';
  }
  await expect(writeFiles({ [at('a')]: 'new', [at('b')]: interrupted() }, controller)).rejects.toThrow(/abort/);
  await expect(writeFiles({ [at('a')]: 'new', [at('folder')]: '' })).rejects.toThrow(/a folder or a device/);
  await expect(writeFiles({ [at('b')]: 'new', [at('a', 'below')]: '' })).rejects.toThrow(/cannot be written/);
  expect([readdirSync(at()), readFileSync(at('a'), 'utf8')]).toEqual([['a', 'folder'], 'old']);
});
