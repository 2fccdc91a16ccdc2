import { type MonthPart, type MonthRange, ReservoirStep, type System } from '@tailrace/model';
import { type Axis, nodeCount, planChoices, type Scheme } from '@tailrace/model/internal/policy';
import { GWH_PER_HM3_METRE, wholeMonth } from '@tailrace/model/internal/quantities';
import { type FoldedReservoir, foldCascade } from '@tailrace/model/internal/river';
import { fitInflowModel, inflowSettings, type StageInflows } from './inflow-models.js';
import { sampleOf } from './samples.js';

export interface Lake extends FoldedReservoir, Axis {
  /** GWh that each hm³ released earns at the run-of-river plants below. */
  foldedYield: number;
}

/** A reservoir in one stage. It may plan `firstPlan + k × step`, for k below `choices`. */
export interface LakeStage {
  continuity: ReservoirStep;
  firstPlan: number;
  choices: number;
}

export interface StageProblem extends StageInflows {
  lakes: LakeStage[];
  price: number;
  discount: number;
}

/** The gridded model that the engines solve. Lakes come upstream first. */
export interface GridProblem {
  step: number;
  lakes: Lake[];
  classes: number;
  stages: StageProblem[];
}

export function lakesOf(system: System, step: number, scheme: Scheme): Lake[] {
  return foldCascade(system).map((folded) => {
    const { storage } = folded.reservoir;
    const nodes = nodeCount(storage, step, scheme);
    const head = folded.plants.reduce((sum, plant) => sum + plant.head * plant.efficiency, 0);
    return { ...folded, min: storage.min, step, nodes, foldedYield: GWH_PER_HM3_METRE * head };
  });
}

export function lakeStage({ reservoir, step }: Lake, span: MonthPart[], scheme: Scheme): LakeStage {
  const continuity = new ReservoirStep(reservoir, span);
  return { continuity, ...planChoices(continuity.least, continuity.most, step, scheme) };
}

export function buildProblem(system: System, step: number, without?: MonthRange): GridProblem {
  const { stages, grid, discount } = system.optimization;
  const lakes = lakesOf(system, step, grid.scheme);
  const samples = stages.map((stage) => sampleOf(stage, system.inflows, lakes, without));
  const inflows = fitInflowModel(inflowSettings(system), samples, step);
  return {
    step,
    lakes,
    classes: inflows[0].byClass.length,
    stages: stages.map(({ months }, index) => {
      const span = months.map((month) => wholeMonth(month));
      const days = span.reduce((sum, part) => sum + part.days, 0);
      return {
        ...inflows[index],
        lakes: lakes.map((lake) => lakeStage(lake, span, grid.scheme)),
        price: span.reduce((sum, part) => sum + system.price[part.month] * part.days, 0) / days,
        discount: discount ** (months.length / 12),
      };
    }),
  };
}

/** Each reservoir's choice in a plan. Plans are numbered with the last reservoir's choice changing fastest. */
export function choicesOf({ lakes }: StageProblem, plan: number): number[] {
  const choices = new Array<number>(lakes.length);
  for (let i = lakes.length - 1, rest = plan; i >= 0; rest = Math.floor(rest / lakes[i--].choices)) {
    choices[i] = rest % lakes[i].choices;
  }
  return choices;
}

export function planCount({ lakes }: StageProblem): number {
  return lakes.reduce((count, lake) => count * lake.choices, 1);
}
