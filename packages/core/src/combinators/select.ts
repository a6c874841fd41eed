import { expectFunctions, fail } from '../error';
import { opticOf } from '../optic/optic';
import { MAYBE, MUST } from '../path/markers';
import { print } from '../path/print';
import { type GuardStep, keysStep, PART, type Step } from '../path/step';
import type { Lens, LensKind, OpticOf } from '../types/kinds';
import type { TooMany } from '../types/signatures/parts';
import type { EndsRemovable } from '../types/writes/optics';

type Read = (source: unknown) => unknown;

const TRAPS = /* @__PURE__ */ Object.getOwnPropertyNames(Reflect);

/** The chain of properties that `read` follows. */
function keysOf(read: Read): PropertyKey[] {
  const keys: PropertyKey[] = [];
  const refuse = (): never =>
    fail('syntax', 'select takes one chain of properties: s => s.a.b[0]', print([keysStep(keys)]));

  let tip: unknown;
  const handler: ProxyHandler<typeof refuse> = Object.fromEntries(
    TRAPS.map((trap) => [trap, refuse]),
  );
  const extend = (): unknown => (tip = new Proxy(refuse, handler));
  handler.get = (_, key, recorder) => {
    if (recorder !== tip || key === Symbol.toPrimitive || key === Symbol.iterator) refuse();
    keys.push(typeof key === 'string' && /^\d+$/.test(key) && `${+key}` === key ? +key : key);
    return extend();
  };

  if (read(extend()) !== tip) refuse();
  return keys;
}

/** Whether `read` has a `?.` after its first `count` keys: it does not throw if they lead nowhere. */
function passesOver(read: Read, keys: readonly PropertyKey[], count: number): boolean {
  const source = keys
    .slice(0, count)
    .reduceRight<unknown>((child, key) => ({ [key]: child }), undefined);
  try {
    return read(source) === undefined;
  } catch {
    return false;
  }
}

/** The guard does not show: the optic is a lens, and prints as its keys. */
const hidden = (guard: GuardStep): GuardStep => ({ ...guard, traits: PART, text: '' });

/** The keys with a guard at each `?.`, and one at the last parent so that no parent is created. */
function stepsOf(read: Read, keys: readonly PropertyKey[]): Step[] {
  const steps: Step[] = [];
  let start = 0;
  for (let count = 0; count < keys.length; count++) {
    const isOptional = passesOver(read, keys, count);
    if (!isOptional && (count === 0 || count < keys.length - 1)) continue;
    if (count > start) steps.push(keysStep(keys.slice(start, count)));
    steps.push(hidden(isOptional ? MAYBE : MUST));
    start = count;
  }
  return keys.length ? [...steps, keysStep(keys.slice(start))] : steps;
}

/**
 * The path that a function reads, so that an editor's renames follow it.
 *
 * The function runs on stand-ins when the optic is made, and anything but one chain of properties
 * is a `syntax` error. Digits are indexes. A write creates no parent: where one is missing, it does
 * nothing after a `?.`, and throws `missing` otherwise.
 *
 * @param read A function that only reads properties, such as `(s) => s.rows[2]?.done`.
 * @category Compose optics
 * @example
 * ```ts
 * import { select, set } from '@pathlens/core';
 *
 * set({ ship: { port: 'Riga' } }, select((s) => s.ship.port), 'Oslo');
 * // => { ship: { port: 'Oslo' } }
 * ```
 */
export function select<S, A>(
  read: (source: S) => A,
  ...none: undefined extends A ? [] : TooMany
): OpticOf<LensKind | EndsRemovable, S, A>;
export function select<S, A>(read: (source: S) => A): Lens<S, A>;
export function select(read: Read, ..._none: unknown[]): unknown {
  expectFunctions('select', read);
  return opticOf(...stepsOf(read, keysOf(read)));
}
