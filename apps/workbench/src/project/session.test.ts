import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inRepository } from '../../../../test/support/processes.js';
import { filesOf, sessionOf } from '../../test/projects.js';
import { checkRiver } from '../engine/checking.js';
import { riverOf } from './alternatives.js';
import { zipOf } from './archive.js';
import { elementsOf, withId, withoutElement } from './elements.js';
import { folderOf } from './folder.js';
import { opened, unpack } from './opening.js';
import { bytesOf, rulesInForce, systemFileOf, withFile, withForm } from './project.js';
import { riverFingerprint } from './results.js';
import { isUnsaved } from './session.js';
import { setIn } from './values.js';

const named = (name) => (river) => ({ ...river, name });
const elementOf = (project, id) => elementsOf(riverOf(project)).find((one) => one.id === id);

test('the edits of one gesture are undone together, back to a project that needs no saving', () => {
  const session = sessionOf('town-supply');
  for (const name of ['A', 'AB']) session.editRiver(named(name), 'name');
  session.endGesture();
  session.editRiver(named('ABC'), 'name');
  session.undo();
  expect(riverOf(session.state().project).name).toBe('AB');
  session.undo();
  expect(isUnsaved(session.state())).toBe(false);
  session.redo();
  session.editRiver(named('Other'));
  expect(session.state().future).toEqual([]);
});

test('an edit of an alternative becomes its settings, and leaves the base', () => {
  const session = sessionOf('transfer');
  const before = riverFingerprint(session.state().project);
  session.update({ alternative: 'raise' });
  session.editRiver((river) => setIn(river, ['canals', 0, 'loss'], 0.5));
  const { project } = session.state();
  expect(systemFileOf(project).value.alternatives[0].set).toEqual({
    'reservoirs.meadow.storage.max': 340,
    'canals.tunnel.loss': 0.5,
  });
  expect(riverFingerprint(project)).toBe(before);
});

test('data outdate a result, and a comment does not', () => {
  const { project } = sessionOf('two-lakes').state();
  const longer = (name) =>
    withFile(project, name, new Uint8Array([...project.files.get(name), ...bytesOf('# more\n')]));
  const changes = ['system.yaml', 'storages.csv', 'flows.csv', 'high-lake.csv'].map(
    (name) => riverFingerprint(longer(name)) !== riverFingerprint(project),
  );
  expect(changes).toEqual([false, false, true, true]);
});

test('a new id reaches the alternatives and the rule curves', () => {
  const [transfer, lakes] = ['transfer', 'three-lakes'].map((example) => sessionOf(example).state().project);
  const renamed = withId(transfer, undefined, elementOf(transfer, 'meadow'), 'lea');
  expect(systemFileOf(renamed).value.alternatives[0].set).toEqual({ 'reservoirs.lea.storage.max': 340 });
  const [group] = rulesInForce(
    ['moor', 'city'].reduce((project, id) => withId(project, undefined, elementOf(project, id), `${id}2`), lakes),
  ).groups;
  expect([group.of[0], group.zones[1].allow]).toEqual(['moor2', { city2: 0.9 }]);
});

test('whichever element is removed, the river that is left is valid', async () => {
  for (const element of elementsOf(riverOf(sessionOf('ten-dams').state().project))) {
    const session = sessionOf('ten-dams');
    session.editRiver((river) => withoutElement(river, element));
    expect([element.id, (await checkRiver(session.state())).problems]).toEqual([element.id, []]);
  }
});

test('a project comes back from its zip byte for byte, with its forms and results', async () => {
  const project = withForm(sessionOf('three-lakes').state().project, 'risk', { seed: 3 });
  const result = {
    river: 'a',
    form: {},
    finished: '2027-01-01T00:00:00Z',
    seconds: 1,
    panels: [],
    files: new Map([['report.html', bytesOf('<p>é')]]),
  };
  const work = { project, results: new Map([['run', result]]) };
  expect(opened(await unpack(new Map([['saved.zip', await zipOf(folderOf(work))]])))).toEqual(work);
});

test('files that were picked without their folders go where the system looks for them', async () => {
  const files = filesOf('town-supply');
  const text = new TextDecoder().decode(files.get('system.yaml'));
  for (const folder of ['data/', '../', 'C:/data/']) {
    const { project } = opened(new Map(files).set('system.yaml', bytesOf(text.replace('file: ', `file: ${folder}`))));
    expect((await checkRiver({ project })).problems).toEqual([]);
  }
});

test('a project from a later workbench is refused, not misread', () => {
  const files = filesOf('town-supply').set('workbench.json', bytesOf('{"version":2,"system":"system.yaml"}'));
  expect(() => opened(files)).toThrow(/a later workbench/);
});

test('a project that the first workbench saved opens whole, and its policy is still for its river', async () => {
  const zip = new Uint8Array(readFileSync(inRepository('test/fixtures/workbench-1/project.zip')));
  const { project, results } = opened(await unpack(new Map([['project.zip', zip]])));
  expect(project.notes).toMatchObject({
    draft: { groups: [{ of: ['east', 'west'] }] },
    forms: { today: { date: '2027-08-03' } },
  });
  expect(results.get('run')).toMatchObject({ river: riverFingerprint(project), policy: { classes: 1 } });
  expect((await checkRiver({ project })).problems).toEqual([]);
});
