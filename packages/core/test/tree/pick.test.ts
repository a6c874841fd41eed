import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  absent,
  allOf,
  createOperations,
  entries,
  getter,
  optic,
  remove,
  when,
  withDefault,
} from '../../src';
import { omit, pick, unknownPaths } from '../../src/tree';
import { codeOf, errorOf, frozen } from '../expectations';
import { Bag, operations, Row, shown, Table } from './containers';
import { jsonWith } from './documents';

const shop = frozen({
  page: 1,
  meta: { sort: 'name', tmp_a: 1, tmp_b: 2 },
  rows: [
    { id: 1, ok: true, note: 'x' },
    { id: 2, ok: false },
    { id: 3, ok: true },
  ],
});

const data = jsonWith(['a', 'b']);
const targets = fc.array(
  fc.constantFrom('a', 'b.a', '*.a', '[0]', '[-1].b', 'a[1:]', '**.b', '[a=1]'),
);

describe('pick', () => {
  it.each([
    [['page', 'meta.sort'], { page: 1, meta: { sort: 'name' } }],
    [['rows[*].id'], { rows: [{ id: 1 }, { id: 2 }, { id: 3 }] }],
    [['rows[ok=true].id'], { rows: [{ id: 1 }, { id: 3 }] }],
    [['rows[2].id', ['rows', '0', 'note']], { rows: [{ note: 'x' }, { id: 3 }] }],
    [['rows[-1].id'], { rows: [{ id: 3 }] }],
    [['meta.tmp_*'], { meta: { tmp_a: 1, tmp_b: 2 } }],
    [['**.note'], { rows: [{ note: 'x' }] }],
    [['*.sort'], { meta: { sort: 'name' } }],
    [['meta.nope', 'nope.deep', 'page.deep', 'rows[9]'], {}],
    [[], {}],
  ])('%j', (picks, expected) => expect(pick(shop, picks)).toStrictEqual(expected));

  it('keeps a list that has no match, and the position of a row that lacks the key', () => {
    expect(pick({ rows: [], n: 1 }, ['rows[*].id'])).toEqual({ rows: [] });
    expect(pick(shop, ['rows[id=9]'])).toEqual({ rows: [] });
    expect(pick(shop, ['rows[*].note'])).toEqual({ rows: [{ note: 'x' }, {}, {}] });
    expect(pick([1, null, { id: 1 }], ['[*].id'])).toEqual([{ id: 1 }]);
  });

  it('shares what it keeps whole, and returns the data when that is everything', () => {
    expect(pick(shop, ['meta.sort', 'meta']).meta).toBe(shop.meta);
    expect(pick(shop, ['page', 'meta.*', 'rows[*].*'])).toBe(shop);
    expect(pick(shop, [''])).toBe(shop);
  });

  it('keeps the order of the data, and keys that hold undefined', () => {
    expect(Object.keys(pick({ a: undefined, b: 1, c: 2 }, ['c', 'a']))).toEqual(['a', 'c']);
  });

  it('lets nothing through that was not picked', () => {
    const secret = Symbol('secret');
    class User {
      name = 'Ada';
      hash = 'x';
      [secret] = 1;
      get initial() {
        return this.name[0];
      }
    }
    expect(pick(new User(), ['initial', 'name'])).toStrictEqual({ name: 'Ada', initial: 'A' });
    expect(Reflect.ownKeys(pick({ a: 1, [secret]: 2 }, ['a']))).toEqual(['a']);
    expect(pick({ a: 1, [secret]: 2 }, [[secret]])).toStrictEqual({ [secret]: 2 });
    expect(pick(Object.assign([], { 3: 'a', 5: 'b' }), ['[5]'])).toStrictEqual(['b']);
    expect(pick('text', ['length'])).toEqual({});
  });

  it('keeps a null prototype', () => {
    const bare = Object.assign(Object.create(null), { a: 1, b: 2 });
    expect(Object.getPrototypeOf(pick(bare, ['a']))).toBe(null);
  });

  it('takes optics whose foci have keys', () => {
    const big = optic()
      .at('rows[*].id')
      .compose(when((id) => id > 2));
    expect(pick(shop, [big])).toEqual({ rows: [{}, {}, { id: 3 }] });
    expect(pick(shop, [optic().at('page').compose(withDefault(0))])).toEqual({ page: 1 });
    expect(codeOf(() => pick(shop, [getter((s) => s.page)]))).toBe('kind');
    expect(codeOf(() => pick(shop, ['rows.length']))).toBe('out-of-range');
  });

  it('enters Maps, Sets and custom collections', () => {
    const map = new Map([
      [7, { a: 1, b: 2 }],
      [8, {}],
    ]);
    expect(pick(map, ['7.a'])).toEqual(new Map([[7, { a: 1 }]]));
    expect(pick(new Set([{ a: 1 }, { a: 2 }]), ['[a=2]'])).toEqual(new Set([{ a: 2 }]));
    const table = new Table({ xs: new Row([{ a: 1, b: 2 }]), n: 1 });
    expect(shown(pick(table, ['xs[*].a'], { operations }))).toEqual({
      Table: { xs: { Row: [{ a: 1 }] } },
    });
    expect(codeOf(() => pick(table, ['n']))).toBe('unsupported');
  });

  it('finds a key that the container compares by value', () => {
    const lower = (key) => key.toLowerCase();
    const caseless = createOperations([
      {
        is: (value) => value instanceof Headers,
        get: (headers, name) => headers.get(name) ?? absent,
        entries: (headers) => headers.entries(),
        write(headers, changes) {
          const copy = new Headers(headers);
          for (const [name] of changes) copy.delete(name);
          return copy;
        },
        keyMap() {
          const map = new Map();
          return {
            has: (key) => map.has(lower(key)),
            get: (key) => map.get(lower(key)),
            set: (key, value) => map.set(lower(key), value),
            values: () => map.values(),
          };
        },
      },
    ]);
    const headers = new Headers({ etag: 'v2', age: '1' });
    expect([...pick(headers, ['ETag'], { operations: caseless })]).toEqual([['etag', 'v2']]);
    expect(unknownPaths(headers, ['ETag'], { operations: caseless })).toEqual(['age']);
  });

  it('keeps exactly the leaves that lie under a focus', () => {
    const leaves = (value) => entries(value, '**').filter(([, leaf]) => Object(leaf) !== leaf);
    fc.assert(
      fc.property(
        data.filter((value) => Object(value) === value),
        targets,
        (value, picks) => {
          const foci = picks.flatMap((target) => entries(value, target)).map(([keys]) => keys);
          const wanted = leaves(value).filter(([keys]) =>
            foci.some((focus) => focus.every((key, at) => key === keys[at])),
          );
          const picked = leaves(pick(frozen(value), picks));
          expect(picked.map(([, leaf]) => leaf)).toEqual(wanted.map(([, leaf]) => leaf));
        },
      ),
      { numRuns: 500 },
    );
  });
});

describe('omit', () => {
  it('finds every target before it deletes', () => {
    expect(omit({ xs: [7, 8, 9] }, ['xs[0]', 'xs[1]'])).toEqual({ xs: [9] });
    expect(omit({ xs: [7, 8, 9] }, ['xs[2]', 'xs[-1]', 'xs.2'])).toEqual({ xs: [7, 8] });
    expect(omit(shop, ['rows[*].ok', 'rows[ok=true]']).rows).toEqual([{ id: 2 }]);
  });

  it('shares the rest, and returns the data when nothing is found', () => {
    const result = omit(shop, ['meta.tmp_*']);
    expect(result.meta).toEqual({ sort: 'name' });
    expect(result.rows).toBe(shop.rows);
    expect(omit(shop, ['a.b', 'page.c', 'rows[7]', '**.z'])).toBe(shop);
  });

  it('refuses the root and read-only optics', () => {
    expect(codeOf(() => omit(shop, ['']))).toBe('kind');
    expect(codeOf(() => omit(shop, [getter((s) => s.page)]))).toBe('kind');
  });

  it('enters Maps, Sets and custom collections', () => {
    expect(omit(new Map([['s', new Set([1, 2])]]), [['s', 1]])).toEqual(
      new Map([['s', new Set([2])]]),
    );
    const table = new Table({ xs: new Row([1, 2, 3]), tags: new Bag(['a', 'b']) });
    expect(shown(omit(table, ['xs[0]', 'xs[1]', 'tags.a'], { operations }))).toEqual({
      Table: { xs: { Row: [3] }, tags: { Bag: ['b'] } },
    });
  });

  it('takes more targets than a call has room for arguments', () => {
    const list = Array.from({ length: 200_000 }, (_, index) => index);
    expect(
      omit(
        list,
        list.slice(1).map((index) => [index]),
      ),
    ).toEqual([0]);
  });

  it('agrees with remove through allOf', () => {
    fc.assert(
      fc.property(data, targets, (value, drops) => {
        expect(omit(frozen(value), drops)).toEqual(remove(value, allOf(...drops)));
      }),
    );
  });
});

it.each([pick, omit])('$name says that it takes an array, and names a bad target', (act) => {
  expect(errorOf(() => act(shop, 'page')).message).toContain('an array of targets, found string');
  expect(errorOf(() => act(shop, ['page', 'a..b']))).toMatchObject({
    code: 'syntax',
    path: 'a..b',
  });
});
