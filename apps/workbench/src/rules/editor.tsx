// The chart, its figures and the form of its zones.
import { type Problem, parseRules, type Rules, reservoirsOf, type System } from '@tailrace/model';
import { makesEnergy } from '@tailrace/model/internal/river';
import { zoneOrders, zoneScale, zoneTable } from '@tailrace/report/internal';
import { type ReactNode, useState } from 'react';
import { problemsOf } from '../engine/engine.js';
import type { Simulation, Tryout } from '../engine/trial.js';
import { Select } from '../forms/inputs.js';
import { unitsOf } from '../forms/units.js';
import { riverOf } from '../project/alternatives.js';
import { curvesInHand, ruledIn, withDraft, withFloor, withGroup } from '../project/curves.js';
import { rulesInForce } from '../project/project.js';
import { fingerprintOf, riverFingerprint, summaryOf } from '../project/results.js';
import type { Entry } from '../project/values.js';
import { titleOf } from '../saving/keeping.js';
import { useApp, useSession } from '../ui/app.js';
import { Problems, Table } from '../ui/parts.js';
import { type Answered, useAnswer } from '../ui/use-answer.js';
import { Chart } from './chart.js';
import { type Compared, Figures, Legend } from './figures.js';
import { Zones } from './zones.js';

export function readCurves(system: System, written: Entry): { rules?: Rules; problems: Problem[] } {
  try {
    return { rules: parseRules(system, written), problems: [] };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}

function useTrial(rules: Entry | undefined): Answered<Tryout> {
  const [{ engine }, { project, alternative }] = [useApp(), useSession()];
  const key = rules && `${riverFingerprint(project, alternative)} ${fingerprintOf(rules)}`;
  return useAnswer(key, () => engine.ask('trial', { project, alternative, rules: rules ?? {} }));
}

function usePolicyRow(): Compared {
  const [{ studies }, { project, alternative, results, running }] = [useApp(), useSession()];
  const [run, name] = [results.get('run'), 'Optimized policy'];
  if (run?.river === riverFingerprint(project, alternative))
    return { name, simulation: summaryOf<{ simulation: Simulation }>(run).simulation };
  const otherwise = (
    <button type="button" className="link" disabled={Boolean(running)} onClick={() => studies.run('run', {})}>
      Find it
    </button>
  );
  return { name, otherwise };
}

/** `drawn` are the last curves that could be read, which stay in view while a figure is being typed. */
export function Editor({
  system,
  drawn,
  problems,
  children,
}: {
  system: System;
  drawn: Rules;
  problems: Problem[];
  children: ReactNode;
}): ReactNode {
  const [{ session }, { project, alternative }] = [useApp(), useSession()];
  const [written, inForce, all] = [curvesInHand(project), rulesInForce(project), ruledIn(system, drawn)];
  const [position, setPosition] = useState(() =>
    Math.max(
      0,
      all.findIndex(({ zones }) => zones.length > 1),
    ),
  );
  const [zone, setZone] = useState(0);
  const shown = Math.min(position, all.length - 1);
  const ruled = all[shown];
  const [scale, orders, chosen] = [
    zoneScale(system, ruled.of),
    zoneOrders(system, ruled.zones),
    Math.min(zone, ruled.zones.length - 1),
  ];

  const trial = useTrial(problems.length > 0 ? undefined : written);
  const standing = useTrial(inForce);
  const rows: Compared[] = [
    { name: 'These curves', simulation: trial.answer?.simulation, otherwise: trial.isBusy ? undefined : '–' },
    ...(inForce
      ? [
          {
            name: 'Curves in force',
            simulation: standing.answer?.simulation,
            otherwise: standing.isBusy ? undefined : '–',
          },
        ]
      : []),
    usePolicyRow(),
  ];
  const edit = (change: (rules: Entry) => Entry, gesture?: string): void =>
    session.edit((now) => withDraft(now, change), gesture);
  function move(z: number, storages: (number | undefined)[]): void {
    if (problems.length === 0) edit((rules) => withFloor(rules, system, ruled, z, storages), `floor ${shown} ${z}`);
  }
  function addGroup(): void {
    edit((rules) => withGroup(rules, system));
    setPosition(all.length);
  }
  const seasons = trial.answer?.seasons;
  return (
    <div className="split">
      <div className="pane">
        {children}
        <div className="curves" aria-busy={trial.isBusy}>
          <h2 className="on-paper" translate="no">{`${titleOf(project)}: rule curves of ${ruled.name}`}</h2>
          <Problems problems={[...problems, ...trial.problems]} />
          <Chart
            key={shown}
            zones={ruled.zones}
            {...{ orders, scale, chosen }}
            storages={seasons?.storages[shown]}
            onChoose={setZone}
            onMove={move}
            onRelease={() => session.endGesture()}
          />
          <Legend system={system} seasons={seasons} />
          <div className="on-paper">
            <Table caption="The curves by month" {...zoneTable(system, ruled.zones, scale)} texts={2} />
          </div>
          <Figures system={system} ids={ruled.of} rows={rows} />
          <p className="meaning">
            These figures come from the record, so they are optimistic for curves that were tuned to it.
            {makesEnergy(system) && ' The first also values the water that is left at the end.'}
          </p>
        </div>
      </div>
      <section className="side inspector" aria-label="Zones">
        <div className="actions">
          <Select
            aria-label="Reservoir or group"
            value={String(shown)}
            offer={all.map(({ name }, k) => [String(k), name])}
            onChange={(k) => setPosition(Number(k))}
          />
          {reservoirsOf(system).length > 1 && (
            <button type="button" onClick={addGroup}>
              Add a group
            </button>
          )}
        </div>
        <Zones
          key={shown}
          {...{ system, ruled, orders, problems, chosen, edit }}
          rules={written}
          units={unitsOf(riverOf(project, alternative))}
          onChoose={setZone}
        />
        <p className="meaning">
          Drag a point to move one month, or the line to move the whole curve. On a curve, the arrow keys choose a month
          and move it. With Shift they move the whole curve.
        </p>
      </section>
    </div>
  );
}
