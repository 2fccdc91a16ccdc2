import { resultSchemas, studyRequestSchema } from '@tailrace/study/any';
import * as z from 'zod';

/** `JobStatus`, and the API's description of it, both come from this. */
export const jobStatusSchema = z.object({
  id: z.string().describe('Random, so that it cannot be guessed'),
  kind: z.enum(studyRequestSchema.options.map(({ shape }) => shape.kind.value)),
  status: z.enum(['queued', 'running', 'done', 'failed', 'cancelled']),
  progress: resultSchemas.progress,
  waitingForWorker: z.boolean().describe('It is not finished, and no worker is connected'),
  error: z.string().nullable().describe('Why it failed'),
});
