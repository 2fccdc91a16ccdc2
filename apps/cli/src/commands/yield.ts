import { InputError } from '@tailrace/model';
import { safeYield } from '@tailrace/study/any';
import type { SolverFlags } from '../flags.js';
import { loadRules } from '../load.js';
import { yieldText } from '../print/yield.js';
import { saveStudy } from '../save.js';
import { conclude, conduct } from './conduct.js';

interface YieldFlags extends SolverFlags {
  demand: string;
  reliability?: string;
  size?: string;
  rules?: string;
}

/** Reads 0.95 or 95%. */
const shareOf = (text: string): number => (text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text));

function blameFlags(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const flagged = (path?: string): string | undefined => path?.replace(/^(demand|size|reliability)(\.\d+)?$/, '--$1');
  throw new InputError(error.problems.map((problem) => ({ ...problem, path: flagged(problem.path) })));
}

export async function findYield(file: string, flags: YieldFlags): Promise<void> {
  const query = { demand: flags.demand, size: flags.size, reliability: flags.reliability?.split(',').map(shareOf) };
  const study = await conduct('yield', file, flags, async (system, options) =>
    safeYield(system, { ...query, rules: await loadRules(flags.rules, system) }, options).catch(blameFlags),
  );
  conclude(study, flags, yieldText(study), await saveStudy(study, flags.out));
}
