import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

interface Size {
  width: number;
  height: number;
}

/** The size of an element in pixels, once it has one. */
export function useSize<Own extends Element>(): [RefObject<Own | null>, Size | undefined] {
  const [holder, [size, setSize]] = [useRef<Own>(null), useState<Size>()];
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => width > 0 && setSize({ width, height }),
    );
    watcher.observe(holder.current as Own);
    return () => watcher.disconnect();
  }, [holder]);
  return [holder, size];
}
