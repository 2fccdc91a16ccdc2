import type { Failure } from '@tailrace/model/internal/solving';

export interface Progress {
  task: string;
  fraction: number;
}

export interface Order {
  ticket: number;
  name: string;
  question: unknown;
}

export type Word = { ticket: number } & ({ progress: Progress } | { answer: unknown } | { failure: Failure });

/** The first message to a worker. A helper does parts of the study that another worker leads. */
export interface Setup {
  role: 'engine' | 'helper';
  script: Blob;
  /** Gzipped, in base64. */
  highs: Blob;
}
