import { absent } from '../absent';
import type { Route } from '../path/route';
import { copyWith, fastSet } from '../walker/fast-write';
import { visitRoot } from '../walker/link';
import { type Containers, expectCallback, failRun, rootParent, startWrite } from '../walker/run';
import type { Compiled, Visit } from '../walker/visit';

export type Update = (value: unknown, key: unknown) => unknown;

function write(
  containers: Containers,
  source: unknown,
  route: Route,
  update: Update,
  overwrites = false,
): unknown {
  const run = startWrite(containers, route);
  run.overwrites = overwrites;
  const last: Visit = (node, key) => {
    run.lastWritten = node;
    return update(node, key);
  };
  const result = visitRoot(source, last, run, rootParent(source, containers));
  return result === absent ? failRun(run, 'kind', 'Cannot remove the root') : result;
}

// Functions of their own, so that a compiled write allocates no closure.

const constant =
  (value: unknown): Update =>
  () =>
    value;

const mapping =
  (fn: Update): Update =>
  (node, key) =>
    node === absent ? node : fn(node, key);

export function set(
  containers: Containers,
  source: unknown,
  route: Route,
  value: unknown,
): unknown {
  const compiled = route.compiled as Compiled | undefined;
  let result: unknown = absent;
  if (route.keys && !containers.length && value !== absent) {
    result = compiled?.set
      ? compiled.set(source, value)
      : fastSet(source, route.keys, value, copyWith);
  }
  return result === absent ? write(containers, source, route, constant(value), true) : result;
}

export function modify(containers: Containers, source: unknown, route: Route, fn: Update): unknown {
  expectCallback(fn, route);
  const compiled = route.compiled as Compiled | undefined;
  const result = compiled?.modify && !containers.length ? compiled.modify(source, fn) : absent;
  return result === absent ? write(containers, source, route, mapping(fn)) : result;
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
