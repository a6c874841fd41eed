import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import * as core from '../../src';
import * as compileEntry from '../../src/compile';
import { CALLS_BETWEEN_TURNS, CALLS_TO_PAY, MOST_COMPILED } from '../../src/compile/hot-routes';
import { data, path } from '../arbitraries';
import { frozen } from '../expectations';
import { attempt, unusualCase } from './cases';

const plain = { ...core };
const hot = { ...compileEntry };

const wrap = (value, key) => [value, key];
/** The arguments of each operation that compiles, after its target. */
const ARGUMENTS = {
  get: [],
  getOr: ['fallback'],
  getOrThrow: [],
  first: [],
  getAll: [],
  has: [],
  reduce: [[], (all, value, key) => [...all, value, key]],
  set: [7],
  assoc: [1],
  assign: [{ a: 2 }],
  modify: [wrap],
  transform: [wrap],
  upsert: [wrap],
  remove: [],
};

function heat(target, calls = CALLS_TO_PAY) {
  for (let call = 0; call < calls; call++) hot.has(null, target);
}

/** Whether generated code reads the key, which a getter there can see on the call stack. */
function isCompiled(key, read = (source) => hot.get(source, key)) {
  let stack = '';
  read({
    get [key]() {
      stack += new Error().stack;
      return {};
    },
  });
  return stack.includes('eval at generate');
}

/** Every operation is compared before the target is compiled, and again as and after it is. */
function expectAgreement(source, target, callsBefore) {
  const compareAll = () => {
    for (const [name, rest] of Object.entries(ARGUMENTS)) {
      const expected = attempt((s, t) => plain[name](s, t, ...rest), source, target);
      deepStrictEqual(
        attempt((s, t) => hot[name](s, t, ...rest), source, target),
        expected,
      );
      deepStrictEqual(
        attempt((s, t) => hot[name](t, ...rest)(s), source, target),
        expected,
      );
    }
  };
  compareAll();
  heat(target, CALLS_TO_PAY - 2 * callsInComparison + callsBefore);
  compareAll();
  compareAll();
}

const callsInComparison = 2 * Object.keys(ARGUMENTS).length;
// This moves the moment of compiling from one operation to another.
const moment = fc.nat(callsInComparison - 1);

test('results and errors are the plain ones across the moment of compiling', () => {
  fc.assert(
    fc.property(data, path, moment, (source, { text }, at) => expectAgreement(source, text, at)),
    { numRuns: runs(1000) },
  );
});

test('so are they for optics, on hostile keys and on every container', () => {
  fc.assert(
    fc.property(unusualCase, moment, ({ source, target }, at) =>
      expectAgreement(source, target, at),
    ),
    { numRuns: runs(1500) },
  );
});

test.each([
  ['a proxy that makes up a value for a key that it lacks', () => 7],
  ['a proxy that throws for a key that it lacks', (key) => core.getOrThrow({}, [key])],
])('and on %s', (_, onMissing) => {
  const get = (fields, key) => (key === 'lacking' ? onMissing(key) : fields[key]);
  // The longer path goes on past the last step that is compiled.
  for (const depth of [0, 1, 40]) {
    const parents = Array(depth).fill('a');
    const source = parents.reduce((child) => ({ a: child }), new Proxy({}, { get }));
    expectAgreement(source, plain.optic().at([...parents, 'lacking']), 0);
  }
});

test('and at the index -0', () => expectAgreement([1], plain.optic().at([-0]), 0));

test('every operation is there, by name and in the table', () => {
  const names = Object.keys(plain.createOperations([])).sort();
  expect(Object.keys(hot.operations).sort()).toEqual(names);
  expect([...Object.keys(hot), 'containers'].sort()).toEqual(
    [...names, 'compile', 'operations'].sort(),
  );
  for (const name of Object.keys(ARGUMENTS)) expect(hot.operations[name]).toBe(hot[name]);
});

test('a path is compiled once it has run often, and not before', () => {
  heat('often', 100);
  expect(isCompiled('often')).toBe(false);
  heat('often');
  expect(isCompiled('often')).toBe(true);
  expect(isCompiled('often', (source) => plain.get(source, 'often'))).toBe(false);
});

test.each(Object.entries(ARGUMENTS))('%s counts its calls and runs the code', (name, rest) => {
  const call = (source) => hot[name](source, name, ...rest);
  for (let count = 0; count < CALLS_TO_PAY; count++) call({ [name]: {} });
  expect(isCompiled(name, call)).toBe(true);
});

test('paths that grow hot together take turns', () => {
  for (let call = 0; call < CALLS_TO_PAY; call++) for (const key of ['left', 'right']) heat(key, 1);
  expect([isCompiled('left'), isCompiled('right')]).toEqual([true, false]);
  heat('right', CALLS_BETWEEN_TURNS);
  expect(isCompiled('right')).toBe(true);
});

test('a few calls on a long list are enough', () => {
  const rows = Array.from({ length: 50_000 }, () => ({ n: 1 }));
  const calls = [(list) => hot.getAll(list, '[*].n'), (list) => hot.modify(list, '[*]?.n', String)];
  for (const call of calls) {
    for (let count = 0; count < 3; count++) call(rows);
    expect(isCompiled('n', (row) => call([row]))).toBe(true);
  }
});

test('the oldest compiled path makes room, and can be compiled again', () => {
  for (let count = 0; count <= MOST_COMPILED; count++) heat(`key${count}`);
  expect([isCompiled('key0'), isCompiled('key1')]).toEqual([false, true]);
  heat('key0');
  expect(isCompiled('key0')).toBe(true);
});

test('a frozen optic works, whenever it was frozen', () => {
  const early = frozen(plain.optic().at('a').at('b'));
  const late = plain.optic().at('a').at('b');
  heat(late, 1);
  frozen(late);
  for (const target of [early, late]) {
    heat(target);
    expect(hot.set({ a: { b: 1 } }, target, 2)).toEqual({ a: { b: 2 } });
  }
});

test('batch and mutate take the writers of a hot path', () => {
  heat('list[*].n');
  const writers = [hot.set('list[*].n', 2), hot.modify('list[*].n', (n) => n + 1)];
  const source = { list: [{ n: 1 }] };
  expect(plain.batch(frozen(structuredClone(source)), writers)).toEqual({ list: [{ n: 3 }] });
  const [row] = source.list;
  plain.mutate(source, writers);
  expect(row).toEqual({ n: 3 });
});

test('where code generation is forbidden, it is tried once and all runs the plain way', () => {
  const script = `
    import { get, set } from './dist/compile.js';
    let tries = 0;
    globalThis.Function = new Proxy(Function, {
      construct: (real, parts) => (tries++, new real(...parts)),
    });
    let data = {};
    for (let n = 1; n <= 10000; n++) data = set(set(data, 'a.b', n), 'c', get(data, 'a.b'));
    console.log(JSON.stringify({ tries, data }));`;
  const run = (...flags) =>
    JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script]));
  const data = { a: { b: 10_000 }, c: 9999 };
  expect(run('--disallow-code-generation-from-strings')).toEqual({ tries: 1, data });
  expect(run()).toEqual({ tries: 2, data });
});
