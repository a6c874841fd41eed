import {
  eachKey,
  find,
  type Lens,
  must,
  type Optional,
  optic,
  type Traversal,
  unchecked,
  when,
} from '@pathlens/core';
// The package by its name: these tests are of the built declarations.
import { first, get, getAll, modify, remove, set, upsert } from '@pathlens/immutable';
import {
  type Collection,
  fromJS,
  type Map as IMap,
  type Set as ISet,
  List,
  type OrderedMap,
  type OrderedSet,
  Record,
  type RecordOf,
  type Seq,
  type Stack,
} from 'immutable';
import { expectTypeOf, test } from 'vitest';

type Todo = RecordOf<{ id: number; title: string; done: boolean; note?: string; size: number }>;
type Shape = RecordOf<{ kind: 'circle'; r: number }> | RecordOf<{ kind: 'square'; side: number }>;
interface Tree extends Record<{ name: string; kids: List<Tree> }> {}
interface State {
  todos: List<Todo>;
  byId: IMap<number, Todo>;
  columns: OrderedMap<'todo' | 'done', { ids: List<number> }>;
  tags: ISet<string>;
  picked: OrderedSet<Todo>;
  undo: Stack<Map<string, number[]>>;
  lazy: Seq.Indexed<Todo>;
  index: Seq.Keyed<string, number>;
  shapes: List<Shape>;
  current: Todo | null;
  me: Todo;
  tree: Tree;
}
declare const state: State;

test('List, Stack and an indexed Seq read like arrays', () => {
  expectTypeOf(get(state, 'todos[0].title')).toEqualTypeOf<string | undefined>();
  expectTypeOf(get(state, ['todos', 0])).toEqualTypeOf<Todo | undefined>();
  expectTypeOf(get(state, 'todos.length')).toEqualTypeOf<number>();
  expectTypeOf(getAll(state, 'todos[1:].id')).toEqualTypeOf<number[]>();
  expectTypeOf(get(state, 'undo[-1].x[0]')).toEqualTypeOf<number | undefined>();
  expectTypeOf(first(state, 'lazy[done=true].id')).toEqualTypeOf<number | undefined>();
  // @ts-expect-error a List's own members are no keys
  get(state, 'todos.size');
});

test('Map<K, V> has the keys K', () => {
  expectTypeOf(get(state, 'byId[7].done')).toEqualTypeOf<boolean | undefined>();
  expectTypeOf(getAll(state, 'columns.*.ids[*]')).toEqualTypeOf<number[]>();
  expectTypeOf(get(state, 'index.a')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getAll(state.columns, eachKey())).toEqualTypeOf<('todo' | 'done')[]>();
  // @ts-expect-error not one of its keys
  get(state, 'columns.doing');
  // @ts-expect-error its keys are numbers
  get(state, 'byId.x');
});

test('sets have members', () => {
  expectTypeOf(getAll(state, 'picked[done=true].id')).toEqualTypeOf<number[]>();
  expectTypeOf(set(state, 'tags[+]', 'new')).toEqualTypeOf<State>();
  // @ts-expect-error its members are strings
  set(state, 'tags[+]', 1);
});

test('RecordOf<T> reads like T', () => {
  expectTypeOf(get(state, 'me.size')).toEqualTypeOf<number>();
  expectTypeOf(get(state, 'me.note')).toEqualTypeOf<string | undefined>();
  expectTypeOf(get(state, 'current?.id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getAll(state, 'shapes[kind="circle"].r')).toEqualTypeOf<number[]>();
  expectTypeOf(get(state, 'tree.kids[0].kids[0].name')).toEqualTypeOf<string | undefined>();
  // @ts-expect-error a typo
  get(state, 'me.titel');
  // @ts-expect-error a method
  get(state, 'me.toJS');
  // @ts-expect-error the filter cannot fit
  getAll(state, 'todos[id="1"]');
});

test('a Record class has its fields and getters', () => {
  class Account extends Record({ id: 0, count: 0, entries: List<string>() }) {}
  class Named extends Record({ name: '' }) {
    get length(): number {
      return this.name.length;
    }
    greet(): void {}
  }
  expectTypeOf(get(new Account(), 'count')).toEqualTypeOf<number>();
  expectTypeOf(get(new Named(), 'length')).toEqualTypeOf<number>();
  expectTypeOf(set(new Named(), 'name', 'x')).toEqualTypeOf<Named>();
  // @ts-expect-error a method
  get(new Named(), 'greet');
});

test('writes check the value and return the source type', () => {
  expectTypeOf(set(state, 'todos[id=1].done', true)).toEqualTypeOf<State>();
  expectTypeOf(remove(state.me, unchecked('title'))).toEqualTypeOf<Todo>();
  expectTypeOf(remove(state, 'todos[done=true]')).toEqualTypeOf<State>();
  modify(state, 'byId.*', (todo, id) => {
    expectTypeOf([todo, id] as const).toEqualTypeOf<readonly [Todo, number]>();
    return todo;
  });
  upsert(state, ['columns', must('todo'), 'ids'], (ids) => ids ?? List<number>());
  expectTypeOf(set('me.id', 1)(state)).toEqualTypeOf<State>();
  // @ts-expect-error not a boolean
  set(state, 'todos[0]!.done', 'yes');
  // @ts-expect-error an array is not a List
  set(state, 'todos', []);
});

test("core's optics see through collections too", () => {
  const root = optic<State>();
  expectTypeOf(root.at('me.id')).toEqualTypeOf<Lens<State, number>>();
  expectTypeOf(root.at('todos[0]?.id')).toExtend<Optional<State, number>>();
  const open = root
    .at('todos[*]')
    .compose(when((todo) => !todo.done))
    .at('title');
  expectTypeOf(open).toExtend<Traversal<State, string>>();
  expectTypeOf(
    get(
      state.todos,
      find((todo) => todo.done),
    ),
  ).toEqualTypeOf<Todo | undefined>();
});

test('loosely typed collections accept any path', () => {
  expectTypeOf(get({} as IMap<string, unknown>, 'a.b[0]')).toEqualTypeOf<unknown>();
  expectTypeOf(getAll({} as Collection<unknown, unknown>, '[0].a[*]')).toEqualTypeOf<unknown[]>();
  expectTypeOf(getAll(fromJS({ rows: [{ id: 1 }] }), 'rows[*].id')).toEqualTypeOf<number[]>();
});

test('another persistent map reads like a Map, and a mutable lookalike does not', () => {
  interface Table<V> {
    get(key: string): V | undefined;
    has(key: string): boolean;
    set(key: string, value: V): Table<V>;
    delete(key: string): Table<V>;
    keys(): Iterable<string>;
  }
  interface Cache extends Omit<Table<number>, 'delete'> {
    delete(key: string): boolean;
  }
  expectTypeOf(get({} as Table<{ n: number }>, 'tea.n')).toEqualTypeOf<number | undefined>();
  // @ts-expect-error it is not persistent
  get({} as Cache, 'tea');
});
