import { print } from '../path/print';
import { kindOf, type Route, routeOfSteps } from '../path/route';
import { keysStep, type Step } from '../path/step';
import type { Iso, Kind } from '../types/kinds';
import { ROUTE, routeOf } from './target';

/** The steps of several targets in a row, with the keys that meet fused. */
export function join(targets: readonly unknown[]): Route {
  const steps: Step[] = [];
  for (const step of targets.flatMap((target) => routeOf(target).steps)) {
    const last = steps.at(-1);
    if (last?.type === 'keys' && step.type === 'keys') {
      steps[steps.length - 1] = keysStep([...last.keys, ...step.keys]);
    } else steps.push(step);
  }
  return routeOfSteps(steps);
}

/**
 * What every optic is at run time. Its types live in `types/kinds.ts`. A bundler keeps any class
 * with a computed method name, unless it is made by a call that is marked as pure.
 */
const Optic = /* @__PURE__ */ (() =>
  class Optic {
    declare readonly kind: Kind;
    declare readonly [ROUTE]: Route;

    constructor(route: Route) {
      Object.freeze(Object.assign(this, { kind: kindOf(route), [ROUTE]: route }));
    }

    at(path: unknown): Optic {
      return this.compose(path);
    }

    compose(...optics: unknown[]): Optic {
      return new Optic(join([this, ...optics]));
    }

    toString(): string {
      return print(this[ROUTE].steps);
    }

    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return `${this.kind}(${this})`;
    }
  })();

/** The border between the untyped steps and the typed surface: the caller's signature types it. */
export const opticFor = (route: Route): never => new Optic(route) as never;

export const opticOf = (...steps: Step[]): never => opticFor(routeOfSteps(steps));

/**
 * The identity optic on `S`, where a chain of `.at` and `.compose` starts.
 *
 * `.at(text)` parses its path once. Keys and indexes make a lens, `?.`, `[?]` and `[+]` make an
 * optional, and whatever can have many matches makes a traversal.
 *
 * Operations that are given text keep up to 8,192 parsed paths of up to 500 characters.
 *
 * @returns An optic, which any operation takes in place of a path.
 * @category Compose optics
 * @example
 * ```ts
 * import { getAll, optic } from '@pathlens/core';
 *
 * type Team = { users: { name: string }[] };
 * const names = optic<Team>().at('users[*]').at('name');
 *
 * names.kind; // => 'traversal'
 * getAll({ users: [{ name: 'Ada' }] }, names); // => ['Ada']
 * ```
 */
export function optic<S = unknown>(): Iso<S, S> {
  return opticOf();
}
