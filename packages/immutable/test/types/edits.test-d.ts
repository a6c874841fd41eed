import { batch } from '@pathlens/core';
// The package by its name: these tests are of the built declarations.
import { assign, insertAll, moveOnto, rename, swap } from '@pathlens/immutable';
import type { Map as IMap, List, RecordOf } from 'immutable';
import { expectTypeOf, test } from 'vitest';

type Todo = RecordOf<{ id: number; title: string; done: boolean }>;

interface State {
  todos: List<Todo>;
  archive: List<Todo>;
  tags: List<string>;
  hits: IMap<string, number>;
  users: List<{ user_name: string }>;
}

declare const state: State;
declare const todo: Todo;

test('assign checks the fields of a Record and the values of a Map', () => {
  expectTypeOf(assign(state, 'todos[id=1]', { done: true })).toEqualTypeOf<State>();
  expectTypeOf(assign(state, 'hits', { home: 1 })).toEqualTypeOf<State>();
  // @ts-expect-error no such field
  assign(state, 'todos[id=1]', { doen: true });
  // @ts-expect-error a method is no field
  assign(state, 'todos[id=1]', { toJS: todo.toJS });
  // @ts-expect-error done is a boolean
  assign(state, 'todos[id=1]', { done: 1 });
  // @ts-expect-error hits are numbers
  assign(state, 'hits', { home: 'many' });
});

test('insertAll, swap and moveOnto check the elements of a List', () => {
  expectTypeOf(insertAll(state, 'todos[0]', [todo])).toEqualTypeOf<State>();
  expectTypeOf(swap(state, 'todos[0]', 'archive[0]')).toEqualTypeOf<State>();
  expectTypeOf(moveOnto(state, 'todos[id=1]', 'archive[id=2]')).toEqualTypeOf<State>();
  // @ts-expect-error a tag is no todo
  insertAll(state, 'todos[0]', ['a']);
  // @ts-expect-error a tag is no todo
  swap(state, 'todos[0]', 'tags[0]');
  // @ts-expect-error a tag is no todo
  moveOnto(state, 'tags[0]', 'todos[0]');
});

test('rename keeps the type of a Map', () => {
  expectTypeOf(rename(state, 'hits.home', 'start').hits).toEqualTypeOf<IMap<string, number>>();
});

test('a required key inside a collection cannot be renamed, since no type would show it', () => {
  // @ts-expect-error
  rename(state, 'users[*].user_name', 'name');
});

test('without their data, they take its type from a batch', () => {
  const next = batch(state, [
    assign('todos[*]', { done: true }),
    insertAll('tags[+]', ['a']),
    swap('todos[0]', 'todos[1]'),
    moveOnto('todos[id=1]', 'todos[id=2]'),
    rename('hits.home', 'start'),
  ]);
  expectTypeOf(next).toEqualTypeOf<State>();
  // @ts-expect-error no such field
  batch(state, [assign('todos[*]', { doen: true })]);
});
