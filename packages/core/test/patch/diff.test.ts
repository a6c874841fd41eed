import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { modify, set } from '../../src';
import { applyPatch, diff } from '../../src/patch';
import { frozen } from '../expectations';
import { operations, Row, shown, Table } from '../tree/containers';
import { anyJson, awkwardJson } from '../tree/documents';

const stored = (value) => JSON.parse(JSON.stringify(value));
const brief = (patch) => patch.map(({ op, path }) => `${op} ${path}`);
const rows = (length) => Array.from({ length }, (_, id) => ({ id, tags: [id % 3] }));

it('writes plain RFC 6902', () => {
  expect(
    diff({ a: 1, 'b/~': 2, xs: [{ q: 1 }] }, { a: [], xs: [{ q: 5 }, 7], c: null }),
  ).toStrictEqual([
    { op: 'replace', path: '/a', value: [] },
    { op: 'remove', path: '/b~1~0' },
    { op: 'replace', path: '/xs/0/q', value: 5 },
    { op: 'add', path: '/xs/1', value: 7 },
    { op: 'add', path: '/c', value: null },
  ]);
  expect(diff([], {})).toEqual([{ op: 'replace', path: '', value: {} }]);
  expect(diff({ a: NaN, d: new Date(1), b: [{}] }, { b: [{}], d: new Date(1), a: NaN })).toEqual(
    [],
  );
  expect(brief(diff([0, new Date(1)], [-0, new Date(2)]))).toEqual(['replace /0', 'replace /1']);
});

it('turns any JSON into any other, also after being stored', () => {
  fc.assert(
    fc.property(anyJson, anyJson, (a, b) => {
      const patch = diff(frozen(a), frozen(b));
      expect(applyPatch(a, patch)).toEqual(b);
      expect(applyPatch(stored(a), stored(patch))).toEqual(stored(b));
      expect(diff(a, structuredClone(a))).toEqual([]);
    }),
    { numRuns: runs(1000) },
  );
});

it('gives patches that fast-json-patch applies', () => {
  fc.assert(
    fc.property(awkwardJson, awkwardJson, (a, b) => {
      const patch = stored(diff({ root: a }, { root: b }));
      expect(jsonPatch.applyPatch(stored({ root: a }), patch, true).newDocument).toEqual({
        root: b,
      });
    }),
    { numRuns: runs(1000) },
  );
});

it.each([
  [{ a: 1 }, { a: undefined }],
  [{ a: undefined }, { a: 1 }],
  [{ a: undefined }, { b: undefined }],
  [
    [1, undefined],
    [undefined, 1, undefined],
  ],
  [[], Array(2)],
])('sees undefined as JSON does, from %j to %j', (a, b) => {
  const patch = stored(diff(a, b));
  expect(applyPatch(stored(a), patch)).toEqual(stored(b));
  expect(stored(applyPatch(a, patch))).toEqual(stored(b));
});

describe('in a list', () => {
  it('takes one operation for one insertion or removal, whether or not the rest is shared', () => {
    fc.assert(
      fc.property(
        fc.array(anyJson),
        anyJson,
        fc.nat(),
        fc.boolean(),
        (list, extra, random, clone) => {
          const longer = clone ? structuredClone(list) : [...list];
          longer.splice(random % (list.length + 1), 0, extra);
          expect(diff(list, longer).map(({ op }) => op)).toEqual(['add']);
          expect(diff(longer, list).map(({ op }) => op)).toEqual(['remove']);
        },
      ),
      { numRuns: 500 },
    );
  });

  it.each([(list) => [...list], structuredClone])('finds scattered edits in a long one', (copy) => {
    const before = rows(20_000);
    const after = copy(before);
    for (let at = 19_900; at > 0; at -= 100) {
      after.splice(at + 60, 0, 'new');
      after[at + 30] = { ...after[at + 30], id: -1 };
      after.splice(at, 1);
    }
    const patch = diff(before, after);
    expect(patch).toHaveLength(3 * 199);
    expect(applyPatch(before, patch)).toEqual(after);
  });

  it('finds edits among repeated values, and past a long new run', () => {
    const digits = fc.sample(fc.constantFrom(0, 1, 2, 3, 4, 5, 6, 7), 20_000);
    const thinned = digits.filter((_, at) => at % 100);
    expect(diff(digits, thinned)).toHaveLength(200);
    const padded = [...Array(500).fill('new'), ...thinned];
    expect(diff(digits, padded).length).toBeLessThanOrEqual(700);
    expect(applyPatch(digits, diff(digits, padded))).toEqual(padded);
  });

  it('gives a moved element with no id two operations, and edits in place one each', () => {
    const list = rows(1000);
    const rotated = [...list.slice(1), list[0]];
    expect(brief(diff(list, rotated, { key: false }))).toEqual(['remove /0', 'add /999']);
    expect(brief(diff([0, 1, 0, 0], [1, 0, 0, 1]))).toHaveLength(2);
    expect(brief(diff([1, 2, 3, 4], [1, 8, 9, 4]))).toEqual(['replace /1', 'replace /2']);
    expect(brief(diff([1, 2, 3], [1]))).toEqual(['remove /2', 'remove /1']);
  });

  it('is right for any two long ones', () => {
    const list = fc
      .integer({ min: 1, max: 300 })
      .chain((max) => fc.array(fc.nat(max), { maxLength: 400, size: 'max' }));
    fc.assert(
      fc.property(list, list, (a, b) => {
        const patch = diff(a, b);
        expect(applyPatch(a, patch)).toEqual(b);
        expect(patch.length).toBeLessThanOrEqual(Math.max(a.length, b.length));
      }),
    );
  });
});

it('never looks inside what both sides share', () => {
  const sealed = () => ({
    get inside() {
      throw new Error('entered a shared subtree');
    },
  });
  const before = {
    big: sealed(),
    rows: [0, 1, 2].map((n) => ({ n, deep: { big: sealed() } })),
    xs: [sealed(), sealed()],
  };
  expect(brief(diff(before, set(before, 'rows[1].deep.k', 1)))).toEqual(['add /rows/1/deep/k']);
  expect(
    diff(
      before,
      modify(before, 'rows[*].n', (n) => n + 10),
    ),
  ).toHaveLength(3);
  expect(diff(before, set(before, 'rows[*].deep.k', 1))).toHaveLength(3);
  expect(brief(diff(before, { ...before, xs: [1, ...before.xs, 2] }))).toEqual([
    'add /xs/0',
    'add /xs/3',
  ]);
});

describe('in other collections', () => {
  it('goes by key in a Map and by position in a Set', () => {
    const before = new Map([
      [7, new Set(['a', 'b'])],
      ['k', 1],
    ]);
    const after = new Map([
      [7, new Set(['b', 'c'])],
      ['j', 1],
    ]);
    const patch = diff(before, after);
    expect(brief(patch)).toEqual(['remove /7/0', 'add /7/1', 'remove /k', 'add /j']);
    expect(applyPatch(before, stored(patch))).toEqual(after);
  });

  it('replaces a Map whole when no pointer reaches a changed key', () => {
    const key = {};
    const before = {
      m: new Map([
        [key, { n: 1 }],
        ['a', 1],
      ]),
    };
    for (const keys of [
      ['m', key, 'n'],
      ['m', 8],
    ]) {
      const after = set(set(before, 'm.a', 2), keys, 2);
      expect(diff(before, after)).toEqual([{ op: 'replace', path: '/m', value: after.m }]);
    }
    expect(brief(diff(before, set(before, 'm.a', 2)))).toEqual(['replace /m/a']);
  });

  it('replaces a collection whose class changed', () => {
    const after = new (class extends Map {})();
    expect(diff(new Map(), after)).toEqual([{ op: 'replace', path: '', value: after }]);
  });

  it('enters custom ones', () => {
    const before = new Table({ xs: new Row([1, 2, 3]) });
    const after = new Table({ xs: new Row([1, 3]), n: 1 });
    const patch = diff(before, after, { operations });
    expect(brief(patch)).toEqual(['remove /xs/1', 'add /n']);
    expect(shown(applyPatch(before, patch, { operations }))).toEqual(shown(after));
  });
});
