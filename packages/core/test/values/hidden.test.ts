import { enableMapSet, produce } from 'immer';
import { Range } from 'immutable';
import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { allOf, classInstances, createOperations, remove, set } from '../../src';
import { applyPatch, diff } from '../../src/patch';
import { merge, omit, pick, prune } from '../../src/tree';
import { codeOf } from '../expectations';

// Values that keep some of their state where listing their fields does not find it.

const operations = createOperations([classInstances]);

describe('a copy that would serialise the old value', () => {
  class User {
    name = 'a';
    _pin = 1;
    get pin() {
      return this._pin;
    }
    toJSON() {
      return { name: this.name, pin: this._pin, at: Math.random() };
    }
  }

  test('is refused, whatever else changes with it', () => {
    expect(codeOf(() => set(new User(), 'pin', 2))).toBe('unsupported');
    expect(codeOf(() => set(new User(), allOf('name', 'pin'), 2))).toBe('unsupported');
    expect(codeOf(() => merge(new User(), { name: 'b', pin: 2 }))).toBe('unsupported');
  });
});

describe('merge', () => {
  class Claims {
    #name = 'b';
    get name() {
      return this.#name;
    }
    get admin() {
      return true;
    }
  }

  test("reads a patch's getters for the keys that the data has, and no others", () => {
    const user = { name: 'a', age: 1 };
    const merged = { name: 'b', age: 1 };
    expect(merge({ user }, { user: new Claims() }, { keys: 'existing' })).toEqual({ user: merged });
    expect(merge(user, new Claims())).toEqual(merged);
    expect(merge({ user }, { user: new (class {})() }, { keys: 'existing' }).user).toBe(user);
  });

  test.each([new URLSearchParams('admin=1'), new Headers({ admin: '1' }), new FormData()])(
    'does not put %o in the place of the keys that it should keep',
    (patch) => {
      expect(codeOf(() => merge({ q: '' }, patch))).toBe('unsupported');
      expect(codeOf(() => merge({ in: { q: '' } }, { in: patch }, { keys: 'existing' }))).toBe(
        'unsupported',
      );
      expect(merge({ in: { q: '' } }, { in: patch }).in).toBe(patch);
    },
  );

  test("does not take a Mongoose document's insides for its data", () => {
    const Named = mongoose.model('Named', new mongoose.Schema({ name: String }));
    const document = new Named({ name: 'b' });
    expect(codeOf(() => merge({ name: 'a' }, document))).toBe('unsupported');
    expect(merge({ name: 'a' }, document.toJSON()).name).toBe('b');

    const toJSON = { transform: (_, { name }) => ({ name, url: '/b' }) };
    const Linked = mongoose.model('Linked', new mongoose.Schema({ name: String }, { toJSON }));
    expect(codeOf(() => merge({ name: 'a' }, new Linked({ name: 'b' })))).toBe('unsupported');
  });
});

describe('with classInstances', () => {
  class Money {
    #cents;
    constructor(cents, currency) {
      this.#cents = cents;
      if (currency) this.currency = currency;
    }
    get cents() {
      return this.#cents;
    }
  }

  test.each([
    [new Error('a'), new Error('b'), 'message'],
    [new Money(1), new Money(2), 'cents'],
    [new Money(1, 'EUR'), new Money(2, 'EUR'), 'cents'],
  ])('a diff leads from %o to %o', (a, b, key) => {
    const patch = diff({ it: a }, { it: b }, { operations });
    expect(applyPatch({ it: a }, patch, { operations }).it[key]).toBe(b[key]);
  });

  test("redaction reaches an error's cause and its inner errors", () => {
    const error = new AggregateError([{ token: 1 }], 'm', { cause: { token: 2 } });
    const { cause, errors, message } = omit({ error }, ['**.token'], { operations }).error;
    expect([cause, errors, message]).toEqual([{}, [{}], 'm']);
  });
});

describe('a key that a collection lists under another name', () => {
  class Folding extends Map {
    has(key) {
      return super.has(key.toLowerCase());
    }
    get(key) {
      return super.get(key.toLowerCase());
    }
    set(key, value) {
      return super.set(key.toLowerCase(), value);
    }
  }
  const member = { a: 1 };

  test.each([
    () => pick(new Folding([['key', 1]]), ['Key']),
    () => remove(reactive(new Set([member])), [member]),
    () => set(reactive(new Map([[member, 1]])), [member], 2),
    () => pick(reactive(new Set([member])), [[member]]),
  ])('is an error, and loses nothing in silence: %#', (act) => {
    expect(codeOf(act)).toBe('unsupported');
  });

  test('is an error in a patch', () => {
    const patch = [{ op: 'move', from: '/key', path: '/KEY' }];
    expect(codeOf(() => applyPatch(new Folding([['key', 1]]), patch))).toBe('patch');
  });

  test('works under the name that is listed', () => {
    const members = reactive(new Set([member]));
    expect(remove(members, [...members]).size).toBe(0);
    expect([...pick(new Folding([['Key', 1]]), ['key'])]).toEqual([['key', 1]]);
  });
});

test('diff takes a key that JSON leaves out for absent', () => {
  const hidden = Object.defineProperty({}, 'k', { value: 1 });
  expect(diff(hidden, { k: 2 })).toEqual([{ op: 'add', path: '/k', value: 2 }]);
  expect(diff({ k: 1 }, hidden)).toEqual([{ op: 'remove', path: '/k' }]);
});

test('diff replaces a read-only collection whole, so that its patch applies', () => {
  const ranges = createOperations([
    {
      is: (value) => value instanceof Range,
      get: (range, at) => range.get(at),
      entries: (range) => range.entries(),
      length: (range) => range.size,
    },
  ]);
  const [a, b] = [Range(0, 3), Range(0, 4)];
  const options = { operations: ranges };
  expect(applyPatch(a, diff(a, b, options), options)).toBe(b);
  expect(diff(a, Range(0, 3), options)).toEqual([]);
});

describe('what only looks hidden', () => {
  test('a toJSON may derive, round or withhold what it can see', () => {
    const sums = {
      a: 1,
      sum: 3,
      toJSON() {
        return { a: this.a, sum: this.a + 2 };
      },
    };
    expect(JSON.stringify(merge(sums, { a: 2, sum: 4 }))).toBe('{"a":2,"sum":4}');
    expect(
      set(
        {
          n: 1,
          toJSON() {
            return { n: Math.round(this.n) };
          },
        },
        'n',
        1.2,
      ).n,
    ).toBe(1.2);
    for (const shown of ['[redacted]', null, undefined, {}]) {
      expect(set({ pin: 1, toJSON: () => shown }, 'pin', 2).pin).toBe(2);
      expect(set({ toJSON: () => shown }, 'pin', 2).pin).toBe(2);
    }
  });

  test('an instance that renames its fields in JSON merges by its fields', () => {
    class User {
      constructor(firstName) {
        this.firstName = firstName;
      }
      toJSON() {
        return { first_name: this.firstName };
      }
    }
    expect(merge(new User('a'), new User('b')).firstName).toBe('b');
    expect(merge({ firstName: 'a' }, new User('b'))).toEqual({ firstName: 'b' });
  });

  test("a patch applies to a Map in Immer's draft", () => {
    enableMapSet();
    const next = produce({ m: new Map([['a', 1]]) }, (draft) => {
      draft.m = applyPatch(draft.m, [{ op: 'replace', path: '/a', value: 2 }]);
    });
    expect(next.m.get('a')).toBe(2);
  });

  test('classInstances enters an instance with no fields, and takes two such for different', () => {
    class Card {
      get pin() {
        return 1;
      }
    }
    const [a, b] = [new Card(), new Card()];
    expect(operations.getAll({ a }, '**.pin')).toEqual([1]);
    expect(merge({ it: a }, { it: b }, { operations }).it).toBe(b);
    expect(merge({ it: { x: 1 } }, { it: b }, { operations }).it).toBe(b);
    expect(prune({ it: a }, { operations }).it).toBe(a);
    expect(diff({ it: a }, { it: b }, { operations })).toHaveLength(1);
  });
});
