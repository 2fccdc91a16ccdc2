import { type ReactNode, useRef } from 'react';
import { useApp } from '../ui/app.js';
import { readPicked } from './files.js';

export function FileButton({
  children,
  isFolder,
  isAdding,
  className,
}: {
  children: string;
  isFolder?: boolean;
  isAdding?: boolean;
  className?: string;
}): ReactNode {
  const [{ take }, input] = [useApp(), useRef<HTMLInputElement>(null)];
  return (
    <>
      <button type="button" className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        {...(isFolder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // So that the same file can be picked again, once it has been corrected.
          target.value = '';
          if (files.length > 0) take(() => readPicked(files), isAdding);
        }}
      />
    </>
  );
}
