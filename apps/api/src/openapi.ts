import { policySchema, systemSchema } from '@tailrace/model';
import { studyRequestSchema } from '@tailrace/study';
import * as z from 'zod';
import { checkBodySchema, jobSchema, problemSchema, releaseBodySchema } from './schemas.js';
import { VERSION } from './version.js';

const SCHEMAS = {
  System: systemSchema,
  Policy: policySchema,
  CheckRequest: checkBodySchema,
  JobRequest: studyRequestSchema,
  ReleaseRequest: releaseBodySchema,
  Job: jobSchema,
  Problem: problemSchema,
};

const REFUSALS = {
  400: 'Bad input; `errors` has the paths',
  404: 'There is no such job, or it is no longer kept',
  409: 'The job has not finished, or it failed or was cancelled',
  413: 'The body is over the limit',
  415: 'The body is not JSON',
  422: 'The problem is over a limit',
  429: 'The queue is full',
};

const reference = (name: string): string => `#/components/schemas/${name}`;
const content = (name?: keyof typeof SCHEMAS, type = 'application/json'): object => ({
  [type]: { schema: name ? { $ref: reference(name) } : { type: type.includes('json') ? 'object' : 'string' } },
});

function operation(
  operationId: string,
  summary: string,
  status: number,
  gives: object,
  refusals: (keyof typeof REFUSALS)[],
): object {
  const refusal = (description: string): object => ({
    description,
    content: content('Problem', 'application/problem+json'),
  });
  const refused = Object.fromEntries(refusals.map((code) => [code, refusal(REFUSALS[code])]));
  return {
    operationId,
    summary,
    responses: { [status]: { description: summary, content: gives }, ...refused, default: refusal('Any other error') },
  };
}

function componentSchemas(): object {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(SCHEMAS)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, { io: 'input', uri: reference });
  return Object.fromEntries(Object.entries(schemas).map(([name, { $id, $schema, ...schema }]) => [name, schema]));
}

/** The API's description, with the very schemas that check its requests. */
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
      '/health': { get: { ...operation('health', 'The server is up', 200, content(), []), security: [] } },
      '/v1/check': post(
        'CheckRequest',
        operation('check', 'The system as understood, and its grid', 200, content(), [400, 413, 415, 422]),
      ),
      '/v1/jobs': post(
        'JobRequest',
        operation('submit', 'Queue a study', 202, content('Job'), [400, 413, 415, 422, 429]),
      ),
      '/v1/jobs/{id}': ofJob({
        get: operation('status', 'Where the job stands', 200, content('Job'), [404]),
        delete: operation('cancel', 'Cancel the job', 200, content('Job'), [404]),
      }),
      '/v1/jobs/{id}/events': ofJob({
        get: operation(
          'events',
          'Its status at each change, until it ends',
          200,
          content(undefined, 'text/event-stream'),
          [404],
        ),
      }),
      '/v1/jobs/{id}/result': ofJob({
        get: operation('result', 'What the command prints with --json', 200, content(), [404, 409]),
      }),
      '/v1/jobs/{id}/policy': ofJob({
        get: operation('policy', 'The policy file', 200, content('Policy'), [404, 409]),
      }),
      '/v1/jobs/{id}/report': ofJob({
        get: operation('report', 'The report', 200, content(undefined, 'text/html'), [404, 409]),
      }),
      '/v1/release': post(
        'ReleaseRequest',
        operation('release', 'What to release now', 200, content(), [400, 404, 409, 413, 415]),
      ),
    },
  };
}
