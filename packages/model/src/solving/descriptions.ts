// What a solver says of a system before it solves it.
import * as z from 'zod';
import { gridScheme } from '../document/schema.js';

const estimate = z.object({
  memory: z.number().describe('The peak memory of the whole process, in MB'),
  work: z.number().describe('Operations in one iteration'),
  seconds: z.number().optional().describe('Roughly, on two cores'),
});

const releaseChoices = z.object({ first: z.number(), last: z.number(), choices: z.number() });

export const gridDescriptionSchema = z.object({
  step: z.number().describe('hm³'),
  automatic: z.boolean().describe('The system gives no step, so this one was chosen'),
  scheme: gridScheme,
  states: z.record(z.string(), z.number()).describe('Storage nodes by reservoir id'),
  totalStates: z.number(),
  classes: z.number(),
  stages: z.array(z.object({ name: z.string(), outcomes: z.number(), releases: z.record(z.string(), releaseChoices) })),
  estimate,
});

export const sddpDescriptionSchema = z.object({
  classes: z.number(),
  outcomes: z.number().describe('In a month'),
  rows: z.number().describe("Of a month's program"),
  columns: z.number(),
  estimate,
});

/** The planned releases that one reservoir can choose from in one stage, in hm³. */
export interface ReleaseChoices extends z.output<typeof releaseChoices> {}

/** The grid that a system will be solved on, and what that will take. */
export interface GridDescription extends z.output<typeof gridDescriptionSchema> {}

/** The programs that a system will be solved with, and what that will take. */
export interface SddpDescription extends z.output<typeof sddpDescriptionSchema> {}
