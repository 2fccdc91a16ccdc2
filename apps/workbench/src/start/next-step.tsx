import type { ReactNode } from 'react';
import { riverOf } from '../project/alternatives.js';
import { elementsOf, sourcesOf } from '../project/elements.js';
import { type Area, useApp, useSession } from '../ui/app.js';
import { Notice } from '../ui/parts.js';

/** Leads from a bare spreadsheet, or from nothing, to the first result. After that it is silent. */
export function NextStep(): ReactNode {
  const { checked, at, go, showProblem, studies } = useApp();
  const { project, results, alternative } = useSession();
  const river = riverOf(project, alternative);
  if (results.size > 0 || !river) return null;

  const step = (text: string, area: Area, label: string, act = (): void => go({ area })): ReactNode => (
    <Notice
      action={
        area !== at.area && (
          <button type="button" className="primary" onClick={act}>
            {label}
          </button>
        )
      }
    >
      <strong>Next:</strong> {text}
    </Notice>
  );
  const sources = sourcesOf(river, 'inflows');
  if (sources.some(({ source }) => source.unit === undefined))
    return step('Choose the unit of the inflows.', 'data', 'Go to Data');
  if (elementsOf(river, ['reservoirs']).length === 0)
    return sources.length > 0
      ? step('Add a reservoir for each column that holds its inflow.', 'data', 'Go to Data')
      : step('Add a reservoir.', 'river', 'Go to River');
  const unfinished = checked.problems.find(({ path = '' }) => /^(reservoirs|runOfRiver|demands|canals)\./.test(path));
  if (unfinished)
    return step('Fill in the fields that are marked in red, and join the dams.', 'river', 'Go to River', () =>
      showProblem(unfinished),
    );
  if (sources.length === 0) return step('Add a table of inflows.', 'data', 'Go to Data');
  if (checked.problems.length > 0)
    return step('Correct the problems that remain.', 'studies', 'Show the first', () =>
      showProblem(checked.problems[0]),
    );
  function run(): void {
    go({ area: 'studies', study: 'run' });
    studies.run('run', {});
  }
  return step(
    'Find the best operating policy, and see what it would have done.',
    'studies',
    'Run the first study',
    run,
  );
}
