import { applyPatch } from '@pathlens/core/patch';
import { expect, test } from 'vitest';
import { createEngine } from '../src/playground/engine';
import { PRESETS } from '../src/playground/presets';
import { DEFAULTS, isWrite } from '../src/playground/scene';

function run(json, query) {
  const engine = createEngine();
  engine.load(json);
  return engine.evaluate({ ...DEFAULTS, ...query });
}

test.each(PRESETS)('"$name" finds or changes something', ({ scene }) => {
  const { problem, matches, difference } = run(scene.json, scene);
  expect(problem).toBeUndefined();
  expect(difference?.count ?? matches.count).toBeGreaterThan(0);
});

test('a syntax error has its position, and not the path again', () => {
  expect(run('{}', { path: 'a[id==3]' }).problem).toEqual({
    code: 'syntax',
    position: 5,
    message: "Unexpected '=' at position 5: write = or !=",
  });
});

test('matches stay lit when the operation fails', () => {
  const { matches, problem, result } = run('[1, 2]', { operation: 'get', path: '[*]' });
  expect([matches.count, problem.code, result]).toEqual([2, 'kind', undefined]);
});

test('a function never meets a value of another type', () => {
  expect(run('[1, "2"]', { operation: 'modify', path: '[*]' }).problem.message).toBe(
    'This function takes a number, but the path matches "2".',
  );
});

test('a broken document leaves nothing of the one before', () => {
  const engine = createEngine();
  engine.load('[1]');
  expect(engine.load('[1').fault.offset).toBe(2);
  expect([engine.evaluate(DEFAULTS), engine.keysAt(1)]).toEqual([{}, undefined]);
});

test('anywhere on its line, the cursor gives the path of a value', () => {
  const json = '{\n  "a": [1,2],\n  "b": 3\n}';
  const engine = createEngine();
  engine.load(json);
  const offsets = ['  "a"', '2]', '\n  "b"', '  "b"', '\n}'].map((part) => json.indexOf(part));
  expect(offsets.map(engine.keysAt)).toEqual([['a'], ['a', 1], ['a'], ['b'], ['b']]);
});

test('a write to __proto__ shows as a key', () => {
  const { result, difference } = run('{"__proto__": {"a": 1}}', {
    operation: 'set',
    path: '__proto__.a',
    value: '2',
  });
  expect(result.text).toBe('{"__proto__": {"a": 2}}');
  expect(difference.rows).toEqual([{ path: '__proto__.a', before: '1', after: '2' }]);
});

test('the diff counts indexes as the document does', () => {
  const json = '{"0": [{"x": 1}, 5, {"x": 1}, [6, {"x": 1}]]}';
  expect(run(json, { operation: 'remove', path: '**[x=1]' }).difference.rows).toEqual(
    ['0[0]', '0[2]', '0[3][1]'].map((path) => ({ path, before: '{ "x": 1 }' })),
  );
});

test('the diff lists a removal once, without what was inside it', () => {
  const { rows } = run('{"a": {"x": {"x": 1}}, "x": {"x": 1}}', {
    operation: 'remove',
    path: '**.x',
  }).difference;
  expect(rows.map(({ path }) => path)).toEqual(['a.x', 'x']);
});

test('the diff tells of each value in its place, even where a shift would be shorter', () => {
  const { rows } = run('[1, 2, 4]', { operation: 'modify', path: '[*]' }).difference;
  expect(rows.map(Object.values)).toEqual([
    ['[0]', '1', '2'],
    ['[1]', '2', '4'],
    ['[2]', '4', '8'],
  ]);
});

test('the diff shows what a write created', () => {
  const { rows } = run('{}', { operation: 'set', path: 'constructor[+]', value: '1' }).difference;
  expect(rows).toEqual([{ path: 'constructor', after: '[1]' }]);
});

test.each(PRESETS.filter(({ scene }) => isWrite(scene.operation)))(
  'the patch for "$name" gives its result',
  ({ scene }) => {
    const engine = createEngine();
    engine.load(scene.json);
    expect(applyPatch(JSON.parse(scene.json), JSON.parse(engine.patch(scene)))).toEqual(
      JSON.parse(engine.rewritten(scene)),
    );
  },
);

test('a large outcome is cut for the screen, counted in full, and downloads whole', () => {
  const rows = Array.from({ length: 60_000 }, (_, index) => ({ n: index + 1 }));
  const query = { ...DEFAULTS, operation: 'modify', path: '[*].n' };
  const engine = createEngine();
  const json = JSON.stringify(rows);
  engine.load(json);
  const { matches, result, difference } = engine.evaluate(query);
  expect([matches.count, result.cut, difference.count, difference.rows.length]).toEqual([
    60_000,
    true,
    60_000,
    100,
  ]);
  expect(JSON.parse(engine.rewritten({ ...query, json }))).toEqual(
    rows.map(({ n }) => ({ n: n * 2 })),
  );
});
