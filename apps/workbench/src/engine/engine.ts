// The page's end of a worker.
import { InputError, type Problem } from '@tailrace/model';
import { errorOf } from '@tailrace/model/internal/solving';
import type { Order, Progress, Word } from './messages.js';
import type { Answer, Question, TaskName } from './tasks.js';

export interface Link {
  send(order: Order): void;
  stop(): void;
}

export type Connect = (hear: (word: Word) => void, fail: (reason: string) => void) => Link;

interface Waiting {
  resolve(answer: never): void;
  reject(error: unknown): void;
  onProgress?(progress: Progress): void;
}

export class Cancelled extends Error {}

/** Any error, as something to show. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof InputError) return error.problems;
  const message = `Tailrace failed: ${error instanceof Error ? error.message : String(error)}`;
  return [{ message, cure: 'Your project is unchanged. Save it, and try again.' }];
}

export class Engine {
  readonly #connect: Connect;
  readonly #waiting = new Map<number, Waiting>();
  #link?: Link;
  #tickets = 0;

  constructor(connect: Connect) {
    this.#connect = connect;
  }

  /** Starts the worker ahead of its first question. */
  start(): Link {
    this.#link ??= this.#connect(
      (word) => this.#hear(word),
      (reason) => this.#end(new Error(`the background worker stopped (${reason})`)),
    );
    return this.#link;
  }

  ask<Name extends TaskName>(
    name: Name,
    question: Question<Name>,
    onProgress?: Waiting['onProgress'],
  ): Promise<Answer<Name>> {
    return new Promise((resolve, reject) => {
      const [link, ticket] = [this.start(), this.#tickets++];
      this.#waiting.set(ticket, { resolve, reject, onProgress });
      link.send({ ticket, name, question });
    });
  }

  /** Ends the worker, since a solver would take up to a second to notice a message. */
  cancel(): void {
    if (this.#waiting.size > 0) this.#end(new Cancelled());
  }

  #end(error: Error): void {
    this.#link?.stop();
    this.#link = undefined;
    for (const { reject } of this.#waiting.values()) reject(error);
    this.#waiting.clear();
  }

  #hear(word: Word): void {
    const waiting = this.#waiting.get(word.ticket);
    if ('progress' in word) waiting?.onProgress?.(word.progress);
    else {
      this.#waiting.delete(word.ticket);
      if ('answer' in word) waiting?.resolve(word.answer as never);
      else waiting?.reject(errorOf(word.failure));
    }
  }
}
