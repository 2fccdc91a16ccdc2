import * as Plot from '@observablehq/plot';
import { type Reservoir, reservoirsOf } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { sellsEnergy } from '@tailrace/model/internal/river';
import { tracesInWords, worthUnits } from '@tailrace/model/internal/wording';
import type { Outlook, OutlookStudy } from '@tailrace/study/any';
import { cards, gallery, legend, type Section, warningBox } from '../drawing/blocks.js';
import { COLOURS, chart, type Size } from '../drawing/chart.js';
import { figure, percent, shorten } from '../drawing/format.js';
import { type Content, type Html, html } from '../drawing/html.js';
import { page } from '../drawing/page.js';
import { displayOf, VOLUME } from '../drawing/units.js';
import { notesOf } from '../sections/answer.js';
import { byImportance, hasManyLakes, makesEnergy } from '../sections/operation.js';
import { settingsSection } from '../sections/settings.js';
import { operatorName } from './subject.js';

type Month = Outlook['months'][number];
type Quantiles = Month['energy'];

const MOST_CHARTS = 60;
const NONE: Quantiles = { p5: 0, p25: 0, p50: 0, p75: 0, p95: 0 };
const LINES = [COLOURS.red, COLOURS.blue, COLOURS.orange, COLOURS.green, COLOURS.grey];

const FAN_KEY = legend([
  ['line', COLOURS.blue, 'Median'],
  ['area', COLOURS.mid, 'Half of the years'],
  ['area', COLOURS.pale, 'Nine years in ten'],
]);

/** Month k is at k + 1, and today at 0. */
function aheadAxis({ months }: Outlook, size: Size): Plot.ScaleOptions {
  const every = Math.ceil(months.length / (size === 'small' ? 4 : 9));
  const ticks = [0, ...months.map((_, k) => k + 1).filter((k) => k % every === 0)];
  return {
    label: 'Month',
    domain: [0, months.length],
    ticks,
    tickFormat: (k: number) => (k === 0 ? 'Now' : MONTH_NAMES[months[k - 1].month - 1].slice(0, 3)),
  };
}

function fanMarks({ months }: Outlook, of: (month: Month) => Quantiles, now?: number): Plot.Markish[] {
  const start = now === undefined ? [] : [{ x: 0, p5: now, p25: now, p50: now, p75: now, p95: now }];
  const points = [...start, ...months.map((month, k) => ({ x: k + 1, ...of(month) }))];
  return [
    Plot.areaY(points, { x: 'x', y1: 'p5', y2: 'p95', fill: COLOURS.pale }),
    Plot.areaY(points, { x: 'x', y1: 'p25', y2: 'p75', fill: COLOURS.mid }),
    Plot.line(points, { x: 'x', y: 'p50', stroke: COLOURS.blue, strokeWidth: 2, marker: points.length === 1 }),
  ];
}

function storageFan(
  outlook: Outlook,
  size: Size,
  caption: string,
  lakes: Reservoir[],
  of: (month: Month) => Quantiles,
): Html {
  const limits = (['min', 'max'] as const).map((limit) => sum(lakes.map(({ storage }) => storage[limit])));
  const marks = [
    ...fanMarks(outlook, of, sum(lakes.map(({ id }) => outlook.storages[id]))),
    Plot.ruleY(limits, { stroke: COLOURS.grey, strokeDasharray: '4 3' }),
  ];
  return chart(
    size,
    caption,
    { x: aheadAxis(outlook, size), y: VOLUME.axis('Storage'), marks },
    size !== 'small' && FAN_KEY,
  );
}

function monthlyFan(outlook: Outlook, what: string, unit: string, of: (month: Month) => Quantiles): Html {
  const y = { ...displayOf(unit).axis(what, ' a month'), zero: true };
  return chart('half', what, { x: aheadAxis(outlook, 'half'), y, marks: fanMarks(outlook, of) }, FAN_KEY);
}

interface Risk {
  name: string;
  chances: number[];
}

/** Those with any chance, the likeliest first. */
function risksOf(
  { months }: Outlook,
  things: { id: string; name: string }[],
  of: (month: Month, id: string) => number | undefined,
): Risk[] {
  return things
    .map(({ id, name }) => ({ name, chances: months.map((month) => of(month, id) ?? 0) }))
    .filter(({ chances }) => chances.some(Boolean))
    .sort((a, b) => Math.max(...b.chances) - Math.max(...a.chances));
}

function riskChart(outlook: Outlook, what: string, risks: Risk[]): Content {
  const shown = risks.slice(0, LINES.length);
  const marks = shown.map(({ chances }, k) =>
    Plot.line(
      chances.map((chance, month) => [month + 1, 100 * chance]),
      { stroke: LINES[k], strokeWidth: 2, marker: 'dot' },
    ),
  );
  const caption = `Chance of ${what}${shown.length < risks.length ? `: the ${shown.length} likeliest of ${risks.length}` : ''}`;
  const key = legend(shown.map(({ name }, k) => ['line', LINES[k], name]));
  return (
    shown.length > 0 &&
    chart(
      'half',
      caption,
      { x: aheadAxis(outlook, 'half'), y: { label: 'Chance in the month (%)', domain: [0, 100] }, marks },
      key,
    )
  );
}

function outlookSections({ system, summary: outlook, warnings }: OutlookStudy): Section[] {
  const { months, assumed, caveat } = outlook;
  const lakes = reservoirsOf(system);
  const last = months[months.length - 1];
  const shortages = risksOf(outlook, system.demands ?? [], (month, id) => month.shortageChance[id]);
  const spills = risksOf(outlook, lakes, (month, id) => month.spillChance[id]);
  const shortfalls = risksOf(outlook, [{ id: '', name: 'Firm power' }], (month) => month.shortfallChance);
  const unserved = risksOf(outlook, [{ id: '', name: 'the load' }], (month) => month.unservedChance);
  const { total: unit } = worthUnits(system);
  const worst = ([risk]: Risk[]): [string, string] => [
    percent(Math.max(0, ...(risk?.chances ?? []))),
    risk ? `chance at most in a month, for ${risk.name}` : 'chance in every month',
  ];
  const figures = cards([
    ['Storage now', VOLUME.text(sum(Object.values(outlook.storages))), `${VOLUME.name} in all reservoirs`],
    [
      `After ${months.length} months`,
      VOLUME.text(last.totalStorage.p50),
      `${VOLUME.name}, and ${VOLUME.text(last.totalStorage.p5)} to ${VOLUME.text(last.totalStorage.p95)} in nine years of ten`,
    ],
    !!system.demands?.length && ['Any shortage', ...worst(shortages)],
    outlook.totalCost && [
      'Cost of the load',
      figure(outlook.totalCost.p50),
      `${unit}, and ${figure(outlook.totalCost.p5)} to ${figure(outlook.totalCost.p95)} in nine years of ten`,
    ],
    system.load && ['Any load unserved', ...worst(unserved)],
    ['Any spill', ...worst(spills)],
  ]);
  const answer = html`${figures}${notesOf([caveat, assumed])}${warningBox(warnings)}
<p>Today's storages were run through ${tracesInWords(outlook)}.
It shows what such years would bring, and is not a forecast. Storages are at each month's end.</p>`;

  const whole = [
    storageFan(
      outlook,
      'half',
      lakes.length > 1 ? 'Storage in all reservoirs' : lakes[0].name,
      lakes,
      ({ totalStorage }) => totalStorage,
    ),
    makesEnergy(system) && monthlyFan(outlook, 'Energy', 'GWh', ({ energy }) => energy),
    system.load && monthlyFan(outlook, 'Cost of the load', unit, ({ cost = NONE }) => cost),
    sellsEnergy(system) && monthlyFan(outlook, 'Revenue', unit, ({ revenue = NONE }) => revenue),
    riskChart(outlook, 'unserved load', unserved),
    riskChart(outlook, 'shortage, however slight', shortages),
    shortages.length > 0 && monthlyFan(outlook, 'Shortage', 'hm³', ({ totalShortage = NONE }) => totalShortage),
    riskChart(outlook, 'missing the firm power', shortfalls),
    riskChart(outlook, 'spill', spills),
    riskChart(
      outlook,
      'a release past the turbines',
      risksOf(outlook, lakes, (month, id) => month.bypassChance?.[id]),
    ),
  ];
  const size = hasManyLakes(system) ? 'small' : 'half';
  const each = (
    size === 'small'
      ? byImportance(system)
          .slice(0, MOST_CHARTS)
          .map((r) => lakes[r])
      : lakes
  ).map((lake) =>
    storageFan(
      outlook,
      size,
      shorten(lake.name, size === 'small' ? 20 : 60),
      [lake],
      ({ storage }) => storage[lake.id],
    ),
  );
  return [
    { id: 'answer', title: 'The answer', body: answer },
    { id: 'system', title: 'The whole system', body: gallery('half', whole) },
    ...(lakes.length > 1
      ? [{ id: 'storage', title: 'Each reservoir', body: [size === 'small' && FAN_KEY, gallery(size, each)] }]
      : []),
  ];
}

export function outlookPage(study: OutlookStudy, version: string): string {
  const { system, summary } = study;
  const subtitle = `${operatorName(study)}, for ${summary.months.length} months from ${MONTH_NAMES[summary.months[0].month - 1]}`;
  return page(system.name, subtitle, [...outlookSections(study), settingsSection(system, [], version)]);
}
