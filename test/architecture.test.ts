import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inRepository } from './support/processes.js';

const MAY_USE = {
  'packages/model': [],
  'packages/sdp': ['model'],
  'packages/hydrology': ['model'],
  'packages/lp': [],
  'packages/sddp': ['model', 'hydrology', 'lp'],
  'packages/sim': ['model', 'lp'],
  'packages/io': ['model'],
  'packages/study': ['model', 'hydrology', 'sdp', 'sddp', 'sim'],
  'packages/report': ['model', 'io', 'study'],
  'packages/jobs': ['model', 'study'],
  'apps/cli': ['model', 'io', 'study', 'report', 'jobs', 'workbench'],
  'apps/workbench': ['model', 'lp', 'io', 'study', 'report'],
  'apps/api': ['model', 'study', 'report', 'jobs'],
};

function sourcesOf(folder) {
  return readdirSync(inRepository(`${folder}/src`), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file) && !file.endsWith('.test.ts'))
    .map((file) => ({ file, text: readFileSync(inRepository(`${folder}/src/${file}`), 'utf8') }));
}
const matching = (folder, pattern) => sourcesOf(folder).flatMap(({ file, text }) => (pattern.test(text) ? [file] : []));

test('every package has its rule', () => {
  const folders = ['packages', 'apps'].flatMap((parent) =>
    readdirSync(inRepository(parent)).map((name) => `${parent}/${name}`),
  );
  expect(folders.sort()).toEqual(Object.keys(MAY_USE).sort());
});

describe.each(Object.entries(MAY_USE))('%s', (folder, allowed) => {
  const { dependencies = {}, devDependencies = {} } = JSON.parse(
    readFileSync(inRepository(`${folder}/package.json`), 'utf8'),
  );

  test('depends only on the packages below it', () => {
    const siblings = Object.keys({ ...dependencies, ...devDependencies }).filter((name) =>
      name.startsWith('@tailrace/'),
    );
    expect(siblings.sort()).toEqual(allowed.map((name) => `@tailrace/${name}`).sort());
  });

  test('imports only what it declares, and nothing by a path outside itself', () => {
    // The command bundles its libraries.
    const declared = { ...dependencies, ...(folder === 'apps/cli' && devDependencies) };
    const strays = sourcesOf(folder).flatMap(({ file, text }) =>
      [...text.matchAll(/(?:^import |\} from |^import \S+ from |\* as \w+ from |\bimport\()'([^']+)'/gm)]
        .map(([, name]) => name)
        .filter((name) => {
          if (name.startsWith('.')) return name.split('../').length > file.split('/').length;
          return !/^(node:|#)/.test(name) && !(/^(@[^/]+\/)?[^/]+/.exec(name)[0] in declared);
        }),
    );
    expect(strays).toEqual([]);
  });
});

test("the arithmetic neither prints nor reads users' files", () => {
  const impure = ['model', 'hydrology', 'lp', 'sdp', 'sddp', 'sim', 'study'].flatMap((name) =>
    matching(`packages/${name}`, /console\.|process\.std|'node:fs/),
  );
  expect(impure).toEqual([]);
});

test('the report takes only types from study', () => {
  expect(matching('packages/report', /^import \{[^}]*\} from '@tailrace\/study/m)).toEqual([]);
});

test('no module imports itself by way of others', () => {
  const circles = Object.keys(MAY_USE).flatMap((folder) => {
    const imports = new Map(
      sourcesOf(folder).map(({ file, text }) => [
        file.replace(/x$/, ''),
        [...text.matchAll(/(?:from |import\()'(\.[^']*)\.js'/g)].map(([, path]) => `${join(dirname(file), path)}.ts`),
      ]),
    );
    const reaches = (from, to, seen) =>
      imports.get(from)?.some((next) => next === to || (!seen.has(next) && reaches(next, to, seen.add(next))));
    return [...imports.keys()].filter((file) => reaches(file, file, new Set())).map((file) => `${folder}: ${file}`);
  });
  expect(circles).toEqual([]);
});

test('one place in each part tells the methods apart', () => {
  const testing = Object.keys(MAY_USE).flatMap((folder) =>
    matching(folder, /(version|method) [!=]== ([12]\b|'(grid|sddp)')/).map((file) => `${folder}/${file}`),
  );
  expect(testing.filter((path) => !/\/(methods\/|method\.ts|policy\/|policy-csv\.ts)/.test(path))).toEqual([]);
});

test('inside study, a layer imports only from those before it', () => {
  const layers = `figure options results state threads methods memory drawn warnings studies flood yield risk appraise
    catalog check request helper workers any compat index`.split(/\s+/);
  const layerOf = (path) => layers.indexOf(path.split(/[/.]/)[0]);
  const upwards = sourcesOf('packages/study').flatMap(({ file, text }) =>
    [...text.matchAll(/from '(\.[^']*)\.js'/g)]
      .map(([, path]) => join(dirname(file), path))
      .filter((path) => layerOf(file) < 0 || layerOf(path) > layerOf(file))
      .map((path) => `${file}: ${path}`),
  );
  expect(upwards).toEqual(['any.ts: compat/any-names']);
});

test("only compat folders use the study entry that is kept for the grid's callers", () => {
  const users = Object.keys(MAY_USE).flatMap((folder) => matching(folder, /from '@tailrace\/study';/));
  expect(users.filter((file) => !file.startsWith('compat/'))).toEqual([]);
});
