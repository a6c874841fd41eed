import { pipe } from 'fp-ts/function';
import type { Dispatch, SetStateAction } from 'react';
import { expectTypeOf, test } from 'vitest';
import {
  assoc,
  compose,
  fieldAt,
  find,
  findOrAppend,
  first,
  get,
  getAll,
  getOr,
  getter,
  has,
  insert,
  type Lens,
  modify,
  move,
  moveOnto,
  optic,
  type PathTo,
  remove,
  rename,
  set,
  swap,
  transform,
} from '../../src';

interface Row {
  id: number;
  open: boolean;
}
interface User {
  name: string;
  age: number;
}
interface Data {
  title: string;
  user: User;
  guest?: User;
  team: { lead: User };
  rows: Row[];
}
declare const data: Data;
declare const rows: Row[];
declare const setData: Dispatch<SetStateAction<Data>>;

test('a list of a type parameter', () => {
  const edits = <T>(xs: T[], x: T, i: number, j: number): T[][] => [
    move(xs, `${i}`, `${j}`),
    move(xs, [i], [j]),
    moveOnto(xs, `${i}`, `${j}`),
    swap(xs, `${i}`, `${j}`),
    insert(xs, `${i}`, x),
    set(xs, '[+]', x),
    remove(xs, `${i}`),
    pipe(xs, move(`${i}`, `${j}`)),
  ];
  const reorder = <T>(xs: T[], i: number, j: number) => move(xs, `${i}`, `${j}`);
  expectTypeOf(reorder(rows, 0, 1)).toEqualTypeOf<Row[]>();
  expectTypeOf(edits).toBeFunction();

  <T, U>(lists: { from: T[]; to: U[] }) =>
    // @ts-expect-error: a T is no U
    move(lists, 'from[0]', 'to[0]');
});

test('a last key that is a type parameter', () => {
  <K extends keyof Data>(k: K, v: Data[K]) => {
    setData(set(k, v));
    setData(set([k], v));
    setData(modify(k, (old) => old ?? v));
    const values: Data[K][] = [get(data, k), get(data, [k])];
    const results: Data[] = [set(data, k, v), set(data, [k], v), modify(data, k, () => v)];
    // @ts-expect-error: not every key holds a string
    set(data, k, 'text');
    // @ts-expect-error: nor through a setter
    setData(set(k, 'text'));
    // @ts-expect-error: these are not a user's keys
    set(data, `user.${k}`, v);
    return [values, results];
  };
  <K extends keyof User>(k: K, v: User[K]) => {
    setData(set(`user.${k}`, v));
    setData(set(`team.lead.${k}`, v));
    setData(set(['team', 'lead', k], v));
    const sure: User[K] = get(data, `user.${k}`);
    // @ts-expect-error: there may be no guest
    const unsure: User[K] = get(data, `guest.${k}`);
    // @ts-expect-error: a typo before the key
    set(data, `usre.${k}`, v);
    return [sure, unsure];
  };
  <K extends keyof Row>(i: number, k: K, v: Row[K]) => {
    setData(set(`rows.${i}?.${k}`, v));
    setData(set(`rows[id=${i}].${k}`, v));
    // @ts-expect-error: many matches
    get(data, `rows[*].${k}`);
  };
  const read = <K extends keyof User>(k: K) => get(data, `user.${k}`);
  expectTypeOf(read('age')).toEqualTypeOf<number>();
});

test('a type parameter for a key that would be syntax needs a key array', () => {
  type Files = { 'a.txt': string; size: number };
  <K extends keyof Files>(files: Files, k: K, v: Files[K]) => {
    set(files, [k], v);
    // @ts-expect-error: a.txt is two keys
    set(files, k, v);
  };
});

test('data that is a type parameter is read by its constraint', () => {
  class Store {
    state = { n: 0, tags: ['a'] };
    read() {
      return get(this, 'state.n');
    }
    uses() {
      const next: number = get(this, 'state.n') + 1;
      const tags: string[] = getAll(this, 'state.tags[*]');
      const nth: string | undefined = get(this, `state.tags[${next}]`);
      const head: string = getOr(this, 'state.tags[0]', '');
      // @ts-expect-error: a typo
      get(this, 'state.m');
      // @ts-expect-error: many matches
      get(this, 'state.tags[*]');
      // @ts-expect-error: there may be no tag
      const sure: string = first(this, 'state.tags[*]');
      return [next, tags, nth, head, sure, has(this, 'state')];
    }
  }
  expectTypeOf(new Store().read()).toEqualTypeOf<number>();

  const nameOf = <T extends { user: User }>(item: T): string => get(item, 'user.name');
  expectTypeOf(nameOf).toBeFunction();
  // @ts-expect-error: nothing is known of T
  <T>(item: T) => get(item, 'user.name');
  // @ts-expect-error: T may have a narrower name
  <T extends User>(item: T) => set(item, 'name', 'Ada');
});

test("the type that is expected of a result is not taken for the data's", () => {
  const more: (Row & { n: number })[] = rows.map(assoc('n', 1));
  const one: Row & { n: number } = pipe(rows[0], assoc('n', 1));
  const ones: (Row & { id: 1 })[] = rows.map(transform('id', () => 1 as const));
  const keyed: { key: number }[] = rows.map(rename('id', 'key'));
  // @ts-expect-error: n is a number
  const wrong: (Row & { n: string })[] = rows.map(assoc('n', 1));
  expectTypeOf([more, one, ones, keyed, wrong]).toBeArray();
});

test('find takes its type from an annotated predicate', () => {
  const isOpen = find((row: Row) => row.open);
  expectTypeOf(get(rows, isOpen)).toEqualTypeOf<Row | undefined>();
  expectTypeOf(get(new Map<string, Row>(), isOpen)).toEqualTypeOf<Row | undefined>();
  expectTypeOf(set(rows, isOpen, rows[0])).toEqualTypeOf<Row[]>();
  expectTypeOf(get(data, optic<Data>().at('rows').compose(isOpen).at('id'))).toEqualTypeOf<
    number | undefined
  >();
  const isText = findOrAppend((cell: string | number) => typeof cell === 'string');
  expectTypeOf(get([1, 'a'], isText)).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: these are no rows
  get([1, 2], isOpen);
});

test('compose takes paths', () => {
  expectTypeOf(getAll(data, compose('user', 'name'))).toEqualTypeOf<string[]>();
  expectTypeOf(get(data, compose('team', ['lead'], 'age'))).toEqualTypeOf<number>();
  expectTypeOf(getAll(data, compose('rows[*]', optic<Row>().at('id')))).toEqualTypeOf<number[]>();
  expectTypeOf(set(data, compose('user', 'age'), 1)).toEqualTypeOf<Data>();
  expectTypeOf(compose(optic<Data>().at('user'), 'age')).toEqualTypeOf<Lens<Data, number>>();
  // @ts-expect-error: a typo
  getAll(data, compose('user', 'nmae'));
  // @ts-expect-error: many matches
  get(data, compose('rows[*]', 'id'));
  // @ts-expect-error: an age is a number
  set(data, compose('user', 'age'), 'old');
});

test('one field serves plain, optional and nullable strings', () => {
  function field<S, P extends string>(values: S, name: PathTo<S, P, string, null>): S {
    const text: string | undefined = get(values, fieldAt(name, ''));
    // @ts-expect-error: a read could give null
    fieldAt(name);
    // @ts-expect-error: not every such field takes null
    set(values, fieldAt(name, ''), null);
    return set(values, fieldAt(name, ''), text ?? '');
  }
  type Form = { a: string; b?: string; c: string | null; d?: string | null; n: number | null };
  (form: Form & { none: null }) => {
    field(form, 'a');
    field(form, 'b');
    field(form, 'c');
    field(form, 'd');
    // @ts-expect-error: a number
    field(form, 'n');
    // @ts-expect-error: only null
    field(form, 'none');
  };
});

test('a field array', () => {
  function list<S, P extends string, Item>(values: S, name: PathTo<S, P, Item[]>, item: Item): S[] {
    const items = fieldAt(name);
    return [
      modify(values, items, (all) => insert(all, '[+]', item)),
      modify(values, items, (all) => move(all, '[0]', '[1]')),
      modify(values, items, (all) => remove(all, '[0]')),
    ];
  }
  expectTypeOf(list(data, 'rows', rows[0])).toEqualTypeOf<Data[]>();
  // @ts-expect-error: these are no rows
  list(data, 'rows', 'text');
});

test('data that is text is not taken for a path', () => {
  const length = getter((text: string) => text.length);
  const lengthOf = <T extends string>(text: T): number => get(text, length);
  const signed = getter((sign: string) => (n: number) => (sign === 'minus' ? -n : n));
  expectTypeOf([1].map(get('minus', signed))).toEqualTypeOf<number[]>();
  expectTypeOf(lengthOf('abc')).toEqualTypeOf<number>();
});

test('the type that is expected of a write types a literal that is its data', () => {
  type Shape = { kind: 'circle' | 'square'; size: number };
  const shape: Shape = set({ kind: 'circle', size: 1 }, 'size', 2);
  expectTypeOf(shape).toEqualTypeOf<Shape>();
});

test('data may be of a condition on a type parameter', () => {
  type Given<T> = Exclude<T, null>;
  const reset = <T>(value: Given<T>, count: Lens<Given<T>, number>) => set(value, count, 0);
  expectTypeOf(reset<Row | null>(rows[0], optic<Row>().at('id'))).toEqualTypeOf<Row>();
});
