// The JSON Schemas that the forms are made from, so that a new key or study appears by itself.
import { systemJsonSchema } from '@tailrace/model';
import { studyRequestSchema } from '@tailrace/study/any';
import * as z from 'zod';

/** The part of JSON Schema that those use. */
export interface Schema {
  type?: string | string[];
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: string[];
  examples?: string[];
  anyOf?: Schema[];
  items?: Schema;
  minItems?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
}

export const SYSTEM = systemJsonSchema() as Schema;

/** A policy and rule curves come from the project, and are no fields. */
const FROM_PROJECT = ['policy', 'rules'];

/** By kind: the settings of each study. */
export const STUDIES: Record<string, Schema> = Object.fromEntries(
  studyRequestSchema.options.map(({ shape: { kind, ...settings } }) => {
    const shape = Object.entries(settings).flatMap(([key, own]) =>
      key === 'system' ? [] : [[key, FROM_PROJECT.includes(key) ? z.null().optional() : own]],
    );
    return [
      kind.value,
      z.toJSONSchema(z.object(Object.fromEntries(shape)), { io: 'input', unrepresentable: 'any' }) as Schema,
    ];
  }),
);

export const fieldsOf = (schema?: Schema): Record<string, Schema> => schema?.properties ?? {};

export type Shape =
  | 'fixed'
  | 'choice'
  | 'switch'
  | 'text'
  | 'amount'
  | 'monthly'
  | 'choices'
  | 'list'
  | 'table'
  | 'cards'
  | 'pairs'
  | 'group'
  | 'either'
  | 'anything';

const isPlain = (schema: Schema): boolean => ['amount', 'text'].includes(shapeOf(schema) ?? '');

function shapeOfArray({ items = {} }: Schema): Shape {
  if (items.enum) return 'choices';
  return !items.properties ? 'list' : Object.values(items.properties).every(isPlain) ? 'table' : 'cards';
}

/** The control that a key gets. Undefined for a kind of schema that no control is made for. */
export function shapeOf(schema: Schema): Shape | undefined {
  const { type, anyOf, examples } = schema;
  if ('const' in schema) return 'fixed';
  if (schema.enum || (type === 'string' && examples)) return 'choice';
  if (anyOf?.[1]?.minItems === 12) return 'monthly';
  if (anyOf) return anyOf.every(isPlain) ? 'text' : 'either';
  if (Array.isArray(type)) return splitsFromItsUnit(schema) ? 'amount' : 'text';
  if (type === 'array') return shapeOfArray(schema);
  if (type === 'object') return schema.properties ? 'group' : 'pairs';
  const byType: Record<string, Shape> = { boolean: 'switch', string: 'text', number: 'amount', integer: 'amount' };
  return type ? byType[type] : Object.keys(schema).length === 0 ? 'anything' : undefined;
}

const splitsFromItsUnit = ({ examples }: Schema): boolean => /^[\d.]+ /.test(examples?.[0] ?? '');
