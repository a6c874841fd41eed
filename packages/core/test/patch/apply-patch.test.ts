import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { entries } from '../../src';
import { applyPatch, toPointer } from '../../src/patch';
import { codeOf, errorOf, frozen } from '../expectations';
import { Bag, operations, Row, shown, Table } from '../tree/containers';
import { awkwardJson, jsonWith } from '../tree/documents';

const add = (path, value) => ({ op: 'add', path, value });
const remove = (path) => ({ op: 'remove', path });
const replace = (path, value) => ({ op: 'replace', path, value });
const move = (from, path) => ({ op: 'move', from, path });
const copy = (from, path) => ({ op: 'copy', from, path });
const test = (path, value) => ({ op: 'test', path, value });

it.each([
  [{ a: 1 }, [add('/b', null), add('/a', 2)], { a: 2, b: null }],
  [
    [1, 2],
    [add('/1', 'x'), add('/3', 'y'), add('/-', ['z'])],
    [1, 'x', 2, 'y', ['z']],
  ],
  [
    {},
    [add('/', 1), add('/-', 2), add('/01', 3), add('/~1~0', 4)],
    { '': 1, '-': 2, '01': 3, '/~': 4 },
  ],
  [[1, 2, 3], [remove('/0'), remove('/0')], [3]],
  [{ a: null }, [replace('/a', false)], { a: false }],
  [[1, 2, 3], [move('/0', '/2')], [2, 3, 1]],
  [[1, 2, 3], [move('/0', '/-')], [2, 3, 1]],
  [{ a: 1, ab: {} }, [move('/a', '/ab/c')], { ab: { c: 1 } }],
  [{ a: { b: 1 } }, [move('/a/b', '/a')], { a: 1 }],
  [{ a: { b: 1 } }, [copy('/a', '/a/c')], { a: { b: 1, c: { b: 1 } } }],
  [
    { a: [] },
    [add('/a/-', 1), copy('/a', '/b'), add('/a/-', 2), add('/b/-', 3)],
    { a: [1, 2], b: [1, 3] },
  ],
  [{}, [add('/a', { b: [] }), add('/a/b/0', 1)], { a: { b: [1] } }],
  [1, [replace('', [1]), add('/-', 2)], [1, 2]],
  [{ a: 1 }, [add('', null), test('', null)], null],
  [{ a: [1] }, [move('/a', '')], [1]],
  [{ a: 1 }, [copy('', '/b')], { a: 1, b: { a: 1 } }],
  [{ a: 1 }, [{ ...remove('/a'), value: 5, from: 7, note: '' }], {}],
])('applies to %j the patch %j', (data, patch, expected) => {
  expect(applyPatch(frozen(data), frozen(patch))).toStrictEqual(expected);
});

describe('a failure', () => {
  const data = frozen({ xs: [1, 2], o: { n: 1 }, s: 'text', nil: null, d: new Date(0) });

  it.each([
    ...['01', '00', '-1', '+1', '1.0', '1e0', ' 1', '1\n', '', 'length', '3'].map((token) =>
      add(`/xs/${token}`, 0),
    ),
    ...['/xs/-', '/xs/2', '/xs/length', '/nope', '/o/toString', '/s/0', '/s/length'].flatMap(
      (path) => [
        remove(path),
        replace(path, 0),
        test(path, 2),
        copy(path, '/a'),
        move(path, '/a'),
        move(path, path),
      ],
    ),
    ...['/a/b', '/nil/a', '/s/a', '/d/a', '/xs/-/a', 'o', '/~2', '#/a'].map((path) => add(path, 0)),
    move('/o', '/o/child'),
    move('', '/a'),
    move('/xs/0', '/xs/2'),
    remove(''),
    test('/nope', null),
    ...['add', 'replace', 'test'].map((op) => ({ op, path: '/nil' })),
    ...['move', 'copy'].map((op) => ({ op, path: '/a' })),
    { op: 'copy', from: 'o', path: '/a' },
    { op: 'ADD', path: '/a', value: 1 },
    { op: 'toString', path: '/a', value: 1 },
    { path: '/a', value: 1 },
    { op: 'remove' },
    { op: 'remove', path: ['o'] },
    null,
    'remove',
  ])('of %j names its index', (operation) => {
    const error = errorOf(() =>
      applyPatch(data, [add('/o/m', 1), add('/z', 1), operation, add('/y', 1)]),
    );
    expect(error).toMatchObject({ code: 'patch', index: 2 });
    expect(error.message).toMatch(/^Operation 2: /);
  });

  it('gives the pointer and the cause', () => {
    expect(errorOf(() => applyPatch(data, [remove('/xs/2')]))).toMatchObject({
      path: '/xs/2',
      message: "Operation 0: '2' is not an index of a list of 2 (path '/xs/2')",
    });
    expect(codeOf(() => applyPatch(data, remove('/o')))).toBe('patch');
  });

  it('of a container is laid to the operation that it refused', () => {
    const patch = Array.from({ length: 9 }, (_, at) => add(at === 3 ? '/locked' : `/k${at}`, 1));
    const error = errorOf(() => applyPatch(new Table({}), patch, { operations }));
    expect(error).toMatchObject({ code: 'patch', index: 3, path: '/locked' });
    expect(error.message).toContain('read-only');
  });

  it('is a limit when moves nest edits too deep', () => {
    const wrap = [add('/b', {}), move('/a', '/b/a'), move('/b', '/a')];
    expect(codeOf(() => applyPatch({ a: 1 }, Array(5000).fill(wrap).flat()))).toBe('limit');
  });
});

describe('test', () => {
  it.each([
    [
      { a: 1, b: [{ c: null }] },
      { b: [{ c: null }], a: 1 },
    ],
    [0, -0],
    [{ a: undefined, xs: [undefined] }, { xs: [null] }],
    [new Date(1), new Date(1)],
    [new Map([[7, new Set([1])]]), { 7: [1] }],
  ])('finds %j equal to %j', (data, value) =>
    expect(applyPatch(data, [test('', value)])).toBe(data),
  );

  it.each([
    [1, '1'],
    [0, false],
    [null, 0],
    [[], {}],
    [{ 0: 1, length: 1 }, [1]],
    [
      [1, 2],
      [2, 1],
    ],
    [[1], [1, null]],
    [{ a: 1 }, { a: 1, b: null }],
    [{ a: null }, { b: null }],
    [new Date(1), new Date(2)],
  ])('tells %j from %j', (one, other) => {
    expect(codeOf(() => applyPatch(one, [test('', other)]))).toBe('patch');
    expect(codeOf(() => applyPatch(other, [test('', one)]))).toBe('patch');
  });
});

it('shares what it leaves, and returns the data when nothing changes', () => {
  const data = frozen({ a: { n: 1 }, xs: [{ n: 1 }, { n: 2 }] });
  const result = applyPatch(data, [test('/a/n', 1), replace('/xs/0/n', 5)]);
  expect(result.a).toBe(data.a);
  expect(result.xs[1]).toBe(data.xs[1]);
  const idle = [
    replace('/a/n', 1),
    move('/xs/0', '/xs/0'),
    move('', ''),
    add('/xs/0', 0),
    remove('/xs/0'),
  ];
  expect(applyPatch(data, idle)).toBe(data);
  expect(applyPatch(data, [])).toBe(data);
});

it('patches Maps by key, and Sets and custom lists by position', () => {
  const map = new Map([[7, new Set(['a', 'b'])]]);
  const patched = applyPatch(map, [
    add('/7/0', 'c'),
    remove('/7/2'),
    add('/7/-', 'd'),
    add('/k', 1),
  ]);
  expect([...patched.keys()]).toEqual([7, 'k']);
  expect([...patched.get(7)]).toEqual(['c', 'a', 'd']);
  const table = new Table({ xs: new Row([1, 2]), tags: new Bag(['a']) });
  const patch = [add('/xs/0', 0), add('/xs/-', 3), move('/xs/1', '/tags/-'), add('/tags/-', 'b')];
  expect(shown(applyPatch(table, patch, { operations }))).toEqual({
    Table: { xs: { Row: [0, 2, 3] }, tags: { Bag: ['a', 1, 'b'] } },
  });
  expect(errorOf(() => applyPatch(table, patch)).message).toContain('use its adapter');
});

it('edits a long list as splice does', () => {
  const model = Array.from({ length: 5000 }, (_, index) => index);
  const data = [...model];
  const patch = fc.sample(fc.nat(), 40_000).map((random, at) => {
    const index = at % 3 ? random % model.length : 0;
    if (at > 30_000 || at % 7 === 0) {
      model.splice(index, 1);
      return remove(`/${index}`);
    }
    model.splice(index, 0, -at);
    return add(`/${index}`, -at);
  });
  expect(applyPatch(data, patch)).toEqual(model);
});

it('applies the diffs of fast-json-patch', () => {
  fc.assert(
    fc.property(awkwardJson, awkwardJson, fc.boolean(), (a, b, invertible) => {
      const patch = jsonPatch.compare({ root: a }, { root: b }, invertible);
      expect(applyPatch(frozen({ root: a }), patch)).toEqual({ root: b });
    }),
    { numRuns: runs(1000) },
  );
});

it('agrees with fast-json-patch on any run of valid operations', () => {
  const value = jsonWith(['a', 'b']);
  const choice = fc.tuple(fc.nat(5), fc.nat(), fc.nat(), value);
  fc.assert(
    fc.property(value, fc.array(choice, { maxLength: 20, size: 'max' }), (start, choices) => {
      const data = frozen({ root: start });
      let model = structuredClone(data);
      const patch = [];
      const slot = (within, random) => {
        const parents = entries(within, '**').filter(([, node]) => Object(node) === node);
        const [keys, node] = parents[random % parents.length];
        return toPointer([
          ...keys,
          Array.isArray(node) ? random % (node.length + 1) : 'ab'[random % 2],
        ]);
      };
      const theirs = (operation) =>
        jsonPatch.applyPatch(structuredClone(model), [structuredClone(operation)]).newDocument;
      for (const [kind, one, other, given] of choices) {
        const nodes = entries(model, '*.**');
        if (!nodes.length) break;
        const [keys, node] = nodes[one % nodes.length];
        const path = toPointer(keys);
        const to = slot(kind === 5 ? theirs(remove(path)) : model, other);
        if (kind === 5 && to.startsWith(`${path}/`)) continue;
        const operation = [
          add(to, given),
          remove(path),
          replace(path, given),
          test(path, node),
          copy(path, to),
          move(path, to),
        ][kind];
        patch.push(operation);
        // A move is a removal and then an addition, by its definition.
        if (kind === 5) model = theirs(remove(path));
        model = theirs(kind === 5 ? add(to, node) : operation);
      }
      expect(applyPatch(data, frozen(patch))).toEqual(model);
    }),
    { numRuns: 500 },
  );
});
