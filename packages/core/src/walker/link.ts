import type { AnyContainer } from '../containers/port';
import type { CustomStep, GuardStep, Step } from '../path/step';
import { visitChild } from './child';
import { linkChildren, linkFiltered } from './children';
import { inBranches, linkDescent, whereFound, withinStack } from './descent';
import { linkGuard } from './guard';
import { linkKey, visitKeys } from './keys';
import type { Run } from './run';
import { linkSearch, startsSearch } from './search';
import type { Compiled, Gather, Link, Visit } from './visit';

/** Up to this many steps and keys leave room on the call stack for the deepest walk. */
const LONG = 50;

/** Whether a step looks inside its node, which after `**` it must not do to a leaf. */
const looksInside = (step: Step | undefined): boolean =>
  !!step && step.type !== 'guard' && step.type !== 'custom';

/** The filter that follows the step at `at`, if that step lists every child. */
function filterAfter(steps: readonly Step[], at: number): GuardStep | undefined {
  const step = steps[at];
  const next = steps[at + 1];
  const listsAll = step.type === 'children' && !step.range;
  return listsAll && next?.type === 'guard' && typeof next.test !== 'function' ? next : undefined;
}

/**
 * Chains steps, last to first, into one visit that ends in `last`.
 * `afterDescent` says that the steps go on from a `**` outside them.
 */
export function link(steps: readonly Step[], last: Visit, run: Run, afterDescent = false): Visit {
  // A step such as `allOf` may reach a place twice, and then links the whole route in its own way.
  const gathering = steps.find((step) => (step as CustomStep).gather) as CustomStep | undefined;
  return (
    (gathering?.gather as Gather | undefined)?.(steps, last, run, afterDescent) ??
    chain(steps, last, run, afterDescent)
  );
}

/** As `link`, with no regard to places that are reached twice. */
export function chain(steps: readonly Step[], last: Visit, run: Run, afterDescent: boolean): Visit {
  const search = steps.findIndex((_, at) => startsSearch(steps, at));
  if (search >= 0) {
    const searching = linkSearch(steps.slice(search + 1), last, run, chain);
    return chain(steps.slice(0, search), searching, run, afterDescent);
  }
  let visit = last;
  let length = steps.length;
  for (let index = steps.length; index--; ) {
    const step = steps[index];
    const next = visit;
    const searched = index ? steps[index - 1].type === 'descent' : afterDescent;
    if (step.type === 'keys') {
      length += step.keys.length;
      for (let at = step.keys.length; at--; ) {
        visit = linkKey(step.keys[at], visit, run, searched && !at);
      }
    } else if (step.type === 'pick') {
      const onward = searched ? whereFound(next) : next;
      visit = (node, _key, parent, place) =>
        visitChild(node, step.key, onward, run, parent, place, step.choose);
    } else if (step.type === 'guard') {
      // A filter is linked together with the step that lists the children for it.
      if (!index || !filterAfter(steps, index - 1)) visit = linkGuard(step, next, run);
    } else if (step.type === 'children') {
      const filter = filterAfter(steps, index);
      visit = filter ? linkFiltered(filter, next, run) : linkChildren(next, run, step.range);
    } else {
      visit =
        step.type === 'descent'
          ? linkDescent(next, run, looksInside(steps[index + 1]))
          : (step.link as Link)(next, run, searched);
    }
    if (afterDescent && !index && looksInside(step)) visit = inBranches(visit, run);
  }
  return length > LONG ? withinStack(visit, run) : visit;
}

/** Runs steps once, from the root. */
export function visitSteps(
  source: unknown,
  steps: readonly Step[],
  last: Visit,
  run: Run,
  parent?: AnyContainer,
): unknown {
  if (!steps.length) return last(source, undefined, parent);
  // The first keys are met only once, so they are not worth linking.
  const first = steps[0];
  if (first.type !== 'keys' || (steps.length > 1 && first.keys.length > LONG)) {
    return link(steps, last, run)(source, undefined, parent);
  }
  const rest = steps.length > 1 ? link(steps.slice(1), last, run) : last;
  return visitKeys(source, first.keys, 0, rest, run, parent);
}

/** Runs a whole route from the root. */
export function visitRoot(source: unknown, last: Visit, run: Run, parent?: AnyContainer): unknown {
  const compiled = run.route.compiled as Compiled | undefined;
  return compiled && !run.containers.length && !run.editor
    ? compiled.visit(source, undefined, parent, last, run)
    : visitSteps(source, run.route.steps, last, run, parent);
}
