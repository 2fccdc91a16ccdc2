import { wetnessAfter, wetnessOf } from '@tailrace/hydrology';
import { likelyInflow, nearestNode } from '@tailrace/hydrology/internal';
import { InputError, type Problem, reservoirsOf, type SddpPolicy } from '@tailrace/model';
import { LARGEST_NUMBER } from '@tailrace/model/internal/document';
import { classOfTotal } from '@tailrace/model/internal/inflows';
import { sum } from '@tailrace/model/internal/numerics';
import { validate } from '@tailrace/model/internal/problems';
import { commonDays, MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { hasPlant, makesEnergy, reachability } from '@tailrace/model/internal/river';
import { perMwh } from '@tailrace/model/internal/wording';
import { decideMonth, type MonthDecision } from '@tailrace/sddp';
import {
  classAsked,
  lakeAdvice,
  NO_WETNESS,
  partAsked,
  type ReleaseAdvice,
  type ReleaseQuery,
  releaseQuerySchema,
  yesterdayAsked,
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

/** The wetness of the month before, if the query tells it. */
const wetnessBefore = ({ wetness }: SddpPolicy, { month, before }: ReleaseQuery): number | undefined =>
  wetness && before && wetnessOf(wetness, (month + 10) % 12, before);

/** With nothing said of this month, it is as the months before make likeliest. */
function withLikelyInflow(policy: SddpPolicy, query: ReleaseQuery): ReleaseQuery {
  const before = wetnessBefore(policy, query);
  const isOpen =
    query.inflow === undefined && query.class === undefined && Object.keys(query.forecast ?? {}).length === 0;
  return policy.wetness && before !== undefined && isOpen
    ? { ...query, inflow: likelyInflow(policy.wetness, query.month - 1, before) }
    : query;
}

/** The month's class from 0, and what had to be assumed for it. */
function classOf(policy: SddpPolicy, query: ReleaseQuery, total: number): { inflowClass: number; assumed?: string } {
  const [{ wetness }, month, before] = [policy, query.month - 1, wetnessBefore(policy, query)];
  const byEdges = classOfTotal(policy.months[month].classEdges, total);
  // One day's inflow says little of its month's class.
  if (query.class !== undefined && (wetness || query.day)) return { inflowClass: query.class - 1 };
  if (!wetness) return { inflowClass: byEdges };
  if (before === undefined)
    return {
      inflowClass: byEdges,
      assumed: 'The months before were not given, so they are taken to have been like this one.',
    };
  return { inflowClass: nearestNode(wetness, month, wetnessAfter(wetness, before, month, total / commonDays(month))) };
}

/** A query about a day, with its inflows as if they lasted the month. */
function atMonthlyRate(query: ReleaseQuery, factor: number): ReleaseQuery {
  const forecast =
    query.forecast && Object.fromEntries(Object.entries(query.forecast).map(([id, hm3]) => [id, factor * hm3]));
  return { ...query, forecast, inflow: query.inflow && factor * query.inflow };
}

/** For a day, the class from 0 of the month before, if the query tells it. */
function classBefore(policy: SddpPolicy, query: ReleaseQuery): number | undefined {
  const [last, wetness] = [(query.month + 10) % 12, wetnessBefore(policy, query)];
  if (policy.wetness && wetness !== undefined) return nearestNode(policy.wetness, last, wetness);
  return query.before && classOfTotal(policy.months[last].classEdges, query.before[0]);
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

/** A flood release can come from a wet class alone, and would look like a fault if nothing said so. */
function floodRoomNote(
  policy: SddpPolicy,
  { day }: ReleaseQuery,
  inflowClass: number,
  decided: MonthDecision,
): string | undefined {
  const [{ classes }, reaches] = [policy.inflowModel, reachability(policy.dams, policy.canals)];
  const ids = reservoirsOf(policy)
    .filter((_, r) => decided.waterValues[r] < 0 && decided.releases[r] > 0)
    .filter(({ id }) => policy.dams.some((dam) => dam.flood && reaches(id, dam.id)))
    .map(({ id }) => id);
  if (ids.length === 0) return undefined;
  const wetness =
    classes > 1
      ? ` The room depends on the inflow class (${inflowClass + 1} of ${classes})${day ? ', which counts for more as the month goes on, and the month before for less' : ''}.`
      : '';
  return `The policy is making room for floods in ${ids.join(', ')}, where stored water now has a negative value.${wetness}`;
}

function loadAdvice(
  { dams, canals = [], load }: SddpPolicy,
  decided: NonNullable<MonthDecision['load']>,
): ReleaseAdvice['load'] {
  const { marginalCost, blockCosts, hydro, thermal, unserved } = decided;
  const isPlant = [...dams.map(hasPlant), ...canals.map(({ head }) => head !== 0)];
  return {
    marginalCost,
    ...(load?.blocks && { blockCosts }),
    hydro: Object.fromEntries([...dams, ...canals].flatMap(({ id }, k) => (isPlant[k] ? [[id, hydro[k]]] : []))),
    thermal: byId(load?.thermal ?? [], thermal),
    unserved,
  };
}

export async function adviceFromSddp(policy: SddpPolicy, given: ReleaseQuery): Promise<ReleaseAdvice> {
  const query = validate(releaseQuerySchema, given);
  const month = query.month - 1;
  const reservoirs = reservoirsOf(policy);
  const { storages, problems } = readStorages(reservoirs, query, 'policy');
  const yesterday = yesterdayAsked(reservoirs, query);
  problems.push(
    ...yesterday.problems,
    ...strangers('forecast', query.forecast, policy.dams, 'the policy has no such dam'),
    ...hugeInflows(query),
  );
  if (query.before && !policy.wetness && (query.day === undefined || policy.inflowModel.classes === 1))
    problems.push(NO_WETNESS);
  else if (query.before && query.class !== undefined)
    problems.push({
      path: 'before',
      message: 'both the months before and a class are given',
      cure: 'Give one of them.',
    });
  const part = partAsked(query);
  const factor = commonDays(month) / part.days;
  const monthly = atMonthlyRate(query, factor);
  const likely = withLikelyInflow(policy, monthly);
  const expected = expectedInflows(policy, likely);
  if (!('inflows' in expected)) throw new InputError([expected, ...problems]);
  if (problems.length > 0) throw new InputError(problems);

  const inflows = expected.inflows.map((inflow) => inflow / factor);
  const { day = 1, soFar } = query;
  const pace = soFar === undefined ? sum(expected.inflows) : (factor * (soFar + sum(inflows))) / day;
  const { inflowClass, assumed: ofPast } = classOf(policy, query, pace);
  const isGuessed = day > 1 && soFar === undefined && query.class === undefined && policy.inflowModel.classes > 1;
  const ofMonth =
    likely === monthly
      ? expected.assumed
      : "No forecast was given, so this month's inflow is the median after such months.";
  const assumed = [
    ofMonth,
    isGuessed && "The month's earlier days were not given, so they are taken to have been like this one.",
    ofPast,
    yesterday.assumed,
  ]
    .filter(Boolean)
    .join(' ');
  const decided = await decideMonth(policy, month, storages, inflows, {
    inflowClass,
    day: query.day,
    classBefore: classBefore(policy, query),
    yesterday: yesterday.releases,
  });
  const { releases, waterValues, withdrawals, carried } = decided;
  const note = floodRoomNote(policy, query, inflowClass, decided);
  return {
    month: query.month,
    stage: MONTH_NAMES[month].slice(0, 3),
    class: inflowClass + 1,
    ...lakeAdvice(reservoirs, part, { storages, releases, waterValues }),
    ...(policy.currency &&
      makesEnergy(policy) && {
        waterValuesPerMwh: Object.fromEntries(
          perMwh(policy).flatMap((factor, r) => (factor ? [[reservoirs[r].id, factor * waterValues[r]]] : [])),
        ),
      }),
    withdrawals: byId(policy.demands, withdrawals),
    ...(carried && { canals: byId(policy.canals ?? [], carried) }),
    inflows: byId(policy.dams, inflows),
    ...(decided.load && { load: loadAdvice(policy, decided.load) }),
    ...(assumed && { assumed }),
    ...(note && { note }),
    caveat: policy.optimization.caveat,
  };
}
