import { eachKey } from '@pathlens/core';
import { List, Record } from 'immutable';
import { expect, test } from 'vitest';
import { entries, get, getAll, has, modify, remove, set, upsert } from '../src';
import { codeOf, errorOf, expectAlike } from './expectations';

const Person = Record({ name: 'anon', age: 0, tags: List() });

class Account extends Record({ id: 0, plan: 'free' }) {
  constructor(id) {
    super({ id });
  }
  get label() {
    return `${this.id}:${this.plan}`;
  }
  upgrade() {
    return this.set('plan', 'paid');
  }
}

test('every field is present, in the order of the definition', () => {
  expect(entries(Person({ age: 3 }), '*').map(([keys]) => keys)).toEqual([
    ['name'],
    ['age'],
    ['tags'],
  ]);
  expect(get(Person(), 'name')).toBe('anon');
});

test('a write below a default leaves the default alone', () => {
  expectAlike(set(Person(), 'tags[+]', 'x'), Person({ tags: List(['x']) }));
  expect(Person().tags.size).toBe(0);
});

test('writing a key that it lacks is an error that names the key and the fields', () => {
  const error = errorOf(() => set({ who: Person() }, 'who.nmae', 'x'));
  expect([error.code, error.path]).toEqual(['out-of-range', 'who.nmae']);
  expect(error.message).toMatch(/'nmae'.*name, age, tags/);
  expect(codeOf(() => upsert(Person(), 'a.b', () => 1))).toBe('out-of-range');
  expect(codeOf(() => set(Person(), [Symbol('k')], 1))).toBe('out-of-range');
});

test('to the other operations a key that it lacks is just absent', () => {
  const person = Person();
  expect(has(person, 'nmae')).toBe(false);
  expect(modify(person, 'nmae', () => 1)).toBe(person);
  expect(remove(person, 'nmae')).toBe(person);
});

test('removing a key, or writing undefined, restores its default', () => {
  const person = Person({ name: 'x', age: 3 });
  expectAlike(remove(person, 'name'), Person({ age: 3 }));
  expectAlike(set(person, 'name', undefined), Person({ age: 3 }));
  expectAlike(remove(person, '*'), Person());
  expect(has(remove(person, 'name'), 'name')).toBe(true);
});

test('restoring a default that is in place returns the same reference', () => {
  const state = List([Person()]);
  expect(remove(state, '[0].age')).toBe(state);
  expect(remove(state, '[0].*')).toBe(state);
  expect(set(state, '[0].name', undefined)).toBe(state);
});

test('a subclass survives one change, many changes, and a copy of a transient', () => {
  for (const account of [new Account(1), new Account(1).asMutable()]) {
    expect(set(account, 'id', 2).upgrade().label).toBe('2:paid');
    expect(set(account, '*', 'x').label).toBe('x:x');
    expect(account.label).toBe('1:free');
  }
});

test("a subclass's getters can be read, but not written or listed, and its methods are absent", () => {
  const account = new Account(1);
  expect(get(account, 'label')).toBe('1:free');
  expect(getAll(List([account]), '[label="1:free"].id')).toEqual([1]);
  expect(getAll(account, '*')).toEqual([1, 'free']);
  expect(has(account, 'upgrade')).toBe(false);
  expect(codeOf(() => set(account, 'label', 'x'))).toBe('out-of-range');
  expect(remove(account, 'label')).toBe(account);
});

test('fields named like numbers or like the members of a collection are ordinary', () => {
  const Odd = Record({ 7: 'a', size: 1, length: 2, count: 3 });
  expect(entries(Odd(), '[7]')).toEqual([[['7'], 'a']]);
  expectAlike(set(set(Odd(), '[7]', 'b'), 'length', 9), Odd({ 7: 'b', length: 9 }));
  expect([get(Odd(), 'size'), get(Odd(), 'count')]).toEqual([1, 3]);
});

test('eachKey can swap fields, but not invent one', () => {
  const Span = Record({ from: 0, to: 0 });
  const span = Span({ from: 1, to: 2 });
  expectAlike(
    modify(span, eachKey(), (key) => (key === 'to' ? 'from' : 'to')),
    Span({ from: 2, to: 1 }),
  );
  const error = errorOf(() => modify(span, eachKey(), (key) => (key === 'to' ? 'until' : key)));
  expect(error.message).toContain("'until'");
});
