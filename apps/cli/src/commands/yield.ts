import { safeYield } from '@tailrace/study/any';
import type { SolverFlags } from '../flags.js';
import { blameFlags, loadRules, numbersIn } from '../load.js';
import { yieldText } from '../print/yield.js';
import { saveStudy } from '../save.js';
import { conclude, conduct } from './conduct.js';

interface YieldFlags extends SolverFlags {
  demand: string;
  reliability?: string;
  size?: string;
  drawn?: number;
  seed?: number;
  onceIn?: string;
  rules?: string;
}

export async function findYield(file: string, flags: YieldFlags): Promise<void> {
  const { demand, size, drawn, seed } = flags;
  const query = {
    demand,
    size,
    drawn,
    seed,
    reliability: numbersIn(flags.reliability),
    onceIn: numbersIn(flags.onceIn),
  };
  const study = await conduct('yield', file, flags, async (system, options) =>
    safeYield(system, { ...query, rules: await loadRules(flags.rules, system) }, options).catch(
      blameFlags(...Object.keys(query)),
    ),
  );
  conclude(study, flags, yieldText(study), await saveStudy(study, flags.out));
}
