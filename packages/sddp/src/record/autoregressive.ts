// The autoregressive model as seasons: its classes are the nodes of wetness, and after each, every year is an outcome.
import { fitWetness } from '@tailrace/hydrology';
import { NODES, nodeEdges, nodesAbout, remakerOf, wetnessAt, wetnessThrough } from '@tailrace/hydrology/internal';
import type { MonthRange, System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import type { Month } from './record.js';
import type { InflowModel, Outcome, Season } from './seasons.js';

/** The share of a month's years that stand for a node, where real storages and heads are needed. */
const LIKE_A_NODE = 0.2;

export function fitAutoregressive(system: System, record: Month[], without?: MonthRange): InflowModel {
  // The series in the order of the dams.
  const ids = Object.keys(system.inflows.series);
  const sites = system.dams.map(({ id }) => ids.indexOf(id));
  const wetness = fitWetness(system.inflows, without);
  const [remake, real] = [
    remakerOf(wetness, system.inflows, without),
    wetnessThrough(wetness, system.inflows, 0, without),
  ];
  const months = record.slice();
  const totalOf = (year: number): number => sum(months[year].inflows);

  const seasons = MONTH_NAMES.map((_, month): Season => {
    const years = [...record.keys()].filter((k) => record[k].part.month === month);
    const outcomes = NODES.map((_, node) =>
      years
        .flatMap((k): Outcome[] => {
          const made = remake(record[k].position, wetnessAt(wetness, (month + 11) % 12, node));
          const year = months.push({ ...record[k], inflows: sites.map((site) => made.inflows[site]) }) - 1;
          const { lower, share } = nodesAbout(wetness, month, made.wetness);
          return [1 - share, share].map((part, up) => ({
            year,
            inflowClass: lower + up,
            probability: part / years.length,
          }));
        })
        .filter(({ probability }) => probability > 0)
        .sort((a, b) => totalOf(a.year) - totalOf(b.year)),
    );
    const classes = NODES.map((_, node) => {
      const distance = (k: number): number => Math.abs(real[record[k].position] - wetnessAt(wetness, month, node));
      const visits = years
        .toSorted((a, b) => distance(a) - distance(b))
        .slice(0, Math.ceil(LIKE_A_NODE * years.length));
      const leading = outcomes.flatMap((own, before) =>
        // The wetness before is about normal.
        own.flatMap(({ year, inflowClass, probability }) =>
          inflowClass === node ? { year, weight: probability * Math.exp(-(NODES[before] ** 2) / 2) } : [],
        ),
      );
      // In a month that is the same every year, nothing may lead to a node.
      const like = leading.length > 0 ? leading : visits.map((year) => ({ year, weight: 1 }));
      const whole = sum(like.map(({ weight }) => weight));
      return {
        years: like.map(({ year }) => year).sort((a, b) => totalOf(a) - totalOf(b)),
        visits,
        meanInflows: sites.map((_, i) => sum(like.map(({ year, weight }) => weight * months[year].inflows[i])) / whole),
      };
    });
    return { classEdges: nodeEdges(wetness, month), classes, outcomes };
  });
  return { months, seasons, wetness };
}
