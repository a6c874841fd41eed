import { absent } from '../absent';
import { describe, fail } from '../error';
import { inBranches } from '../operations/descent';
import { needsPut, type View } from '../operations/place';
import { failRun, type Run, type Visit } from '../operations/run';
import type { CustomStep } from '../path/step';

interface ViewOptions extends View, Pick<CustomStep, 'traits' | 'descents' | 'build'> {
  /** Whether a write goes on, to create the focus, where it is absent. */
  readonly creates?: boolean;
  /** Whether it looks inside its node, so that after `**` it leaves leaves alone. */
  readonly inside?: boolean;
  /** Stands in for `get` in a plain read. */
  readonly read?: View['get'];
}

/** The step for a focus that is computed from its node and put back into it. */
export function viewStep(view: ViewOptions): CustomStep {
  const { text, traits, descents, build } = view;
  const link: CustomStep['link'] = (next, run, searched) => {
    const visit: Visit = (node, key, parent, place) => {
      const before = ((!run.writing && !place && view.read) || view.get)(node, run);
      if (before === absent && !view.creates) return node;
      const after = next(before, key, parent, place?.view(view, before));
      return run.writing && needsPut(view, before, after)
        ? view.put(node, after, run, before, parent)
        : node;
    };
    return searched && view.inside ? inBranches(visit, run) : visit;
  };
  return { type: 'custom', text, traits, descents, build, link };
}

/** A user's function as a view's `get`: it is never shown an absent node. */
export const ifPresent =
  (read: (source: never) => unknown): View['get'] =>
  (node) =>
    node === absent ? node : read(node as never);

export const refuseRemoval = (run: Run, text: string): never =>
  failRun(run, 'kind', `Cannot remove the focus of ${text}: it has no key to delete`);

/** Reports a wrong argument where the optic is made, rather than deep in some later run. */
export function expectFunctions(name: string, ...functions: unknown[]): void {
  for (const given of functions) {
    if (typeof given !== 'function') {
      fail('syntax', `${name} takes a function, found ${describe(given)}`, `${name}()`);
    }
  }
}
