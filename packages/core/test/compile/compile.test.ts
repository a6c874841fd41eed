import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import {
  createOperations,
  entries,
  first,
  get,
  getAll,
  has,
  modify,
  optic,
  remove,
  set,
  upsert,
} from '../../src';
import { compile } from '../../src/compile';
import { COPIES_BY_SPREAD, copiesBySpread } from '../../src/walker/fast-write';
import { data, path } from '../arbitraries';
import { codeOf } from '../expectations';
import { attempt, unusualCase } from './cases';

const wrap = (value, key) => [value, key];
const calls = [
  get,
  first,
  has,
  getAll,
  entries,
  remove,
  (s, t) => set(s, t, 7),
  (s, t) => set(s, t, 1),
  (s, t) => modify(s, t, wrap),
  (s, t) => upsert(s, t, wrap),
];

function expectAgreement(source, target) {
  const compiled = compile(target);
  expect(compiled).not.toBe(target);
  expect([compiled.kind, `${compiled}`]).toEqual([target.kind, `${target}`]);
  for (const call of calls)
    deepStrictEqual(attempt(call, source, compiled), attempt(call, source, target));
}

test('compiled and ordinary optics agree on any path', () => {
  fc.assert(
    fc.property(data, path, (source, { text }) => expectAgreement(source, optic().at(text))),
    { numRuns: runs(2000) },
  );
});

test('they agree on hostile keys, on every container and on errors', () => {
  fc.assert(
    fc.property(unusualCase, ({ source, target }) => expectAgreement(source, target)),
    { numRuns: runs(3000) },
  );
});

test('generated code allows the fast write just where plain code does', () => {
  const generated = new Function('node', `return ${COPIES_BY_SPREAD};`);
  const allowed = [{}, { toJSON: () => 1 }, { a: 1 }, Object.freeze({ a: 1 }), new Proxy({}, {})];
  const refused = [
    ...[null, undefined, 'text', () => {}, [], new Map(), new Date(), new (class {})()],
    Object.create(null),
    { $$typeof: Symbol.for('react.transitional.element') },
    { [Symbol.toStringTag]: 'Map' },
  ];
  for (const allows of [copiesBySpread, generated]) {
    expect([...allowed, ...refused].filter((node) => allows(node))).toEqual(allowed);
  }
});

test('operations do run the generated code', () => {
  const stacks = [];
  const source = {
    get a() {
      return stacks.push(new Error().stack);
    },
  };
  const target = compile(optic().at('a'));
  for (const read of [get, getAll, (s, t) => modify(s, t, (x) => x)]) read(source, target);
  expect(stacks).toEqual(Array(3).fill(expect.stringContaining('eval at generate')));
});

test('what is added to Object.prototype after compiling is no focus', () => {
  const target = compile(optic().at('added'));
  Object.prototype.added = 1;
  try {
    expect([has({}, target), getAll({}, target)]).toEqual([false, []]);
  } finally {
    delete Object.prototype.added;
  }
});

test('padding is counted over the whole write, and the longest path runs', () => {
  expect(codeOf(() => set([[], []], compile(optic().at('[*][6000]')), 1))).toBe('limit');
  const longest = compile(optic().at(Array(1000).fill('k')));
  expect(get(set({}, longest, 1), longest)).toBe(1);
});

test("a table's containers still come first", () => {
  const shout = {
    is: () => true,
    has: () => true,
    get: (_, at) => at.toUpperCase(),
    entries: () => [],
  };
  const target = compile(optic().at('a'));
  const bound = createOperations([shout]);
  expect([bound.get({ a: 1 }, target), bound.getAll({ a: 1 }, target)]).toEqual(['A', ['A']]);
});

test('it composes, compiles once, and takes only optics', () => {
  const target = compile(optic().at('a'));
  expect(get({ a: { b: 1 } }, target.at('b'))).toBe(1);
  expect(compile(target)).toBe(target);
  expect(codeOf(() => compile('a'))).toBe('syntax');
});

test('where code generation is forbidden, the optic comes back and works', () => {
  const script = `
    import { optic, set } from './dist/index.js';
    import { compile } from './dist/compile.js';
    const target = optic().at('a.b');
    console.log(JSON.stringify([compile(target) === target, set({}, compile(target), 1)]));`;
  const run = (...flags) =>
    JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script]));
  expect(run('--disallow-code-generation-from-strings')).toEqual([true, { a: { b: 1 } }]);
  expect(run()).toEqual([false, { a: { b: 1 } }]);
});

test.each(['[0].n', '[*].n', '[*].n[?]', '[-1].n'])(
  'writing an inherited value at %s gives the copy a field of its own',
  (text) => {
    class Message {}
    Message.prototype.n = 1;
    const target = compile(optic().at(text));
    for (const write of [set(target, 1), modify(target, (n) => n)]) {
      expect(Object.entries(write([new Message()])[0])).toEqual([['n', 1]]);
    }
  },
);
