import { policySchema, systemSchema } from '@tailrace/model';
import { releaseQuerySchema } from '@tailrace/study';
import * as z from 'zod';

export const checkBodySchema = z.strictObject({ system: systemSchema });

export const releaseBodySchema = z.strictObject({
  policy: policySchema.optional(),
  job: z.string().optional().describe('In place of a policy: the id of a finished job that has one'),
  ...releaseQuerySchema.shape,
});

export const jobSchema = z.object({
  id: z.string(),
  kind: z.string(),
  status: z.enum(['queued', 'running', 'done', 'failed', 'cancelled']),
  progress: z.object({
    task: z.string(),
    fraction: z.number(),
    iteration: z.int().optional(),
    gap: z.number().optional(),
  }),
  waitingForWorker: z.boolean(),
  error: z.string().nullable(),
});

export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z.array(z.object({ path: z.string().optional(), message: z.string(), cure: z.string() })),
});
