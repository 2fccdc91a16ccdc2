import {
  type Dam,
  type Decision,
  daysInMonth,
  type OperatingRule,
  type ReplaySeries,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import {
  type BasinResult,
  type BasinStep,
  basinSteps,
  type DamResult,
  formatDay,
  inflowsIn,
  shortageCost,
} from '@tailrace/model/internal';

const FORTNIGHT = 15;
const FLOWS = ['arriving', 'release', 'spill', 'energy', 'turbined', 'withdrawn'] as const;
const OF_LAKES = ['start', 'end', 'least', 'most', 'plan', 'deficit', 'evaporation', 'cost'] as const;

function seriesOf({ kind, id }: Dam, inflow: number[], results: DamResult[]): ReplaySeries['dams'][number] {
  const columns = <Key extends keyof DamResult>(keys: readonly Key[]) =>
    Object.fromEntries(keys.map((key) => [key, results.map((result) => result[key])])) as Record<Key, number[]>;
  const flows = { id, inflow, ...columns(FLOWS) };
  return kind === 'reservoir' ? { kind, ...flows, ...columns(OF_LAKES) } : { kind, ...flows };
}

interface Logged {
  /** 0 to 11. */
  month: number;
  step: BasinStep;
  inflows: number[];
  result: BasinResult;
}

function byDamAndDemand({ dams, demands = [], firmPower }: System, log: Logged[]): Omit<ReplaySeries, 'steps'> {
  return {
    dams: dams.map((dam, i) =>
      seriesOf(
        dam,
        log.map(({ inflows }) => inflows[i]),
        log.map(({ result }) => result.dams[i]),
      ),
    ),
    demands: demands.map((demand, d) => {
      const target = log.map(({ step }) => step.targets[d]);
      const supplied = log.map(({ result }) => result.supplied[d]);
      const cost = log.map(({ month }, k) => shortageCost(demand, month, target[k], target[k] - supplied[k]));
      return { id: demand.id, target, supplied, cost };
    }),
    firmPower: firmPower && {
      target: log.map(({ step }) => step.firmTarget),
      shortfall: log.map(({ result }) => result.shortfall),
      cost: log.map(({ month, result }) => result.shortfall * firmPower.penalty[month]),
    },
  };
}

function checked(given: number[] | Decision, reservoirs: Dam[]): Decision {
  const decision = 'plans' in given ? given : { plans: given };
  const unplanned = reservoirs.find((_, r) => Number.isNaN(Number(decision.plans[r])));
  if (unplanned) throw new TypeError(`The release rule gave no plan for ${unplanned.id}`);
  if (decision.allowed?.some(Number.isNaN)) throw new TypeError('The release rule allowed a demand NaN');
  return decision;
}

/** Runs the system's record from its initial storages, by month or by fortnight, with what a rule decides. */
export function replay(system: System, rule: OperatingRule): ReplaySeries {
  const record = system.inflows;
  const reservoirs = reservoirsOf(system);
  const stepFor = basinSteps(system);
  const steps: ReplaySeries['steps'] = [];
  const log: Logged[] = [];
  let storages = reservoirs.map(({ storage }) => storage.initial);

  for (let k = 0; k < record.months; k++) {
    const month = record.start + k;
    const monthDays = daysInMonth(month);
    let day = 1;
    for (const days of system.simulation.step === 'fortnight' ? [FORTNIGHT, monthDays - FORTNIGHT] : [monthDays]) {
      const step = stepFor({ month: month % 12, days, monthDays });
      const inflows = inflowsIn(system, k).map((inflow) => (inflow * days) / monthDays);
      const decision = checked(rule({ month, day, days, storages: storages.slice() }), reservoirs);
      const result = step.operate(storages, inflows, decision);
      storages = result.storages;
      log.push({ month: month % 12, step, inflows, result });
      steps.push({ date: formatDay(month, day), month, days });
      day += days;
    }
  }

  return { steps, ...byDamAndDemand(system, log) };
}
