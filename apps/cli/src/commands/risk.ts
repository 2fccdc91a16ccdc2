import { chanceInWords, drawnFloodsInWords, drawsInWords, hazardsOf } from '@tailrace/model/internal/wording';
import { tailsOf } from '@tailrace/report/internal';
import { risk as findRisk, type RiskStudy } from '@tailrace/study/any';
import type { OperatorFlags, SolverFlags } from '../flags.js';
import { blameFlags, blamePolicy, loadOperator, numbersIn } from '../load.js';
import { figure, table } from '../print/text.js';
import { saveStudy } from '../save.js';
import { conclude, conduct } from './conduct.js';

interface RiskFlags extends SolverFlags, OperatorFlags {
  drawn?: number;
  seed?: number;
  scale?: string;
}

function riskText(study: RiskStudy): string[] {
  const { climates, draws, floods, caveat } = study.summary;
  const head = climates.map(({ scale }) => `Inflows × ${scale}`);
  const chances = hazardsOf(study.system, climates).map(({ name, chances: own }) => [
    name,
    ...own.map((one) => chanceInWords(one, draws.years)),
  ]);
  const years = tailsOf(study)
    .filter(({ id }) => id === null)
    .flatMap(({ name, tails }) => [
      [name, 'mean', ...tails.map(({ mean }) => figure(mean))],
      ...tails[0].onceIn.map((period, k) => [
        '',
        `1 year in ${period.years}`,
        ...tails.map(({ onceIn }) => figure(onceIn[k].value)),
      ]),
    ]);
  return [
    `${table(['Chance in a year', ...head], chances)}\nSlight rationing counts as a shortage. The operator stays as it is in every climate.`,
    years.length > 0 ? table(['In a year', '', ...head], years, 2) : '',
    drawsInWords(draws),
    floods ? drawnFloodsInWords(floods) : '',
    caveat ?? '',
  ].filter(Boolean);
}

export async function risk(file: string, flags: RiskFlags): Promise<void> {
  const query = { drawn: flags.drawn, seed: flags.seed, scale: numbersIn(flags.scale) };
  const study = await conduct('risk', file, flags, async (system, options) =>
    findRisk(system, await loadOperator(flags, system), query, options)
      .catch(blameFlags('drawn', 'scale', 'rule'))
      .catch((error) => blamePolicy(flags, error)),
  );
  conclude(study, flags, riskText(study), await saveStudy(study, flags.out));
}
