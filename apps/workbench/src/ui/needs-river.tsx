import type { System } from '@tailrace/model';
import type { ReactNode } from 'react';
import { useApp } from './app.js';
import { Empty, Problems } from './parts.js';

/** For an area that can do nothing until the river has been read, with its record. */
export function NeedsRiver({ children }: { children(system: System): ReactNode }): ReactNode {
  const { checked, go, showProblem } = useApp();
  if (checked.system && (checked.check || checked.problems.length > 0)) return children(checked.system);
  if (checked.isBusy) return <Empty title="Reading the river…" />;
  if (checked.system)
    return (
      <Empty
        title="The river has no inflow record yet"
        action={
          <button type="button" className="primary" onClick={() => go({ area: 'data' })}>
            Add inflows
          </button>
        }
      />
    );
  return (
    <div className="page">
      <h2>The river has problems to correct first</h2>
      <Problems problems={checked.problems} onShow={showProblem} />
    </div>
  );
}
