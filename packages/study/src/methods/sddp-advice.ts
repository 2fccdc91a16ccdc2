import { InputError, type Problem, reservoirsOf, type SddpPolicy } from '@tailrace/model';
import { classOfTotal, LARGEST_NUMBER, MONTH_NAMES, sum, validate } from '@tailrace/model/internal';
import { decideMonth } from '@tailrace/sddp';
import {
  classAsked,
  lakeAdvice,
  type ReleaseAdvice,
  type ReleaseQuery,
  releaseQuerySchema,
} from '../state/question.js';
import { byId, own, readStorages, strangers } from '../state/storages.js';

interface Expected {
  /** By dam. */
  inflows: number[];
  assumed?: string;
}

/** The class whose means at the forecast dams are nearest to their forecast. */
function classLike({ classes }: SddpPolicy['months'][number], forecast: (number | undefined)[]): number {
  const distances = classes.map(({ meanInflows }) =>
    Math.abs(sum(forecast.map((inflow, i) => (inflow ?? meanInflows[i]) - meanInflows[i]))),
  );
  return distances.indexOf(Math.min(...distances));
}

/** The forecast where there is one, and elsewhere a class's means, scaled to the total if that is given. */
function expectedInflows({ dams, months }: SddpPolicy, query: ReleaseQuery): Expected | Problem {
  const [season, name] = [months[query.month - 1], MONTH_NAMES[query.month - 1]];
  const forecast = dams.map(({ id }) => own(query.forecast, id));
  const isForecast = forecast.some((inflow) => inflow !== undefined);
  if (isForecast && query.inflow !== undefined) {
    return { path: 'inflow', message: 'both a total inflow and a forecast are given', cure: 'Give one of them.' };
  }
  const inflowClass =
    isForecast && query.class === undefined ? classLike(season, forecast) : classAsked(query, season.classEdges, name);
  if (typeof inflowClass !== 'number') return inflowClass;

  const { meanInflows } = season.classes[inflowClass];
  // The total is shared out as the positive inflows are, so that a losing reach cannot turn its sign.
  const weights = meanInflows.map((inflow) => (meanInflows.some((other) => other > 0) ? Math.max(0, inflow) : 1));
  const extra = query.inflow === undefined ? 0 : (query.inflow - sum(meanInflows)) / sum(weights);
  const inflows = forecast.map((inflow, i) => inflow ?? meanInflows[i] + extra * weights[i]);
  const lacking = dams.filter((_, i) => forecast[i] === undefined && meanInflows[i] !== 0).map(({ id }) => id);
  if (lacking.length === 0) return { inflows };
  const means = `the means of ${name}${season.classes.length > 1 ? ` in class ${inflowClass + 1}` : ''}`;
  const whose = isForecast ? `for ${lacking.join(', ')}, so their` : 'for any dam, so the';
  return {
    inflows,
    assumed: `No forecast was given ${whose} inflows are ${means}${query.inflow === undefined ? '' : ', scaled to the total'}.`,
  };
}

function hugeInflows({ inflow = 0, forecast = {} }: ReleaseQuery): Problem[] {
  const given = [
    ['inflow', inflow] as const,
    ...Object.entries(forecast).map(([id, hm3]) => [`forecast.${id}`, hm3] as const),
  ];
  return given
    .filter(([, hm3]) => Math.abs(hm3) > LARGEST_NUMBER)
    .map(([path, hm3]) => ({ path, message: `${hm3} is out of range`, cure: "Give the month's inflow in hm³." }));
}

export async function adviceFromSddp(policy: SddpPolicy, given: ReleaseQuery): Promise<ReleaseAdvice> {
  const query = validate(releaseQuerySchema, given);
  const month = query.month - 1;
  const reservoirs = reservoirsOf(policy);
  const { storages, problems } = readStorages(reservoirs, query, 'policy');
  problems.push(
    ...strangers('forecast', query.forecast, policy.dams, 'the policy has no such dam'),
    ...hugeInflows(query),
  );
  const expected = expectedInflows(policy, query);
  if (!('inflows' in expected)) throw new InputError([expected, ...problems]);
  if (problems.length > 0) throw new InputError(problems);

  const { inflows, assumed } = expected;
  const { releases, waterValues, withdrawals, carried } = await decideMonth(policy, month, storages, inflows);
  return {
    month: query.month,
    stage: MONTH_NAMES[month].slice(0, 3),
    class: classOfTotal(policy.months[month].classEdges, sum(inflows)) + 1,
    ...lakeAdvice(reservoirs, month, { storages, releases, waterValues }),
    withdrawals: byId(policy.demands, withdrawals),
    ...(carried && { canals: byId(policy.canals ?? [], carried) }),
    inflows: byId(policy.dams, inflows),
    ...(assumed && { assumed }),
    caveat: policy.optimization.caveat,
  };
}
