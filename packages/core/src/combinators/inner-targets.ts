import { routeOf } from '../optic/target';
import { pathOf, type Route } from '../path/route';
import { PART, type Step } from '../path/step';
import { looksFor } from '../walker/search';

/** What a step that runs whole targets takes over from them. */
export interface InnerTargets {
  readonly routes: readonly Route[];
  readonly steps: readonly (readonly Step[])[];
  readonly text: string;
  readonly traits: number;
  readonly descents: number;
  readonly searches: boolean;
}

export function innerTargets(name: string, targets: readonly unknown[]): InnerTargets {
  const routes = targets.map(routeOf);
  const steps = routes.map((route) => route.steps);
  return {
    routes,
    steps,
    text: `${name}(${routes.map(pathOf).join(', ')})`,
    traits: routes.reduce((traits, route) => traits | route.traits, PART),
    descents: steps.some((list) => list.some((step) => step.descents)) ? 1 : 0,
    searches: steps.every((list) => looksFor(list, 0)),
  };
}
