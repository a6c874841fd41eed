import fc from 'fast-check';
import { expect } from 'vitest';
import { allOf, find, optic, quote, when, withDefault } from '../../src';
import { frozen } from '../expectations';

class Box {
  get a() {
    return { b: 1 };
  }
}
class Unknown {
  a = 1;
  get() {}
  has() {}
}

const hostile = [
  'a',
  '"',
  "'",
  '\\',
  '\n',
  '\u2028',
  '\u2029',
  '\ud800',
  '`',
  '*/',
  '"]; throw 1; //',
  '',
  '__proto__',
  'constructor',
  'length',
  '0',
];
const key = fc.constantFrom(...hostile, 0, 1, -1, -0, 0.5, 20_000, Symbol.iterator, null);
const named = (at) => (typeof at === 'symbol' ? at : `${at}`);

// Each wraps a child so that the key reaches it, or so that something unusual stands in its way.
const wrapper = fc.constantFrom(
  (at, child) => ({ other: 1, [named(at)]: child }),
  (at, child) => ({ other: 1, [named(at)]: child }),
  (at, child) => Object.assign(Object.create(null), { [named(at)]: child }),
  (at, child) => Object.defineProperty(new Box(), named(at), { value: child, enumerable: true }),
  (_, child) => [child, undefined, child],
  (_, child) => Object.assign([], { 1: child, [Symbol.for('mark')]: 1 }),
  (at, child) => new Map([[at, child]]),
  (_, child) => new Set([child]),
  (at, child) => ({ $$typeof: Symbol.for('react.element'), [named(at)]: child }),
  (at, child) => ({ toJSON: () => ({ [named(at)]: 1 }), [named(at)]: child }),
  () => Uint8Array.of(1, 2),
  () => new Date(0),
  () => new Unknown(),
  () => null,
  () => 'text',
);
const step = fc.constantFrom(
  (at) => [at],
  (at) => [at],
  (at) => [at],
  () => '[*]',
  () => '[-1]',
  (at) => `[${quote(String(at))}!=${quote(String(at))}]`,
  (at) => `[${quote(String(at))}=1]`,
  (at) =>
    optic()
      .compose(when((node) => node !== null))
      .at([at]),
  () => find(() => true),
  (at) => allOf([at]),
  (at) => optic().at([at]).compose(withDefault({})),
);

/** Data and an optic into it, with hostile keys and every kind of container. */
export const unusualCase = fc
  .tuple(fc.array(fc.tuple(key, wrapper, step), { maxLength: 3 }), fc.boolean())
  .map(([levels, descend]) => ({
    source: frozen(levels.reduceRight((child, [at, around]) => around(at, child), 1)),
    target: optic().compose(...levels.map(([at, , toStep]) => toStep(at)), descend ? '**.a' : ''),
  }));

/** What a call gives or throws, in a form that can be compared. */
export function attempt(call, source, target) {
  try {
    const value = call(source, target);
    return { value, same: value === source };
  } catch ({ name, code, message, path }) {
    expect(name).toBe('PathError');
    return { code, message, path };
  }
}
