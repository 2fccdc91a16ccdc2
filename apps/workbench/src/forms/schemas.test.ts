import { resultSchemas } from '@tailrace/study/any';
import { expect, test } from 'vitest';
import { ALL_QUESTIONS } from '../studies/questions.js';
import { fieldsOf, STUDIES, SYSTEM, shapeOf } from './schemas.js';

function withoutControl(schema, path) {
  const shape = shapeOf(schema);
  const inner =
    { group: fieldsOf(schema), cards: fieldsOf(schema.items), table: fieldsOf(schema.items), either: schema.anyOf }[
      shape
    ] ?? {};
  return [
    ...(shape ? [] : [path]),
    ...Object.entries(inner).flatMap(([key, own]) => withoutControl(own, `${path}.${key}`)),
  ];
}

test('a control is made for each kind of key in the system file and in the studies', () => {
  const lacking = Object.entries({ system: SYSTEM, ...STUDIES }).flatMap(([name, schema]) =>
    withoutControl(schema, name),
  );
  // These come from the project.
  expect(lacking.filter((path) => !/^\w+\.(policy|rules)$/.test(path))).toEqual([]);
  expect(withoutControl({ type: 'object', properties: { odd: { allOf: [] } } }, 'new')).toEqual(['new.odd']);
});

test('every study is offered under a question of its own', () => {
  const kinds = Object.keys(resultSchemas).filter((kind) => !['check', 'release', 'progress'].includes(kind));
  expect(ALL_QUESTIONS.flatMap(({ kind, group }) => (group === 'Other' ? [] : kind)).sort()).toEqual(kinds.sort());
});
