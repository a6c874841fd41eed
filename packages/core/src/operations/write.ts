import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import type { Route } from '../path/route';
import { READ_ONLY } from '../path/step';
import { visitRoot } from './link';
import { type Containers, expectCallback, failRun, type Run, startRun, type Visit } from './run';

export type Update = (value: unknown, key: unknown) => unknown;

export function refuseReadOnly(traits: number, run: Run): void {
  if (traits & READ_ONLY) failRun(run, 'kind', 'Cannot write through a getter or a fold');
}

/** A missing root has no parent to say what it becomes, so the table's first container does. */
export const rootParent = (source: unknown, containers: Containers): AnyContainer | undefined =>
  source == null ? containers.find((container) => container.create) : undefined;

function write(containers: Containers, source: unknown, route: Route, last: Visit): unknown {
  const run = startRun(containers, route, true);
  refuseReadOnly(route.traits, run);
  const result = visitRoot(source, last, run, rootParent(source, containers));
  return result === absent ? failRun(run, 'kind', 'Cannot remove the root') : result;
}

/** A function of its own, so that a compiled `set` allocates no closure. */
const constant =
  (value: unknown): Visit =>
  () =>
    value;

export function set(
  containers: Containers,
  source: unknown,
  route: Route,
  value: unknown,
): unknown {
  const result =
    route.compiled?.set && !containers.length && value !== absent
      ? route.compiled.set(source, value)
      : absent;
  return result === absent ? write(containers, source, route, constant(value)) : result;
}

export function modify(containers: Containers, source: unknown, route: Route, fn: Update): unknown {
  expectCallback(fn, route);
  return write(containers, source, route, (node, key) => (node === absent ? node : fn(node, key)));
}

export function upsert(containers: Containers, source: unknown, route: Route, fn: Update): unknown {
  expectCallback(fn, route);
  return write(containers, source, route, (node, key) =>
    fn(node === absent ? undefined : node, key),
  );
}

export function remove(containers: Containers, source: unknown, route: Route): unknown {
  return set(containers, source, route, absent);
}
