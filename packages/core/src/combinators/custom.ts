import { absent } from '../absent';
import { expectFunctions, fail } from '../error';
import { opticOf } from '../optic/optic';
import { routeOf } from '../optic/target';
import { kindOf, pathOf } from '../path/route';
import { childrenStep, MAY_MISS, PART, READ_ONLY } from '../path/step';
import type {
  Getter,
  Iso,
  Lens,
  Optic,
  Optional,
  Prism,
  PrismKind,
  Traversal,
} from '../types/kinds';
import { failRun } from '../walker/run';
import { ifPresent, projectionStep, refuseRemoval } from './projection';

// One constructor for each kind, from the user's own functions.

function custom(
  name: string,
  traits: number,
  read: (source: never) => unknown,
  write: (source: never, focus: never) => unknown,
  build?: (focus: never) => unknown,
): never {
  expectFunctions(name, read, write);
  const text = `${name}()`;
  return opticOf(
    projectionStep({
      text,
      traits,
      build: build as ((focus: unknown) => unknown) | undefined,
      // An iso can build its source, so a write through it creates one.
      creates: traits === 0,
      get: ifPresent(read),
      put: (node, focus, run) =>
        focus === absent ? refuseRemoval(run, text) : write(node as never, focus as never),
    }),
  );
}

/**
 * A lens from a way to read a focus and a way to write it into a copy.
 *
 * @param get Reads the focus.
 * @param set Returns a copy of the source with a new focus in it.
 * @category Make your own optic
 * @example
 * ```ts
 * import { lens, modify } from '@pathlens/core';
 *
 * const year = lens(
 *   (date: Date) => date.getUTCFullYear(),
 *   (date, value) => new Date(new Date(date).setUTCFullYear(value)),
 * );
 * modify(new Date('2001-02-03'), year, (n) => n + 1); // => new Date('2002-02-03')
 * ```
 */
export function lens<S, A>(get: (source: S) => A, set: (source: S, value: A) => S): Lens<S, A> {
  return custom('lens', PART, get, set);
}

/**
 * An iso from two conversions that undo each other.
 *
 * @param to Turns a source into its focus.
 * @param from Turns a focus back into its source.
 * @category Make your own optic
 * @example
 * ```ts
 * import { iso, set } from '@pathlens/core';
 *
 * const words = iso((text: string) => text.split(' '), (list) => list.join(' '));
 * set('red fox', words.at('[0]'), 'grey'); // => 'grey fox'
 * ```
 */
export function iso<S, A>(to: (source: S) => A, from: (focus: A) => S): Iso<S, A> {
  expectFunctions('iso', from);
  return custom('iso', 0, to, (_, focus) => from(focus), from);
}

/**
 * A prism from a match, which returns `absent` to miss, and a way to build a source from a focus.
 *
 * @param match Returns the focus of a source, or `absent`.
 * @param build Makes a source from a focus.
 * @param set A function that returns a copy with a new part in it. A write uses it in place of
 * `build`, to keep what `build` cannot know, such as the source's class.
 * @category Make your own optic
 * @example
 * ```ts
 * import { absent, modify, prism } from '@pathlens/core';
 *
 * const pixels = prism(
 *   (css: string) => (css.endsWith('px') ? parseFloat(css) : absent),
 *   (n) => `${n}px`,
 * );
 * modify('8px', pixels, (n) => n * 2); // => '16px'
 * modify('auto', pixels, (n) => n * 2); // => 'auto'
 * ```
 */
export function prism<S, A>(
  match: (source: S) => A | typeof absent,
  build: (focus: Present<A>) => NoInfer<S>,
  set?: (source: S, value: Present<A>) => NoInfer<S>,
): Prism<S, Present<A>> {
  expectFunctions('prism', build);
  return custom('prism', MAY_MISS, match, set ?? ((_, focus) => build(focus)), build);
}

/** A function that returns `absent` may be inferred to return any symbol. */
type Present<A> = A extends typeof absent
  ? never
  : symbol extends A
    ? A extends symbol
      ? never
      : A
    : A;

/**
 * An optional from a match, which returns `absent` to miss, and a write. A miss is never written.
 *
 * @param match Returns the focus of a source, or `absent`.
 * @param set Returns a copy of the source with a new focus in it.
 * @category Make your own optic
 * @example
 * ```ts
 * import { absent, optional, set } from '@pathlens/core';
 *
 * const initial = optional(
 *   (s: string) => s[0] ?? absent,
 *   (s, letter) => letter + s.slice(1),
 * );
 * set('cat', initial, 'b'); // => 'bat'
 * set('', initial, 'b'); // => ''
 * ```
 */
export function optional<S, A>(
  match: (source: S) => A | typeof absent,
  set: (source: S, value: Present<A>) => S,
): Optional<S, Present<A>> {
  return custom('optional', PART | MAY_MISS, match, set);
}

/**
 * A read-only optic from a function.
 *
 * @param fn Computes the focus from a source.
 * @category Make your own optic
 * @example
 * ```ts
 * import { get, getter } from '@pathlens/core';
 *
 * get({ w: 2, h: 3 }, getter((box) => box.w * box.h)); // => 6
 * ```
 */
export function getter<S, A>(fn: (source: S) => A): Getter<S, A> {
  expectFunctions('getter', fn);
  return opticOf(
    projectionStep({
      text: 'getter()',
      traits: PART | READ_ONLY,
      get: ifPresent(fn),
      put: (_node, _focus, run) => failRun(run, 'kind', 'Cannot write through a getter'),
    }),
  );
}

/**
 * A traversal from a way to list the foci and a way to map them. A write calls `modify` twice: once
 * to see the foci, and once to replace them.
 *
 * @param getAll Lists the foci of a source.
 * @param modify Returns a copy of the source in which a function has mapped each focus.
 * @category Make your own optic
 * @example
 * ```ts
 * import { modify, traversal } from '@pathlens/core';
 *
 * const numbers = traversal(
 *   (text: string): string[] => text.match(/\d+/g) ?? [],
 *   (text, fn) => text.replace(/\d+/g, (digits) => fn(digits)),
 * );
 * modify('a1 b22', numbers, (digits) => `<${digits}>`); // => 'a<1> b<22>'
 * ```
 */
export function traversal<S, A>(
  getAll: (source: S) => Iterable<A>,
  modify: (source: S, fn: (focus: A) => A) => S,
): Traversal<S, A> {
  expectFunctions('traversal', getAll, modify);
  const text = 'traversal()';
  // Writes list the foci through `modify` itself, so they line up whatever order `getAll` has.
  const listed = (source: S): A[] => {
    const foci: A[] = [];
    modify(source, (focus) => {
      foci.push(focus);
      return focus;
    });
    return foci;
  };
  const list = projectionStep({
    text,
    traits: PART,
    read: ifPresent((source) => [...getAll(source)]),
    get: ifPresent(listed),
    put(node, foci, run) {
      const values = foci as A[];
      let index = 0;
      return modify(node as S, () =>
        index < values.length ? values[index++] : refuseRemoval(run, text),
      );
    },
  });
  return opticOf(list, childrenStep(''));
}

/**
 * Builds a source from a focus, through an iso or a prism.
 *
 * @param isoOrPrism The optic that builds the source.
 * @param value The focus.
 * @category Make your own optic
 * @example
 * ```ts
 * import { iso, reverseGet } from '@pathlens/core';
 *
 * const fahrenheit = iso((c: number) => c * 1.8 + 32, (f) => (f - 32) / 1.8);
 * reverseGet(fahrenheit, 212); // => 100
 * ```
 */
export function reverseGet<S, A>(isoOrPrism: Optic<PrismKind, S, A>, value: NoInfer<A>): S {
  const route = routeOf(isoOrPrism);
  if (route.traits & PART) {
    fail('kind', `reverseGet takes an iso or a prism, found ${kindOf(route)}`, pathOf(route));
  }
  return route.steps.reduceRight<unknown>((focus, step) => step.build?.(focus), value) as S;
}
