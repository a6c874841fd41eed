import { Data, Equal, Option, Schema } from 'effect3';
import { makeAutoObservable } from 'mobx';
import mongoose from 'mongoose';
import protobuf from 'protobufjs';
import { describe, expect, test, vi } from 'vitest';
import { batch, modify, optic, remove, set } from '../../src';
import { compile } from '../../src/compile';
import { shallowCopy } from '../../src/values/shallow-copy';
import { codeOf, errorOf } from '../expectations';

const writes = [
  ['set', (data, key, value) => set(data, [key], value)],
  ['a wildcard', (data, key, value) => modify([data], `[*].${key}`, () => value)[0]],
  ['batch', (data, key, value) => batch(data, [set([key], 0), set([key], value)])],
  ['a compiled optic', (data, key, value) => set(data, compile(optic().at([key])), value)],
];

class Private {
  n = 1;
  #secret = 1;
  reveal() {
    return this.#secret;
  }
}
class Arrow {
  n = 1;
  read = () => this.n;
}
class Bound {
  n = 1;
  constructor() {
    this.read = this.read.bind(this);
  }
  read() {
    return this.n;
  }
}
function Aliased() {
  this.n = 1;
  this.read = () => this.n;
}
class Setter {
  stored = 1;
  get n() {
    return this.stored;
  }
  set n(n) {
    this.stored = n;
  }
}
class Store {
  n = 1;
  constructor() {
    makeAutoObservable(this);
  }
}
class Limited extends Map {
  #most = 1;
  isFull() {
    return this.size >= this.#most;
  }
}
class Stack extends Array {
  #most = 1;
  isFull() {
    return this.length >= this.#most;
  }
}
const Document = mongoose.model('Counted', new mongoose.Schema({ n: Number }));

describe.each(writes)('%s', (_, write) => {
  test.each([
    ['a private field that only a method uses', () => new Private(), /private state/],
    ["a base class's private field", () => new (class extends Private {})(), /private state/],
    ['an arrow field', () => new Arrow(), /'read' is bound/],
    ['a bound method', () => new Bound(), /'read' is bound/],
    ['a closure over another name for this', () => new Aliased(), /'read' is bound/],
    ['a setter', () => new Setter(), /accessor/],
    ['a MobX store', () => new Store(), /accessor/],
    ['a Mongoose document', () => new Document({ n: 1 }), /copy would be wrong/],
    ['a Map with a private field', () => new Limited([['n', 1]]), /private state/],
  ])('refuses %s, and says what to do', (_, make, reason) => {
    const { code, message } = errorOf(() => write(make(), 'n', 2));
    expect(code).toBe('unsupported');
    expect(message).toMatch(reason);
    expect(message).toMatch(/mutate.*shallowCopy/);
  });

  test('refuses an array with a private field', () => {
    expect(codeOf(() => write(Stack.of(1), 0, 2))).toBe('unsupported');
  });

  test("refuses a write behind a Mongoose document's accessors", () => {
    expect(codeOf(() => write(new Document({ n: 1 }), '_doc', {}))).toBe('unsupported');
  });

  test("runs none of the class's code", () => {
    const ran = vi.fn();
    class Basket {
      price = 5;
      items = [2, 1];
      format = (n) => `${n} EUR`;
      get sorted() {
        ran();
        return this.items.sort();
      }
      toJSON() {
        ran();
        return { price: Math.round(this.price) };
      }
    }
    const basket = new Basket();
    const copy = write(basket, 'price', 5.2);
    expect(ran).not.toHaveBeenCalled();
    expect([copy.price, copy instanceof Basket, basket.items]).toEqual([5.2, true, [2, 1]]);
  });

  test('judges each instance for itself', () => {
    class Row {
      n = 1;
    }
    const bound = Object.assign(new Row(), { read: new Arrow().read });
    expect(write(new Row(), 'n', 2).n).toBe(2);
    expect(codeOf(() => write(bound, 'n', 2))).toBe('unsupported');
    expect(write(new Row(), 'n', 2).n).toBe(2);
  });

  test('copies by shallowCopy, and runs the setter on the copy', () => {
    class Copied extends Setter {
      #id = 7;
      read = () => [this.#id, this.stored];
      [shallowCopy]() {
        return Object.assign(new Copied(), { stored: this.stored });
      }
    }
    const original = new Copied();
    expect([write(original, 'n', 2).read(), original.read()]).toEqual([
      [7, 2],
      [7, 1],
    ]);
  });

  test("keeps Effect's classes working", () => {
    class Point extends Schema.Class('Point')({ n: Schema.Number }) {}
    class Failure extends Data.TaggedError('Failure') {}
    expect(Equal.equals(write(new Point({ n: 1 }), 'n', 2), new Point({ n: 2 }))).toBe(true);
    expect(write(new Failure({ n: 1 }), 'n', 2).toJSON()).toEqual({ _tag: 'Failure', n: 2 });
    expect(Equal.equals(write(Option.some(1), 'value', 2), Option.some(2))).toBe(true);
  });

  test("keeps protobuf's messages working", () => {
    const source = 'syntax = "proto3"; message M { oneof kind { int32 n = 1; string s = 2; } }';
    const type = protobuf.parse(source).root.lookupType('M');
    const copy = write(type.create({ n: 1 }), 'n', 2);
    expect([copy.kind, type.decode(type.encode(copy).finish()).n]).toEqual(['n', 2]);
  });
});

describe.each(['rows[0]', 'rows[*]', 'rows[0:1]', '*[0]', 'rows[-1]'])('%s', (path) => {
  test.each([
    ['text', path],
    ['a compiled optic', compile(optic().at(path))],
  ])('as %s, it is named in the refusal of an array subclass', (_, target) => {
    const data = { rows: Stack.of(1) };
    for (const write of [set(target, 2), modify(target, () => 2), remove(target)]) {
      expect(errorOf(() => write(data))).toMatchObject({ code: 'unsupported', path });
      expect(errorOf(() => batch(data, [write]))).toMatchObject({ code: 'unsupported', path });
    }
  });
});

test('an error that would still show a removed field in its JSON is refused', () => {
  class Failure extends Data.TaggedError('Failure') {}
  const error = new Failure({ password: 'secret', message: 'secret' });
  expect(codeOf(() => remove(error, 'password'))).toBe('unsupported');
  expect(codeOf(() => set(error, 'message', '***'))).toBe('unsupported');
});

test('a literal is copied as by a spread, whatever it holds', () => {
  const literal = { n: 1, toJSON: () => literal.n, [shallowCopy]: () => ({}) };
  expect(set(literal, 'n', 2)).toEqual({ ...literal, n: 2 });
  expect(set(literal, 'm', 2)).toEqual({ ...literal, m: 2 });
});

describe('shallowCopy', () => {
  const copiedBy = (copy) =>
    new (class {
      n = 1;
      get total() {
        return this.n;
      }
      [shallowCopy]() {
        return copy(this);
      }
    })();
  const clone = (from) => Object.assign(Object.create(Object.getPrototypeOf(from)), from);

  test.each([
    ['the original', (original) => original],
    ['nothing', () => undefined],
    ['a frozen copy', (original) => Object.freeze(clone(original))],
  ])('that returns %s is refused', (_, copy) => {
    const original = copiedBy(copy);
    expect(codeOf(() => set(original, 'n', 2))).toBe('unsupported');
    expect(codeOf(() => remove(original, 'n'))).toBe('unsupported');
    expect(original.n).toBe(1);
  });

  test('does not make a getter writable, nor let a path change the prototype', () => {
    const original = copiedBy(clone);
    expect(codeOf(() => set(original, 'total', 2))).toBe('unsupported');
    expect(set(original, '__proto__', {})).toBeInstanceOf(original.constructor);
  });

  test('serves a subclass of a built-in', () => {
    class Link extends URL {
      [shallowCopy]() {
        return new Link(this.href);
      }
    }
    class Copied extends Stack {
      [shallowCopy]() {
        return Copied.from(this);
      }
    }
    expect(set(new Link('file:///a'), 'pathname', '/b').href).toBe('file:///b');
    expect(set(Copied.of(1), '[0]', 2).isFull()).toBe(true);
  });
});
