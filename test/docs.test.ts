import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ONE, readInflows, TWO } from '../packages/io/test/reading.js';
import { folderWith } from './support/folder.js';
import { API, CLI, findTool, inRepository, start } from './support/processes.js';

const pageText = (page) => readFileSync(inRepository(page), 'utf8');
const blocks = (page, language) =>
  [...pageText(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, block]) => block);

/** Runs shell commands as if they were pasted, stopping at the first that fails. */
function paste(commands, cwd) {
  const script = `tailrace() { "${process.execPath}" "${CLI}" "$@"; }\n${commands.join('')}`;
  return execFileSync('bash', ['-euo', 'pipefail', '-c', script], { cwd, encoding: 'utf8', stdio: 'pipe' });
}

test('the tutorial', () => {
  const at = folderWith();
  paste(['tailrace init --example two-lakes'], at());
  expect(readFileSync(at('system.yaml'), 'utf8')).toContain(blocks('docs/tutorial.md', 'yaml')[0]);
  expect(paste(blocks('docs/tutorial.md', 'sh'), at())).toMatch(/Two lakes: August, inflow class \d of 3/);
  expect(['results', 'evaluation', 'curves'].filter((folder) => !existsSync(at(folder, 'report.html')))).toEqual([]);
});

test.each(blocks('docs/recipes.md', 'sh'))('recipe %#', (commands) => {
  const at = folderWith();
  paste([commands], at());
  const folders = [...commands.matchAll(/--out (\S+)/g)].map(([, folder]) => folder);
  expect(folders.filter((folder) => existsSync(at(folder, 'report.html')))).toEqual([...folders]);
  expect(folders).not.toEqual([]);
});

test('the rules file of the page on rules fits the river of the tutorial', () => {
  const at = folderWith({ 'rules.yaml': blocks('docs/rules.md', 'yaml')[0] });
  const city = "--set 'demands=[{ id: city, at: high, target: 25 m3/s, penalty: 4 }]'";
  const commands = ['tailrace init --example two-lakes\n', `tailrace simulate system.yaml --rules rules.yaml ${city}`];
  expect(paste(commands, at())).toMatch(/Replayed 40 years/);
});

test('the page on stopping criteria gives the figures that it shows', () => {
  const at = folderWith();
  cpSync(inRepository('examples'), at('examples'), { recursive: true });
  paste(blocks('docs/stopping-criteria.md', 'sh'), at());
  for (const [folder, step] of Object.entries({ coarse: 600, fine: 200 })) {
    const { trials } = JSON.parse(readFileSync(at('out', folder, 'summary.json'), 'utf8'));
    const iterations = trials.map(({ optimization }) => optimization.iterations).join(' \\| ');
    expect(pageText('docs/stopping-criteria.md')).toMatch(new RegExp(`Step ${step}: iterations.* ${iterations} \\|\n`));
  }
});

test.skipIf(!findTool('curl'))('the curl commands', async () => {
  const [base] = await start(process.execPath, [API, '--port', '0']).prints(/http:\S+/);
  const at = folderWith();
  const commands = blocks('docs/api.md', 'sh').map((block) => block.replace('http://127.0.0.1:8787', base));
  expect(paste(commands, at())).toMatch(/"status":"done".*"waterValues"/s);
  expect(readFileSync(at('report.html'), 'utf8')).toContain('<svg');
});

test.each(blocks('docs/inflow-files.md', 'text').filter((block) => !block.includes('…')))(
  'layout %# of the inflow page',
  async (block) => {
    const { upper } = await readInflows(block, {}, /lower/i.test(block) ? TWO : ONE);
    expect(upper.slice(0, 2)).toEqual(block.startsWith('Water') ? [540, 733] : [836.6, 411.1]);
  },
);

test('links lead somewhere', () => {
  const pages = [
    'README.md',
    'examples/README.md',
    ...readdirSync(inRepository('docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const broken = pages.flatMap((page) =>
    [...pageText(page).matchAll(/\]\((?!http)([^)#]+)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = join(dirname(page), path);
      const hasHeading = () => new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im').test(pageText(target));
      return existsSync(inRepository(target)) && (!anchor || hasHeading()) ? [] : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
