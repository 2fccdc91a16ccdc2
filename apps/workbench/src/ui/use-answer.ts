import type { Problem } from '@tailrace/model';
import { useEffect, useEffectEvent, useState } from 'react';
import { problemsOf } from '../engine/engine.js';
import { latestOnly } from '../engine/latest.js';

export interface Answered<Answer> {
  answer?: Answer;
  problems: Problem[];
  /** What is shown then answers an earlier question. */
  isBusy: boolean;
}

/** Asks again whenever `key` changes. With no key there is no question, and no answer. */
export function useAnswer<Answer>(key: string | undefined, ask: () => Promise<Answer>): Answered<Answer> {
  const [queue] = useState(latestOnly);
  const [last, setLast] = useState<{ key?: string; answer?: Answer; problems: Problem[] }>({ problems: [] });
  const enqueue = useEffectEvent((asked: string) =>
    queue(async () => {
      try {
        setLast({ key: asked, answer: await ask(), problems: [] });
      } catch (error) {
        setLast({ key: asked, problems: problemsOf(error) });
      }
    }),
  );
  useEffect(() => {
    if (key !== undefined) enqueue(key);
  }, [key]);
  return key === undefined ? { problems: [], isBusy: false } : { ...last, isBusy: last.key !== key };
}
