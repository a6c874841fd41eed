import type { AnyContainer, ChildEntry } from '../containers/port';
import type { Route } from '../path/route';
import type { CustomStep, GuardStep, PickStep, Step } from '../path/step';
import type { Link } from '../walker/visit';
import type { PrivateCopies } from './private-copies';

// A user's function may keep what it is given, so `batch` must not change that afterwards. Each step
// declares in `userCodeSees` how much it hands to such a function. This file wraps the step, so that
// it first calls `reveal` on that much, which tells the batch not to change it again.

function revealingGuard(step: GuardStep, copies: PrivateCopies): Step {
  const { test, userCodeSees } = step;
  if (typeof test !== 'function') return step;
  return {
    ...step,
    test(value, key) {
      // A key can be a copy too, since a Set's member is its own key.
      copies.reveal(userCodeSees === 'key' ? key : value);
      return test(value, key);
    },
  };
}

function revealingPick(step: PickStep, copies: PrivateCopies): Step {
  const revealingChildren = (container: AnyContainer): AnyContainer => ({
    ...container,
    *entries(node): Iterable<ChildEntry> {
      for (const entry of container.entries(node)) {
        copies.reveal(entry[1]);
        yield entry;
      }
    },
  });
  return {
    ...step,
    choose(node, container) {
      if (step.userCodeSees !== 'children') copies.reveal(node);
      return step.choose(node, container && revealingChildren(container));
    },
  };
}

function revealingCustom(step: CustomStep, copies: PrivateCopies): Step {
  const link: Link = (...given) => {
    const visit = (step.link as Link)(...given);
    return (node, key, parent, place) => {
      copies.reveal(node);
      return copies.inUserCode(() => visit(node, key, parent, place));
    };
  };
  return { ...step, link };
}

function revealing(step: Step, copies: PrivateCopies): Step {
  if (step.userCodeSees === 'nothing') return step;
  if (step.type === 'guard') return revealingGuard(step, copies);
  if (step.type === 'pick') return revealingPick(step, copies);
  return step.type === 'custom' ? revealingCustom(step, copies) : step;
}

export const revealingRoute = (route: Route, copies: PrivateCopies): Route =>
  route.keys ? route : { ...route, steps: route.steps.map((step) => revealing(step, copies)) };

/** Whether a step may run a user's code on the way back up as well, as a lens does to put its focus. */
export const mayPutWithUserCode = (route: Route): boolean =>
  route.steps.some((step) => step.type === 'custom' && step.userCodeSees !== 'nothing');
