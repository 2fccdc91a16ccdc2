import { defaultKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Problem } from '@tailrace/model';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { bytesOf, readYaml, withFile } from '../project/project.js';
import { useApp, useSession } from '../ui/app.js';
import { sentence } from '../ui/words.js';

const FROM_PROJECT = Annotation.define<true>();

/** Replaces only what differs, so that an undo leaves the cursor and the scrolling alone. */
function show(view: EditorView, text: string): void {
  const [old, next] = [view.state.doc.toString(), text.replace(/\r\n?/g, '\n')];
  if (old === next) return;
  let [from, tail] = [0, 0];
  while (old[from] === next[from]) from++;
  while (tail < Math.min(old.length, next.length) - from && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from, to: old.length - tail, insert: next.slice(from, next.length - tail) },
    annotations: FROM_PROJECT.of(true),
  });
}

/** It has no history of its own: the project's covers it. */
export function YamlEditor({ path, problems }: { path: string; problems: Problem[] }): ReactNode {
  const [{ session }, { project }] = [useApp(), useSession()];
  const [holder, [view, setView]] = [useRef<HTMLDivElement>(null), useState<EditorView>()];
  const { text } = readYaml(project.files, path);
  const write = useEffectEvent((typed: string) =>
    session.edit((now) => withFile(now, path, bytesOf(typed)), `text of ${path}`),
  );

  useEffect(() => {
    const made = new EditorView({
      parent: holder.current ?? undefined,
      extensions: [
        lineNumbers(),
        lintGutter(),
        yaml(),
        syntaxHighlighting(defaultHighlightStyle),
        keymap.of(defaultKeymap),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': `The text of ${path}`, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((one) => one.annotation(FROM_PROJECT))) write(state.doc.toString());
        }),
      ],
    });
    setView(made);
    return () => made.destroy();
  }, [path, holder]);

  useEffect(() => {
    if (!view) return;
    show(view, text);
    const { doc } = view.state;
    const marks = problems.flatMap(({ file, line, message, cure }) =>
      file === path && line
        ? {
            ...doc.line(Math.min(line, doc.lines)),
            severity: 'error' as const,
            message: `${sentence(message)} ${cure}`,
          }
        : [],
    );
    view.dispatch(setDiagnostics(view.state, marks));
  }, [view, text, problems, path]);
  return <div className="yaml" ref={holder} />;
}
