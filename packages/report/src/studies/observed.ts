// The policy beside how the dams are really run.

import * as Plot from '@observablehq/plot';
import { type AnyPolicy, reservoirsOf, type System } from '@tailrace/model';
import { makesEnergy } from '@tailrace/model/internal/river';
import { floodUnitsOf, gainInWords, lossInWords, TOTALS } from '@tailrace/model/internal/wording';
import type { EvaluateStudy, ReservoirMetrics, Simulation } from '@tailrace/study/any';
import { type Card, cards, legend, type Section, shortTable, table } from '../drawing/blocks.js';
import { COLOURS, TIME_AXIS, wideChart } from '../drawing/chart.js';
import { figure, percent } from '../drawing/format.js';
import { type Content, html } from '../drawing/html.js';
import { VOLUME } from '../drawing/units.js';
import { MOST_ROWS, mainLakes, throughTime } from '../sections/operation.js';

type Study = EvaluateStudy<AnyPolicy>;

const ACTUAL = [
  { key: 'observed', name: 'Observed', words: 'how the dams were really run', colour: COLOURS.red },
  { key: 'rules', name: 'Rule curves', words: 'the rule curves that were given', colour: COLOURS.green },
] as const;

const signed = (value: number): string =>
  `${figure(value) === '0' ? '' : value > 0 ? '+' : '−'}${figure(Math.abs(value))}`;

/** The real operators had aims that the file does not hold, so each thing is shown, and never the score alone. */
function sideBySide(system: System, columns: [name: string, Simulation][]): Content {
  const lake = (simulation: Simulation, id: string): ReservoirMetrics => simulation.dams[id] as ReservoirMetrics;
  type Row = [name: string, of: (simulation: Simulation) => string];
  const lakes = reservoirsOf(system);
  const rows: (Row | false)[] = [
    makesEnergy(system) && ['Energy (GWh/year)', (one) => figure(TOTALS.energy.of(one))],
    !!system.firmPower && ['Firm power kept', (one) => percent(one.firmPower?.reliability ?? null)],
    ...(system.demands ?? []).map(
      ({ id, name }): Row => [`Supply of ${name}`, (one) => percent(one.demands?.[id].reliability.volumetric ?? null)],
    ),
    system.dams.some(({ flood }) => flood) && [
      `Flooding (${VOLUME.name}/year)`,
      (one) => VOLUME.text(TOTALS.flooding.of(one)),
    ],
    ...lakes.map(
      ({ id, name, guide }): Row | false =>
        !!guide.upper && [
          `Time above the upper guide curve of ${name}`,
          (one) => percent((lake(one, id).stepsAboveGuide ?? 0) / one.steps),
        ],
    ),
    [`Spill (${VOLUME.name}/year)`, (one) => VOLUME.text(TOTALS.spill.of(one))],
    makesEnergy(system) && [`Past turbines (${VOLUME.name}/year)`, (one) => VOLUME.text(TOTALS.bypass.of(one))],
    ...lakes.map(
      ({ id, name }): Row => [
        `Final storage of ${name} (${VOLUME.name})`,
        (one) => VOLUME.text(lake(one, id).finalStorage),
      ],
    ),
  ];
  const cells = rows.filter((row) => row !== false).map(([name, of]) => [name, ...columns.map(([, one]) => of(one))]);
  return shortTable(['', ...columns.map(([name]) => name)], cells, 2 * MOST_ROWS, 'row');
}

function storageChart({ system, replay: { steps }, storages = {} }: Study, r: number): Content {
  const { name, storage } = reservoirsOf(system)[r];
  const lines = [
    ...ACTUAL,
    { key: 'outOfSample' as const, name: 'The policy, out of sample', colour: COLOURS.blue },
  ].filter(({ key }) => storages[key]);
  const marks = [
    Plot.ruleY([storage.min, storage.max], { stroke: COLOURS.grey, strokeDasharray: '4 3' }),
    ...lines.map(({ key, colour }) =>
      Plot.line(throughTime(steps, storages[key]?.[r] ?? []), { stroke: colour, strokeWidth: 1.3 }),
    ),
  ];
  return wideChart(
    name,
    { x: TIME_AXIS, y: VOLUME.axis('Storage'), marks },
    legend(lines.map((line) => ['line', line.colour, line.name])),
  );
}

/** The months in which following the observations could not reach them. */
export function missedMonths(system: System, { observed }: Simulation): Content {
  const rows = reservoirsOf(system).flatMap(({ id, name }) => {
    const missed = observed?.missed[id] ?? [];
    if (missed.length === 0) return [];
    const worst = missed.toSorted((a, b) => Math.abs(b.by) - Math.abs(a.by)).slice(0, 6);
    return [[name, worst.map(({ month, by }) => `${month} (${signed(VOLUME.of(by))})`).join(', '), missed.length]];
  });
  if (rows.length === 0) return observed && html`<p>The model reaches the observed storage in every month.</p>`;
  return html`<p>In some months no release within the limits reaches the observed storage, so the inflows, the losses or the limits are wrong there${system.canals && ', or a canal did not run full'}.</p>
${table(['Reservoir', `The largest misses (${VOLUME.name} over the observation)`, 'Months missed'], rows, 2)}`;
}

/** The planner's answer, if there is anything to gain over. */
export function gainSection(study: Study): Section | false {
  const {
    system,
    summary: { gains, simulations },
  } = study;
  const actual = ACTUAL.flatMap((one) => {
    const [gain, simulation] = [gains?.[one.key], simulations[one.key]];
    return gain && simulation ? { ...one, gain, simulation } : [];
  });
  if (actual.length === 0) return false;
  const [{ gain, name }] = actual;
  const against = name.toLowerCase();
  const figures: (Card | false)[] = [
    !!lossInWords(system, gain, figure) && ['Score', signed(gain.score ?? 0), `a year: worse than ${against}`],
    makesEnergy(system) && ['Energy', signed(gain.energy), `GWh a year, against ${against}`],
    !!system.demands?.length && [
      'Shortage',
      signed(VOLUME.of(gain.shortage)),
      `${VOLUME.name} a year, against ${against}`,
    ],
    system.dams.some(({ flood }) => flood) && [
      'Flooding',
      signed(VOLUME.of(gain.flooding)),
      `${VOLUME.name} a year, against ${against}`,
    ],
    ['Final storage', signed(VOLUME.of(gain.finalStorage)), `${VOLUME.name}, against ${against}`],
  ];
  const verdicts = actual.map(({ words, gain: own }) => {
    const loss = lossInWords(system, own, figure);
    const gained = gainInWords(system, own, figure, floodUnitsOf(system).volume);
    return html`<p>Against ${words}, and on years that it was not fitted to, the policy <b>${loss ?? gained}</b>.${loss && ` It ${gained}.`}</p>`;
  });
  const body = html`${cards(figures)}${verdicts}
<p class="caveat">${[simulations.outOfSample.caveat, simulations.observed && 'The real operators had aims that the system file does not hold.'].filter(Boolean).join(' ')}</p>
${sideBySide(system, [['The policy, out of sample', simulations.outOfSample], ...actual.map((one): [string, Simulation] => [one.name, one.simulation])])}
${mainLakes(system).map((r) => storageChart(study, r))}${simulations.observed && missedMonths(system, simulations.observed)}`;
  return { id: 'gain', title: 'The gain', body };
}
