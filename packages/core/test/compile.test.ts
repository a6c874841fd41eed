import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  allOf,
  createOperations,
  entries,
  find,
  first,
  get,
  getAll,
  has,
  modify,
  optic,
  quote,
  remove,
  set,
  upsert,
  when,
  withDefault,
} from '../src';
import { compile } from '../src/compile';
import { data, path } from './arbitraries';
import { codeOf, frozen } from './expectations';

class Box {
  get a() {
    return { b: 1 };
  }
}
class Unknown {
  a = 1;
  get() {}
  has() {}
}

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

function attempt(call, source, target) {
  try {
    const value = call(source, target);
    return { value, same: value === source };
  } catch ({ name, code, message, path }) {
    expect(name).toBe('PathError');
    return { code, message, path };
  }
}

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
    { numRuns: 2000 },
  );
});

const hostile = [
  'a',
  '"',
  "'",
  '\\',
  '\n',
  '\u2028',
  '\u2029',
  '\ud800',
  '`',
  '*/',
  '"]; throw 1; //',
  '',
  '__proto__',
  'constructor',
  'length',
  '0',
];
const key = fc.constantFrom(...hostile, 0, 1, -1, -0, 0.5, 20_000, Symbol.iterator, null);
const named = (at) => (typeof at === 'symbol' ? at : `${at}`);

// Each wraps a child so that the key reaches it, or so that something unusual stands in its way.
const wrapper = fc.constantFrom(
  (at, child) => ({ other: 1, [named(at)]: child }),
  (at, child) => ({ other: 1, [named(at)]: child }),
  (at, child) => Object.assign(Object.create(null), { [named(at)]: child }),
  (at, child) => Object.defineProperty(new Box(), named(at), { value: child, enumerable: true }),
  (_, child) => [child, undefined, child],
  (_, child) => Object.assign([], { 1: child, [Symbol.for('mark')]: 1 }),
  (at, child) => new Map([[at, child]]),
  (_, child) => new Set([child]),
  () => Uint8Array.of(1, 2),
  () => new Date(0),
  () => new Unknown(),
  () => null,
  () => 'text',
);
const step = fc.constantFrom(
  (at) => [at],
  (at) => [at],
  (at) => [at],
  () => '[*]',
  () => '[-1]',
  (at) => `[${quote(String(at))}!=${quote(String(at))}]`,
  (at) => `[${quote(String(at))}=1]`,
  (at) =>
    optic()
      .compose(when((node) => node !== null))
      .at([at]),
  () => find(() => true),
  (at) => allOf([at]),
  (at) => optic().at([at]).compose(withDefault({})),
);

test('they agree on hostile keys, on every container and on errors', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(key, wrapper, step), { maxLength: 3 }),
      fc.boolean(),
      (levels, descend) => {
        const source = frozen(levels.reduceRight((child, [at, around]) => around(at, child), 1));
        const steps = levels.map(([at, , toStep]) => toStep(at));
        expectAgreement(source, optic().compose(...steps, descend ? '**.a' : ''));
      },
    ),
    { numRuns: 3000 },
  );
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
