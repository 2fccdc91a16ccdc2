import type { ReactNode } from 'react';
import { useApp, useSession } from '../ui/app.js';
import { Problems } from '../ui/parts.js';

/** The progress of some kinds of study, or why the last of them failed. */
export function Running({ kinds }: { kinds: string[] }): ReactNode {
  const [{ studies }, { running, failure }] = [useApp(), useSession()];
  if (running && kinds.includes(running.kind))
    return (
      <div className="notice running">
        <span role="status">{running.task}</span>
        <progress aria-label="Progress of the study" value={running.fraction} />
        <button type="button" onClick={() => studies.cancel()}>
          Cancel
        </button>
      </div>
    );
  return failure && kinds.includes(failure.kind) ? <Problems problems={failure.problems} /> : null;
}

/** One study runs at a time. */
export function RunButton({
  children,
  onClick,
  isPrimary = true,
}: {
  children: ReactNode;
  onClick(): unknown;
  isPrimary?: boolean;
}): ReactNode {
  const { running } = useSession();
  return (
    <button
      type="button"
      className={isPrimary ? 'primary' : undefined}
      disabled={Boolean(running)}
      title={running && 'A study is running'}
      onClick={onClick}
    >
      {children}
    </button>
  );
}
