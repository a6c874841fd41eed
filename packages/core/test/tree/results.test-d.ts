import { describe, expectTypeOf, test } from 'vitest';
import type { Target } from '../../src';
import { optic, type Path } from '../../src';
import { applyPatch, diff } from '../../src/patch';
import { fromEntries, groupBy, merge, omit, pick, prune } from '../../src/tree';

interface Row {
  id: number;
  done: boolean;
  note?: string;
  owner: { name: string } | null;
}

interface Tree {
  name: string;
  kids: Tree[];
  left?: Tree;
}

interface State {
  page: number;
  meta: { sort: 'name' | 'date'; tmp_a: number; hint?: string };
  rows: Row[];
  byId: Record<string, Row>;
  seen: Map<string, Row>;
  at: Date;
  tree: Tree;
}

declare const state: State;
declare const paths: string[];

describe('pick', () => {
  test('has just the picked keys', () => {
    expectTypeOf(pick(state, ['page', ['meta', 'sort'], 'at'])).toEqualTypeOf<{
      page: number;
      meta: { sort: 'name' | 'date' };
      at: Date;
    }>();
    expectTypeOf(pick(state, ['meta.tmp_*'])).toEqualTypeOf<{ meta: { tmp_a: number } }>();
    expectTypeOf(pick(state, ['meta.sort', 'meta']).meta).toEqualTypeOf<State['meta']>();
    expectTypeOf(pick(state, ['tree.kids[*].name']).tree).toEqualTypeOf<{
      kids: { name: string }[];
    }>();
  });

  test('goes through collections', () => {
    expectTypeOf(pick(state, ['rows[*].id', 'rows[*].note']).rows).toEqualTypeOf<
      { id: number; note?: string }[]
    >();
    expectTypeOf(pick(state, ['rows[done=true].id', 'rows[done=true].done']).rows).toEqualTypeOf<
      { id: number; done: boolean }[]
    >();
    expectTypeOf(pick(state, ['byId.*.id']).byId.k).toEqualTypeOf<{ id: number }>();
    expectTypeOf(pick(state, ['seen.*.id']).seen).toEqualTypeOf<Map<string, { id: number }>>();
  });

  test('makes optional what may not be found', () => {
    expectTypeOf(pick(state, ['meta.hint'])).toEqualTypeOf<{ meta?: { hint?: string } }>();
    expectTypeOf(pick(state, ['rows[*].owner?.name']).rows).toEqualTypeOf<
      { owner?: { name: string } }[]
    >();
    expectTypeOf(pick(state, ['rows[0].id', 'rows[1].done'])).toEqualTypeOf<{
      rows?: ({ id: number } | { done: boolean })[];
    }>();
    expectTypeOf(pick(state, paths).meta?.sort).toEqualTypeOf<'name' | 'date' | undefined>();
    expectTypeOf(pick(state, ['**.id']).page).toEqualTypeOf<number | undefined>();
    const mixed = pick(state, ['page', optic<State>().at('at')]);
    expectTypeOf(mixed.page).toEqualTypeOf<number>();
    expectTypeOf(mixed.at).toEqualTypeOf<Date | undefined>();
    expectTypeOf(pick({} as unknown, ['a.b'])).toBeUnknown();
  });

  test('checks each target', () => {
    pick(state, [] as Target[]);
    pick(state, [] as Path[]);
    // @ts-expect-error: a typo
    pick(state, ['page', 'meta.srot']);
    // @ts-expect-error: an optic on another type
    pick(state, [optic<Row>().at('id')]);
  });
});

test('omit drops each key', () => {
  const left = omit(state, ['page', 'rows[*].id', 'rows[*].owner']);
  expectTypeOf(left).not.toHaveProperty('page');
  expectTypeOf(left.rows).toEqualTypeOf<{ done: boolean; note?: string }[]>();
  expectTypeOf(omit(state, ['rows[0]', 'meta.hint'])).toEqualTypeOf<State>();
  expectTypeOf(omit(state, paths).page).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: a typo
  omit(state, ['pgae']);
});

describe('merge', () => {
  test('keeps the type of the data through a partial update', () => {
    expectTypeOf(merge(state, { meta: { sort: 'date' }, rows: [] })).toEqualTypeOf<State>();
    expectTypeOf(
      merge(state, { page: 2, rows: [], tree: { left: { name: 'a' } } }).page,
    ).toEqualTypeOf<number>();
    expectTypeOf(merge(state, { page: 2, rows: [], meta: { hint: 'a' } })).toExtend<State>();
    expectTypeOf(merge(state, {} as Partial<State>)).toEqualTypeOf<State>();
    expectTypeOf(merge(state, state)).toEqualTypeOf<State>();
    expectTypeOf(merge(state, JSON.parse('{}'))).toEqualTypeOf<State>();
    expectTypeOf(merge(state, {} as unknown)).toBeUnknown();
  });

  test('shows new keys and replaced values', () => {
    const more = { a: { d: 'x' }, c: null };
    expectTypeOf(merge({ a: { b: 1 }, c: 1 }, more)).toEqualTypeOf<{
      a: { b: number; d: string };
      c: null;
    }>();
    expectTypeOf(merge({ a: 1 }, {} as { a?: string; b?: string })).toEqualTypeOf<{
      a: number | string;
      b?: string;
    }>();
    expectTypeOf(merge({} as Record<string, number>, { a: 1 }).other).toEqualTypeOf<number>();
  });

  test('follows the options', () => {
    const wider = { a: 'x', b: 3 };
    expectTypeOf(merge({ a: 1 }, wider, { keys: 'existing' })).toEqualTypeOf<{
      a: string;
    }>();
    expectTypeOf(
      merge({} as { a?: number; c: number }, { a: 5, c: 'x' }, { keys: 'missing' }),
    ).toEqualTypeOf<{ a: number; c: number }>();
    expectTypeOf(merge({ xs: [1] }, { xs: ['a'] }).xs).toEqualTypeOf<string[]>();
    expectTypeOf(merge({ xs: [1] }, { xs: ['a'] }, { arrays: 'concat' }).xs).toEqualTypeOf<
      (number | string)[]
    >();
    // @ts-expect-error: no such mode
    merge({}, {}, { keys: 'new' });
  });
});

test('prune makes optional what it may drop', () => {
  expectTypeOf(prune({ n: 1, xs: [1], o: { n: 1 } })).toEqualTypeOf<{
    n: number;
    xs?: number[];
    o: { n: number };
  }>();
  expectTypeOf(prune(state).tree.name).toEqualTypeOf<string>();
  expectTypeOf(prune({ n: 1 }, (value) => value === 1)).toEqualTypeOf<{ n?: number }>();
});

test('groupBy has a level for each target', () => {
  expectTypeOf(groupBy(state.rows, ['done', 'id'])).toEqualTypeOf<
    Record<string, Record<string, Row[]>>
  >();
  expectTypeOf(groupBy(state.seen, ['note'])).toEqualTypeOf<Record<string, Row[]>>();
  expectTypeOf(groupBy(state.rows, ['done', 'owner.name']).k).toEqualTypeOf<
    Row[] | Record<string, Row[]>
  >();
  groupBy(state.rows, paths);
  // @ts-expect-error: a typo
  groupBy(state.rows, ['dnoe']);
  // @ts-expect-error: a traversal
  groupBy(state.rows, ['owner.*']);
});

test('data built from text is unknown, and a patch keeps the type', () => {
  expectTypeOf(fromEntries(paths.map((path) => [path, 1]))).toBeUnknown();
  expectTypeOf(applyPatch(state, diff(state, state))).toEqualTypeOf<State>();
});

test('a recursive JSON type goes through each function', () => {
  type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
  const json = {} as Json;
  expectTypeOf(merge(json, json)).not.toBeAny();
  expectTypeOf(merge(json, { a: [1] }, { arrays: 'merge' })).not.toBeAny();
  expectTypeOf(pick(json, ['a.b', '**.c'])).not.toBeAny();
  expectTypeOf(omit(json, paths)).not.toBeAny();
  expectTypeOf(prune(json)).not.toBeAny();
});
