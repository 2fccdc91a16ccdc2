import { anySystemSchema } from '@tailrace/model/internal/document';
import { anyPolicySchema } from '@tailrace/model/internal/policy';
import { releaseQuerySchema, type StudyRequest, studyRequestSchema } from '@tailrace/study/any';
import * as z from 'zod';

export const checkBodySchema = z.strictObject({ system: anySystemSchema });

const job = z.string().optional().describe('In place of a policy: the id of a finished job that has one');

type Request = z.ZodObject<{ kind: z.ZodLiteral }>;
const [first, ...others] = (studyRequestSchema.options as readonly z.ZodObject[]).map(
  (one) => ('policy' in one.shape ? one.extend({ job }) : one) as Request,
);

export const jobBodySchema = z.discriminatedUnion(
  'kind',
  [first, ...others],
  `Give an object whose kind is one of ${[first, ...others].map(({ shape }) => shape.kind.value).join(', ')}.`,
) as unknown as z.ZodType<StudyRequest & { job?: string }>;

export const tablesSchema = z.object({ tables: z.array(z.string()).describe('The names of the CSV files') });

export const releaseBodySchema = z.strictObject({
  policy: anyPolicySchema.optional(),
  job,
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
