import { describe, expectFunction, fail } from '../error';

export type Selector = (state: unknown, ...args: unknown[]) => unknown;

export type Selectors = Record<string, Selector>;

/** The `selectors` option, checked. */
export function checkedSelectors(slice: string, selectors: unknown = {}): Selectors {
  if (typeof selectors !== 'object' || !selectors) {
    fail(
      'syntax',
      `The selectors of slice ${slice} must be an object, found ${describe(selectors)}`,
    );
  }
  for (const [name, selector] of Object.entries(selectors)) {
    expectFunction(selector, `Selector ${name} of slice ${slice}`);
  }
  return { ...selectors };
}

/** Selectors of a slice's state, as selectors of a larger state in which `findSlice` finds it. */
export function fromRoot(selectors: Selectors, findSlice: Selector): Selectors {
  const wrap = (unwrapped: Selector): Selector =>
    Object.assign((root: unknown, ...args: unknown[]) => unwrapped(findSlice(root), ...args), {
      unwrapped,
    });
  return Object.fromEntries(Object.entries(selectors).map(([name, each]) => [name, wrap(each)]));
}
