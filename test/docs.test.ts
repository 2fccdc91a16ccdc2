import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ONE, readInflows, TWO } from '../packages/io/test/reading.js';
import { tailrace } from './support/command.js';
import { folderWith } from './support/folder.js';
import { API, CLI, findTool, inRepository, shell, start, startRedis } from './support/processes.js';
import { river, seasonal, town } from './support/systems.js';

const PAGES = [
  'README.md',
  'examples/README.md',
  ...readdirSync(inRepository('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const pageText = (page) => readFileSync(inRepository(page), 'utf8');
const blocks = (page, language) =>
  [...pageText(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, block]) => block);

function outputOf(script, cwd) {
  const { status, stdout, stderr } = shell(script, cwd);
  expect(status, `${script}\n${stderr}`).toBe(0);
  return stdout;
}

/**
 * Runs commands as if they were pasted, and fails at the first that does. Plain calls of ours need no process of their own.
 * @param smaller flags to add to some studies, which make their cases smaller
 */
async function paste(commands, cwd, smaller = {}) {
  const [home, printed] = [process.cwd(), []];
  for (const line of commands.join('\n').replaceAll('\\\n', '').split('\n').filter(Boolean)) {
    const [, study] = /^tailrace (\w+) [^>|]*$/.exec(line) ?? [];
    if (!study) {
      printed.push(outputOf(line, cwd));
      continue;
    }
    const words = outputOf(line.replace(/^tailrace(.*?)( +#.*)?$/, `printf '%s\\0' $1 ${smaller[study] ?? ''}`), cwd);
    process.chdir(cwd);
    const { status, stdout, stderr } = await tailrace(...words.split('\0').slice(0, -1)).finally(() =>
      process.chdir(home),
    );
    expect(status, `${line}\n${stderr}`).toBe(0);
    printed.push(stdout);
  }
  return printed.join('');
}

const FEW_FOLDS = '--folds 2 --threads 1';
const FEW_YEARS = '--set inflows.to=1984-12 --set optimization.inflowModel.kind=historic';
const QUICK_FIT = `${FEW_FOLDS} --drawn 0 --curves 1`;
const CITY = { id: 'city', at: 'high', target: '25 m3/s', penalty: 4 };

test("the README's questions", async () => {
  const commands = [...pageText('README.md').matchAll(/\| `(tailrace .*)` \|/g)].map(([, command]) => `${command}\n`);
  const inflows = { start: '2001-01', unit: 'hm3', series: { lake: seasonal(16, 32) } };
  const alternatives = [{ id: 'raise', set: { 'reservoirs.lake.storage.max': 900 } }];
  const at = folderWith({
    'system.yaml': town({ inflows, demands: [{ ...town().demands[0], id: 'city' }], alternatives }),
    'pmf.csv': 'hours,m3/s\n0,0\n6,900\n24,0\n',
  });
  const few = '--drawn 40 --threads 1';
  const smaller = { risk: few, appraise: few, evaluate: FEW_FOLDS, rules: QUICK_FIT };
  expect(commands).toHaveLength(7);
  await paste(['tailrace optimize system.yaml --out policy.json'], at());
  expect(await paste(commands, at(), smaller)).toMatch(/city.*Chance in a year.*hindsight.*curves/is);
});

// Its lines for npm are what .ci/run and scripts/check-installs.mjs do.
test.each(['README.md', 'apps/cli/README.md'])('the first steps of %s', async (page) => {
  const at = folderWith({ 'clone/README.md': '' });
  const commands = blocks(page, 'sh')[0].match(/^tailrace .*\n/gm);
  await paste(commands, at('clone'), {
    rules: `--set inflows.to=2104-12 --set optimization.inflowModel={} ${QUICK_FIT}`,
  });
  expect(existsSync(at('clone', /(?:run|rules) .*--out (\S+)/.exec(commands.join(''))[1], 'report.html'))).toBe(true);
});

test('the tutorial', async () => {
  const at = folderWith();
  await paste(['tailrace init --example two-lakes'], at());
  expect(readFileSync(at('system.yaml'), 'utf8')).toContain(blocks('docs/tutorial.md', 'yaml')[0]);
  expect(
    await paste(blocks('docs/tutorial.md', 'sh'), at(), {
      evaluate: `${FEW_FOLDS} --set optimization.grid.step=50`,
      rules: `${FEW_YEARS} ${FEW_FOLDS} --curves 1`,
    }),
  ).toMatch(/Two lakes: August, inflow class \d of 3/);
  expect(['results', 'evaluation', 'curves'].filter((folder) => !existsSync(at(folder, 'report.html')))).toEqual([]);
});

test.each(blocks('docs/recipes.md', 'sh'))('recipe %#', async (commands) => {
  const at = folderWith();
  await paste([commands], at(), {
    evaluate: `${FEW_FOLDS} --set optimization.grid.step=50`,
    risk: '--drawn 100 --threads 1',
    appraise: '--drawn 40 --rule demand --threads 1',
    yield: '--threads 1',
  });
  const folders = [...commands.matchAll(/--out (\S+)/g)].map(([, folder]) => folder);
  expect(folders.filter((folder) => existsSync(at(folder, 'report.html')))).toEqual([...folders]);
  expect(folders).not.toEqual([]);
});

test('the page on rules, with a city on the river of the tutorial', async () => {
  const at = folderWith({ 'in-force.yaml': blocks('docs/rules.md', 'yaml')[0] });
  await paste(['tailrace init --example two-lakes'], at());
  appendFileSync(at('system.yaml'), `demands: [${JSON.stringify(CITY)}]\n`);
  const printed = await paste(blocks('docs/rules.md', 'sh'), at(), {
    rules: `${FEW_YEARS} ${QUICK_FIT}`,
    yield: `${FEW_YEARS} --threads 1`,
  });
  expect(printed).toMatch(/city.*high/s);
  expect(['curves', 'better'].filter((folder) => !existsSync(at(folder, 'rules.yaml')))).toEqual([]);
});

test('the page on stopping criteria gives the figures that it shows', async () => {
  const at = folderWith();
  cpSync(inRepository('examples'), at('examples'), { recursive: true });
  await paste(blocks('docs/stopping-criteria.md', 'sh'), at());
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
  expect(outputOf(commands.join(''), at())).toMatch(/"status":"done".*"waterValues"/s);
  expect(readFileSync(at('report.html'), 'utf8')).toContain('<svg');
});

test.skipIf(!findTool('redis-server'))('the commands for many machines', async () => {
  const { url } = await startRedis();
  const lines = blocks('docs/api.md', 'console')[0].replaceAll('redis://queue.example:6379', url).split('\n');
  const flagsOf = (line) => line.split(' ').slice(1);
  await start(process.execPath, [API, ...flagsOf(lines[0]), '--port', '0']).prints(/listening/);
  await start(process.execPath, [CLI, ...flagsOf(lines[1])]).prints(/working for/);
  expect(await paste([lines[2]], folderWith({ 'system.yaml': river() })())).toMatch(/^3 +0\.8 /m);
});

test('no page has commands that are not run here', () => {
  const withCommands = PAGES.filter((page) => ['sh', 'console'].some((language) => blocks(page, language).length > 0));
  const tested = ['api', 'recipes', 'rules', 'stopping-criteria', 'tutorial'].map((name) => `docs/${name}.md`);
  expect(withCommands).toEqual(['README.md', ...tested]);
});

test.each(blocks('docs/inflow-files.md', 'text').filter((block) => !block.includes('…')))(
  'layout %# of the inflow page',
  async (block) => {
    const { upper } = await readInflows(block, {}, /lower/i.test(block) ? TWO : ONE);
    expect(upper.slice(0, 2)).toEqual(block.startsWith('Water') ? [540, 733] : [836.6, 411.1]);
  },
);

test('links lead somewhere', () => {
  const broken = PAGES.flatMap((page) =>
    [...pageText(page).matchAll(/\]\((?!http)([^)#]+)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = join(dirname(page), path);
      const hasHeading = () => new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im').test(pageText(target));
      return existsSync(inRepository(target)) && (!anchor || hasHeading()) ? [] : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
