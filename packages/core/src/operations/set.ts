import { absent } from '../absent';
import type { Route } from '../path/route';
import { copyWith, fastKeys, fastSet } from '../walker/fast-write';
import { type Containers, startWrite } from '../walker/run';
import type { Compiled } from '../walker/visit';
import { write } from './write';
import type { WriteTraits } from './writer';

export const setTraits: WriteTraits = { takes: 'value' };

export function set(
  containers: Containers,
  source: unknown,
  route: Route,
  value: unknown,
): unknown {
  const keys = fastKeys(containers, route);
  if (keys && value !== absent) {
    const compiled = route.compiled as Compiled | undefined;
    const result = compiled?.set
      ? compiled.set(source, value)
      : fastSet(source, keys, value, copyWith);
    if (result !== absent) return result;
  }
  return setByWalk(containers, source, route, value);
}

/** A function of its own, so that the fast write allocates no closure. */
function setByWalk(containers: Containers, source: unknown, route: Route, value: unknown): unknown {
  const run = startWrite(containers, route);
  run.overwrites = true;
  return write(source, run, () => value);
}
