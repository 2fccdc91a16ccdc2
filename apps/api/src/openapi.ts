import { jobStatusSchema } from '@tailrace/jobs/internal/job-status';
import { policySchema } from '@tailrace/model';
import { anySystemSchema, rulesSchema } from '@tailrace/model/internal/document';
import { anyPolicySchema } from '@tailrace/model/internal/policy';
import { resultSchemas } from '@tailrace/study/any';
import * as z from 'zod';
import {
  checkBodySchema,
  healthSchema,
  jobBodySchema,
  problemSchema,
  releaseBodySchema,
  tablesSchema,
} from './schemas.js';
import { VERSION } from './version.js';

const { check, release, progress: _, ...studies } = resultSchemas;

/** Where a result's name is not simply its study's. */
const NAMES: Record<string, string> = {
  optimize: 'Optimization',
  simulate: 'Simulation',
  compare: 'Comparison',
  evaluate: 'Evaluation',
  rules: 'RuleCurves',
  appraise: 'Appraisal',
};

const RESULTS = Object.fromEntries(
  Object.entries(studies).map(([kind, schema]) => [NAMES[kind] ?? kind[0].toUpperCase() + kind.slice(1), schema]),
);

const SCHEMAS = {
  System: anySystemSchema,
  Rules: rulesSchema,
  Policy: policySchema,
  AnyPolicy: anyPolicySchema,
  CheckRequest: checkBodySchema,
  JobRequest: jobBodySchema,
  ReleaseRequest: releaseBodySchema,
  Health: healthSchema,
  Check: check,
  Job: jobStatusSchema,
  ...RESULTS,
  Result: z.union(Object.values(RESULTS)).describe("The one of the job's kind"),
  ReleaseAdvice: release,
  Tables: tablesSchema,
  Problem: problemSchema,
};

const REFUSALS = {
  400: 'Bad input; `errors` has the paths',
  404: 'There is no such job, or it is no longer kept',
  409: 'The job has not finished, or it failed or was cancelled',
  413: 'The body is over the limit',
  415: 'The body is not JSON',
  422: 'The problem is over a limit, or its Idempotency-Key came with another request',
  429: 'The queue is full',
  503: 'The queue cannot be reached',
};

const reference = (name: string): string => `#/components/schemas/${name}`;
const content = (name?: keyof typeof SCHEMAS, type = 'application/json'): object => ({
  [type]: { schema: name ? { $ref: reference(name) } : { type: 'string' } },
});

const header = (name: string, description: string): object => ({
  name,
  in: 'header',
  description,
  schema: { type: 'string' },
});

function operation(
  operationId: string,
  summary: string,
  status: number,
  gives: object,
  refusals: (keyof typeof REFUSALS)[],
  others: object = {},
): object {
  const refusal = (description: string): object => ({
    description,
    content: content('Problem', 'application/problem+json'),
  });
  const refused = Object.fromEntries(refusals.map((code) => [code, refusal(REFUSALS[code])]));
  return {
    operationId,
    summary,
    responses: {
      [status]: { description: summary, content: gives },
      ...others,
      ...refused,
      default: refusal('Any other error'),
    },
  };
}

/** Generators take a key with a `default` to be always there, which would make clients send every one. */
function defaultInWords(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('default' in value)) return value;
  const { default: given, description, ...schema } = value as { default: unknown; description?: string };
  return { ...schema, description: `${description ? `${description}. ` : ''}By default ${JSON.stringify(given)}` };
}

function componentSchemas(): object {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(SCHEMAS)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, { io: 'input', uri: reference });
  const named = Object.entries(schemas).map(([name, { $id, $schema, ...schema }]) => [name, schema]);
  return JSON.parse(JSON.stringify(Object.fromEntries(named), defaultInWords));
}

/** The API's description, with the very schemas that check its requests and give its answers their types. */
export function openApiDocument(needsToken: boolean): object {
  const post = (body: keyof typeof SCHEMAS, rest: object): object => ({
    post: { ...rest, requestBody: { required: true, content: content(body) } },
  });
  const ofJob = (operations: object): object => ({
    parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
    ...operations,
  });
  return {
    openapi: '3.1.0',
    info: { title: 'Tailrace', version: VERSION, description: 'Results are in hm³, m and GWh.' },
    servers: [{ url: '.' }],
    security: needsToken ? [{ token: [] }] : [],
    components: { schemas: componentSchemas(), securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    paths: {
      '/health': { get: { ...operation('health', 'The server is up', 200, content('Health'), []), security: [] } },
      '/v1/check': post(
        'CheckRequest',
        operation(
          'check',
          'The system as understood, and how it will be solved',
          200,
          content('Check'),
          [400, 413, 415, 422],
        ),
      ),
      '/v1/jobs': post('JobRequest', {
        ...operation('submit', 'Queue a study', 202, content('Job'), [400, 413, 415, 422, 429, 503]),
        parameters: [header('Idempotency-Key', 'A retry under the same key gives the same job')],
      }),
      '/v1/jobs/{id}': ofJob({
        get: operation('status', 'Where the job stands', 200, content('Job'), [404]),
        delete: operation('cancel', 'Cancel the job', 200, content('Job'), [404]),
      }),
      '/v1/jobs/{id}/events': ofJob({
        get: {
          ...operation(
            'events',
            'Its status at each change, until it ends',
            200,
            content(undefined, 'text/event-stream'),
            [404],
            { 204: { description: 'The client has seen the end of the job' } },
          ),
          parameters: [header('Last-Event-ID', 'The status that the client saw last')],
        },
      }),
      '/v1/jobs/{id}/result': ofJob({
        get: operation('result', 'What the command prints with --json', 200, content('Result'), [404, 409]),
      }),
      '/v1/jobs/{id}/policy': ofJob({
        get: operation('policy', 'The policy file', 200, content('AnyPolicy'), [404, 409]),
      }),
      '/v1/jobs/{id}/report': ofJob({
        get: operation('report', 'The report', 200, content(undefined, 'text/html'), [404, 409]),
      }),
      '/v1/jobs/{id}/tables': ofJob({
        get: operation('tables', 'The CSV files that the command would write', 200, content('Tables'), [404, 409]),
      }),
      '/v1/jobs/{id}/tables/{name}': ofJob({
        get: {
          ...operation('table', 'One of those files', 200, content(undefined, 'text/csv'), [404, 409]),
          parameters: [{ name: 'name', in: 'path', required: true, schema: { type: 'string' } }],
        },
      }),
      '/v1/release': post(
        'ReleaseRequest',
        operation('release', 'What to release now', 200, content('ReleaseAdvice'), [400, 404, 409, 413, 415]),
      ),
    },
  };
}
