// Runs one river in Tailrace and in Pywr. PYWR_PYTHON names a Python that has Pywr, if `python3` does not.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseSystem, reservoirsOf } from '@tailrace/model';
import { simulate } from '@tailrace/study/any';
import { tunnels } from './rivers.js';
import { header, MACHINE, row, whole } from './table.js';

const system = parseSystem({ ...tunnels(5, 200), simulation: { step: 'day' } });
const began = performance.now();
const { summary, replay } = await simulate(system, 'demand');
const seconds = (performance.now() - began) / 1000;

// In hm³ and hm³ a day.
const river = {
  target: replay.demands?.[0].target[0],
  reservoirs: reservoirsOf(system).map(({ id, storage }) => ({
    id,
    ...storage,
    inflows: replay.dams.find((dam) => dam.id === id)?.inflow,
    tunnel: system.canals?.find(({ from }) => from === id)?.maxFlow[0].volume,
  })),
};
const script = fileURLToPath(new URL('../pywr-river.py', import.meta.url));
const theirs: { supplied: number; seconds: number } = JSON.parse(
  execFileSync(process.env.PYWR_PYTHON ?? 'python3', [script], { input: JSON.stringify(river), encoding: 'utf8' }),
);

const { supplied = NaN, target } = summary.demands?.city ?? {};
console.log(`${MACHINE} Five reservoirs by day for 200 years. The city wants ${whole(target)} hm³.\n`);
header(['Tool', 'Supplied (hm³)', 'Time of the run (s)']);
row(['Tailrace', whole(supplied), seconds.toFixed(1)]);
row(['Pywr', whole(theirs.supplied), theirs.seconds.toFixed(1)]);
