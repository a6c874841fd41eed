import { pipe } from 'fp-ts/function';
import type { FeatureCollection, Point, Polygon, Position } from 'geojson';
import type { Draft } from 'immer';
import type { Dispatch, SetStateAction } from 'react';
import { expectTypeOf, test } from 'vitest';
import {
  assoc,
  batch,
  fieldAt,
  get,
  getAll,
  insert,
  modify,
  modifyAsync,
  move,
  mutate,
  type Optional,
  optic,
  type Paths,
  type PathTo,
  reduce,
  remove,
  set,
  transform,
  unchecked,
  upsert,
} from '../../src';
import { merge, omit, pick } from '../../src/tree';

type Shape = { kind: 'circle'; size: number } | { kind: 'square'; size: number };
interface Board {
  title: string;
  note?: string;
  tags: ('a' | 'b')[];
  gaps: (number | null)[];
  shapes: Shape[];
  cols: { id: string; cards: { id: number; done: boolean }[] }[];
  spare?: { id: number; done: boolean };
}
declare const board: Board;
declare const setBoard: Dispatch<SetStateAction<Board>>;
const dynamic = unchecked('title');

test('filters with several conditions, @ and [?]', () => {
  expectTypeOf(getAll(board, 'shapes[kind=circle && size>1].kind')).toEqualTypeOf<'circle'[]>();
  expectTypeOf(getAll(board, 'shapes[kind=circle || size>1]')).toEqualTypeOf<Shape[]>();
  expectTypeOf(getAll(board, 'gaps[@!=null]')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(board, 'gaps[*][?]')).toEqualTypeOf<number[]>();
  expectTypeOf(get(board, 'note[?]')).toEqualTypeOf<string | undefined>();
  expectTypeOf(optic<Board>().at('note[?]')).toEqualTypeOf<Optional<Board, string>>();
  expectTypeOf(pick(board, ['note[?]'])).toEqualTypeOf<{ note?: string }>();
  modify(board, 'note[?]', (note) => note.trim());
  set(board, 'tags[@=a]', 'b');
  // @ts-expect-error: a typo in any condition
  getAll(board, 'shapes[kind=circle || sise>1]');
  // @ts-expect-error: no such tag
  getAll(board, 'tags[@=c]');
});

test('insert and move check the value against the list', () => {
  expectTypeOf(
    insert(board, 'shapes[kind=circle]', { kind: 'square', size: 1 }),
  ).toEqualTypeOf<Board>();
  expectTypeOf(move(board, 'cols[*].cards[id=7]', 'cols[id=done].cards[0]')).toEqualTypeOf<Board>();
  expectTypeOf(
    pipe(board, insert('tags[0]', 'a'), move('spare[?]', 'cols[0]!.cards[+]')),
  ).toEqualTypeOf<Board>();
  expectTypeOf(move('tags[0]', 'tags[1]')(insert('tags[+]', 'b')(board))).toEqualTypeOf<Board>();
  move(board, optic<Board>().at('tags[0]'), optic<Board>().at('tags[1]'));
  move(board, dynamic, dynamic);
  move(board, ['cols', 0, 'cards', 1], 'spare');
  insert(board, dynamic, 1);
  // @ts-expect-error: not a tag
  insert(board, 'tags[0]', 'c');
  // @ts-expect-error: a tuple
  insert([1] as [number], '[0]', 2);
  // @ts-expect-error: an element may be undefined
  move({ a: [1, undefined], b: [1] }, 'a[*]', 'b[+]');
  // @ts-expect-error: not a list
  insert(board, 'title', 'x');
  // @ts-expect-error: a card is no column
  move(board, 'cols[0].cards[0]', 'cols[1]');
  // @ts-expect-error: nor later
  move('cols[0].cards[0]', 'cols[1]')(board);
});

test("the writers of batch and mutate know the data's type", () => {
  const kept = batch([set('title', 'x')]);
  const next = batch(board, [
    modify('title', (title) => title.trim()),
    remove('cols[*].cards[done=true]'),
    insert('tags[0]', 'a'),
    batch([move('tags[0]', 'tags[1]'), upsert('note', (note = '') => note.trim())]),
    (same) => ({ ...same, title: same.title }),
    kept,
  ]);
  expectTypeOf(next).toEqualTypeOf<Board>();
  expectTypeOf(kept(board)).toEqualTypeOf<Board>();
  setBoard(batch([set('title', 'x'), modify('cols[*].id', (id) => id.trim())]));
  mutate(
    board,
    modify('title', (title) => title.trim()),
  );
  mutate(board as Draft<Board>, [set('tags[0]', 'a'), remove('note'), kept]);
  // @ts-expect-error: a typo
  batch(board, [set('titel', 'x')]);
  // @ts-expect-error: a wrong value
  setBoard(batch([set('title', 1)]));
  // @ts-expect-error: a typo
  mutate(board, set('titel', 'x'));
  // @ts-expect-error: a read
  mutate(board, get('title'));
});

class Money {
  constructor(private readonly cents: number) {}
  times(n: number): Money {
    return new Money(this.cents * n);
  }
}

test('a pipe turns a reply into a model', () => {
  const reply = { createdAt: '', secret: '', items: [{ price: 1, qty: 2 }] };
  const order = pipe(
    reply,
    transform('createdAt', (text) => new Date(text)),
    transform('items[*].price', (cents) => new Money(cents)),
    assoc('items[*].total', 0),
    omit(['secret']),
    merge({ paid: false }),
  );
  expectTypeOf(order).toEqualTypeOf<{
    createdAt: Date;
    items: { price: Money; qty: number; total: number }[];
    paid: boolean;
  }>();
  expectTypeOf(pipe(order, pick(['paid']))).toEqualTypeOf<{ paid: boolean }>();
  expectTypeOf(omit(['items', 'secret'])(reply)).toEqualTypeOf<{ createdAt: string }>();
  expectTypeOf(merge({ n: 1 })({ a: '' })).toEqualTypeOf<{ a: string; n: number }>();
  expectTypeOf(
    assoc('b', 1)(transform('a', (text: string) => text.length)({ a: '' })),
  ).toEqualTypeOf<{ a: number; b: number }>();
  // @ts-expect-error: a typo
  pipe(reply, omit(['secert']));
  // @ts-expect-error: nor later
  pick(['secert'])(reply);
});

test('a new type replaces the old only where the path is sure to reach', () => {
  const date = () => new Date();
  const one = <T>() => ({}) as { x: T };
  expectTypeOf(transform(one<number[]>(), 'x[0]', date).x).toEqualTypeOf<(number | Date)[]>();
  expectTypeOf(transform(one<readonly number[]>(), 'x[*]', date).x).toEqualTypeOf<
    readonly Date[]
  >();
  expectTypeOf(transform(one<number[]>(), 'x[1:]', date).x).toEqualTypeOf<(number | Date)[]>();
  expectTypeOf(transform(one<number[]>(), 'x[@=1]', date).x).toEqualTypeOf<(number | Date)[]>();
  expectTypeOf(transform(one<readonly [number, string]>(), ['x', 0], date).x).toEqualTypeOf<
    readonly [Date, string]
  >();
  expectTypeOf(transform(one<Record<string, number>>(), 'x.k', date).x).toEqualTypeOf<{
    [key: string]: number | Date;
  }>();
  expectTypeOf(transform(one<Record<string, number>>(), 'x.*', date).x).toEqualTypeOf<{
    [key: string]: Date;
  }>();
  expectTypeOf(transform(one<Map<string, number>>(), 'x.k', date).x).toEqualTypeOf<
    Map<string, number | Date>
  >();
  expectTypeOf(transform(one<{ ab: 1; b: 2 }>(), 'x.a*', date).x).toEqualTypeOf<{
    ab: 1 | Date;
    b: 2;
  }>();
  expectTypeOf(transform(one<{ readonly a?: 1 } | null>(), 'x.a', date).x).toEqualTypeOf<{
    readonly a?: Date;
  } | null>();
  expectTypeOf(transform(one<1 | null>(), 'x[?]', date).x).toEqualTypeOf<Date | null>();
  expectTypeOf(transform(board, 'shapes[kind=circle].size', date).shapes).toEqualTypeOf<
    ({ kind: 'circle'; size: Date } | { kind: 'square'; size: number })[]
  >();
  expectTypeOf(assoc(one<{ readonly a?: 1 }>(), 'x.a', date()).x).toEqualTypeOf<{
    readonly a: Date;
  }>();
  expectTypeOf(assoc(one<{ a: 1 } | null>(), 'x.b', date()).x).toEqualTypeOf<
    { a: 1; b: Date } | { b: Date }
  >();
  expectTypeOf(assoc(one<number[]>(), 'x[+]', date()).x).toEqualTypeOf<(number | Date)[]>();
  expectTypeOf(assoc(one<[1]>(), 'x[+]', date()).x).toEqualTypeOf<[1, Date]>();
  expectTypeOf(assoc(one<[1, 2?]>(), 'x[+]', date()).x).toEqualTypeOf<
    (1 | 2 | Date | undefined)[]
  >();
  expectTypeOf(assoc(one<1>(), 'n', 0)).toEqualTypeOf<{ x: 1; n: number }>();
  expectTypeOf(pick(one<1 | null>(), ['x[?]'])).toEqualTypeOf<{ x?: 1 | null }>();
  expectTypeOf(transform(board, dynamic, date)).toBeUnknown();
  // @ts-expect-error: only the last key may be new
  assoc(board, 'titel.x', 1);
  // @ts-expect-error: a string has no keys
  assoc(board, 'title.x', 1);
});

test('a generic field reads and writes its name', () => {
  interface Props<S, P extends string> {
    values: S;
    name: PathTo<S, P, string>;
  }
  function field<S, P extends string>({ values, name }: Props<S, P>) {
    const text: string = name;
    expectTypeOf(fieldAt(name)).toEqualTypeOf<Optional<S, string>>();
    return [text, get(values, fieldAt(name))?.trim(), set(values, fieldAt(name), '') satisfies S];
  }
  field({ values: board, name: 'cols[0].id' });
  field({ values: board, name: 'note' });
  // @ts-expect-error: a number
  field({ values: board, name: 'cols[0].cards[0].id' });
  // @ts-expect-error: not every string
  field({ values: board, name: 'tags[0]' });
  // @ts-expect-error: a traversal
  field({ values: board, name: 'cols[*].id' });
  // @ts-expect-error: a typo
  field({ values: board, name: 'titel' });
  // @ts-expect-error: one of the two is no string
  field({ values: board, name: 'title' as 'title' | 'tags' });
});

test('Paths lists the places of a row', () => {
  interface Row {
    id: number;
    at: Date;
    'a.b': string;
    owner?: { name: string; boss: Row };
    tags: string[];
  }
  expectTypeOf<Paths<Row, unknown, 1>>().toEqualTypeOf<
    'id' | 'at' | '["a.b"]' | 'owner' | 'tags'
  >();
  expectTypeOf<Paths<Row, string, 2>>().toEqualTypeOf<
    '["a.b"]' | 'owner.name' | `tags[${number}]`
  >();
  const columns: Paths<Row>[] = ['id', 'owner.boss.owner.name', 'tags[0]'];
  columns.map((column) => get({} as Row, column));
  // @ts-expect-error: five segments
  columns.push('owner.boss.owner.boss.id');
});

enum Stage {
  Open = 'open',
  Shut = 'shut',
}
enum Level {
  Low,
  High,
}

test('enums as keys and as filter values', () => {
  const s = {} as {
    by: Record<Stage, { n: number }>;
    levels: Record<Level, string>;
    map: Map<Stage, number>;
    rows: ({ stage: Stage.Open; level: Level } | { stage: Stage.Shut })[];
  };
  expectTypeOf(get(s, 'by.open.n')).toEqualTypeOf<number>();
  expectTypeOf(get(s, `by.${Stage.Shut}`)).toEqualTypeOf<{ n: number }>();
  expectTypeOf(get(s, ['by', Stage.Open, 'n'])).toEqualTypeOf<number>();
  expectTypeOf([get(s, 'levels.1'), get(s, 'levels[0]')]).toEqualTypeOf<string[]>();
  expectTypeOf(get(s, 'map.open')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getAll(s, 'rows[stage=open && level=1].level')).toEqualTypeOf<Level[]>();
  expectTypeOf(getAll(s, 'rows[stage!=open].stage')).toEqualTypeOf<Stage.Shut[]>();
  expectTypeOf(transform(s, 'by.open', String).by.open).toEqualTypeOf<string>();
  expectTypeOf(pick(s, ['by.open']).by).toEqualTypeOf<{ open: { n: number } }>();
  expectTypeOf(remove(s, 'by.open').by).toEqualTypeOf<{ shut: { n: number } }>();
  // @ts-expect-error: a wrong value
  set(s, 'by.open', null);
  // @ts-expect-error: no such member
  get(s, 'map.ajar');
  // @ts-expect-error: no such member
  getAll(s, 'rows[stage=ajar]');
});

test('a nested discriminant narrows, and may still be written', () => {
  const map = {} as FeatureCollection;
  expectTypeOf(getAll(map, 'features[geometry.type=Point].geometry.coordinates')).toEqualTypeOf<
    Position[]
  >();
  expectTypeOf(getAll(map, 'features[geometry.type=Point].geometry')).toEqualTypeOf<Point[]>();
  set(map, 'features[geometry.type=Point].geometry', {} as Polygon);
  set(map, optic<FeatureCollection>().at('features[geometry.type=Point]'), map.features[0]);
  set(map, 'features[geometry.type=Point]', map.features[0]);
  // @ts-expect-error: a polygon's coordinates
  set(map, 'features[geometry.type=Point].geometry.coordinates', [[[1, 2]]]);
});

test('a callback may say what an undeclared focus is', () => {
  // biome-ignore lint/suspicious/noExplicitAny: the case under test
  const bag = {} as Record<string, any>;
  const inc = (n: number) => n + 1;
  modify(bag, 'count', inc);
  modify(bag, 'deep.rows[id=1].n', inc);
  upsert(board, '**.size', (n?: number) => n ?? 0);
  modifyAsync(board, dynamic, inc);
  pipe(bag, modify('count', inc));
  modify('count', inc)(bag);
  expectTypeOf(
    reduce(board, '**.size', 0, (sum: number, n: number) => sum + n),
  ).toEqualTypeOf<number>();
  expectTypeOf(transform(bag, 'count', inc)).toExtend<object>();
  expectTypeOf(get(bag, 'count')).toBeUnknown();
  modify(bag, 'count', (n) => expectTypeOf(n).toBeUnknown());
  // @ts-expect-error: declared as unknown
  modify({} as { n: unknown }, 'n', inc);
  // @ts-expect-error: declared as more than a number
  modify(board, 'gaps[*]', inc);
});

test('merge keeps a class that has a private member', () => {
  expectTypeOf(merge({ a: new Money(1) }, { a: new Money(2) })).toEqualTypeOf<{ a: Money }>();
  expectTypeOf(
    merge({ a: new Money(1), b: 1 }, { a: new Money(2), b: '' }).a,
  ).toEqualTypeOf<Money>();
  expectTypeOf(merge(new Money(1), {})).toEqualTypeOf<Money>();
});

test('where the data is unknown, bare parameters of a callback still get their types', () => {
  const data: unknown = {};
  const path: string = 'a';
  expectTypeOf(reduce(data, path, 0, (total) => total + 1)).toEqualTypeOf<number>();
  reduce(data, path, 0, (total, value: number) => total + value);
  reduce(data, '**', [] as unknown[], (all, value) => [...all, value]);
  transform(data, path, (value) => expectTypeOf(value).toBeUnknown());
  modify(data, path, (value) => expectTypeOf(value).toBeUnknown());
});
