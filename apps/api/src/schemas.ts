import { anyPolicySchema, anySystemSchema } from '@tailrace/model/internal';
import { releaseQuerySchema } from '@tailrace/study';
import * as z from 'zod';

export const checkBodySchema = z.strictObject({ system: anySystemSchema });

export const releaseBodySchema = z.strictObject({
  policy: anyPolicySchema.optional(),
  job: z.string().optional().describe('In place of a policy: the id of a finished job that has one'),
  ...releaseQuerySchema.shape,
});

export const healthSchema = z.object({ status: z.literal('ok') });

export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z.array(z.object({ path: z.string().optional(), message: z.string(), cure: z.string() })),
});
