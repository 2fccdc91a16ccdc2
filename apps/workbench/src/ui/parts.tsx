// The pieces that every area is built of.
import type { Problem } from '@tailrace/model';
import { Component, type ReactNode } from 'react';
import { problemsOf } from '../engine/engine.js';
import { placeOf, sentence } from './words.js';

const MOST_SHOWN = 20;

export function Notice({
  tone = 'plain',
  children,
  action,
}: {
  tone?: 'plain' | 'warning' | 'error';
  children: ReactNode;
  action?: ReactNode;
}): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <div>{children}</div>
      {action}
    </div>
  );
}

export function Problems({
  problems,
  onShow,
  action,
}: {
  problems: Problem[];
  onShow?(problem: Problem): void;
  action?: ReactNode;
}): ReactNode {
  if (problems.length === 0) return null;
  const lines = new Map(problems.map((problem) => [placeOf(problem) + problem.message, problem]));
  return (
    <Notice tone="error" action={action}>
      <ul>
        {[...lines].slice(0, MOST_SHOWN).map(([key, problem]) => (
          <li key={key}>
            {placeOf(problem) && onShow ? (
              <button type="button" className="link place" translate="no" onClick={() => onShow(problem)}>
                {placeOf(problem)}
              </button>
            ) : (
              <span className="place" translate="no">
                {placeOf(problem)}
              </span>
            )}{' '}
            {sentence(problem.message)} {problem.cure}
          </li>
        ))}
        {lines.size > MOST_SHOWN && <li>There are {lines.size - MOST_SHOWN} more.</li>}
      </ul>
    </Notice>
  );
}

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning">
      <ul>
        {[...new Set(warnings)].map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </Notice>
  );
}

export function Empty({
  title,
  children,
  action,
}: {
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {action && <div className="actions">{action}</div>}
    </div>
  );
}

export function Segments<Value extends string>({
  label,
  options,
  value,
  onChange,
}: {
  label: string;
  options: [Value, string][];
  value: Value;
  onChange(value: NoInfer<Value>): void;
}): ReactNode {
  return (
    <fieldset className="segments" aria-label={label}>
      {options.map(([own, name]) => (
        <button type="button" key={own} aria-pressed={own === value} onClick={() => onChange(own)}>
          {name}
        </button>
      ))}
    </fieldset>
  );
}

/** The first `texts` columns are text, and the rest figures. */
export function Table({
  caption,
  head,
  rows,
  texts = 1,
}: {
  caption: string;
  head: string[];
  rows: ReactNode[][];
  texts?: number;
}): ReactNode {
  const classOf = (column: number): string | undefined => (column < texts ? undefined : 'figure');
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section className="scrolls" aria-label={caption} tabIndex={0}>
      <table className="figures">
        <thead>
          <tr>
            {[...head.entries()].map(([c, name]) => (
              <th key={c} scope="col" className={classOf(c)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody translate="no">
          {[...rows.entries()].map(([r, cells]) => (
            <tr key={r}>
              {[...cells.entries()].map(([c, cell]) => (
                <td key={c} className={classOf(c)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** A view that fails takes only itself down: Undo and Save go on working. It tries again when `about` changes. */
export class Guard extends Component<{ about: unknown; children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError = (error: unknown): object => ({ error });

  override componentDidUpdate({ about }: { about: unknown }): void {
    if (about !== this.props.about && this.state.error) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    return this.state.error ? <Problems problems={problemsOf(this.state.error)} /> : this.props.children;
  }
}
