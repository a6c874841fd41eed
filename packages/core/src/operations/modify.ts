import { absent } from '../absent';
import type { Route } from '../path/route';
import { fastKeys } from '../walker/fast-write';
import { type Containers, expectCallback, startWrite } from '../walker/run';
import type { Compiled } from '../walker/visit';
import { type Update, write } from './write';
import type { WriteTraits } from './writer';

export const modifyTraits: WriteTraits = { takes: 'callback' };

export function modify(containers: Containers, source: unknown, route: Route, fn: Update): unknown {
  expectCallback(fn, route);
  const compiled = route.compiled as Compiled | undefined;
  const keys = fastKeys(containers, route);
  if (keys && compiled?.modify) {
    const result = compiled.modify(source, fn);
    if (result !== absent) return result;
  }
  return modifyByWalk(containers, source, route, fn);
}

/** A function of its own, so that the fast write allocates no closure. */
const modifyByWalk = (containers: Containers, source: unknown, route: Route, fn: Update): unknown =>
  write(source, startWrite(containers, route), (node, key) =>
    node === absent ? node : fn(node, key),
  );
