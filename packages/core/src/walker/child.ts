import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import type { PickStep } from '../path/step';
import { childOf, commitVisited, containerOf, inheritsData, orCreated, ownKey } from './access';
import type { Place } from './place';
import { isSame, type Run } from './run';
import type { Visit } from './visit';

/** Visits the child at `key`, or the one that `choose` picks, through its container. */
export function visitChild(
  node: unknown,
  key: unknown,
  next: Visit,
  run: Run,
  parent?: AnyContainer,
  place?: Place,
  choose?: PickStep['choose'],
): unknown {
  const holder = orCreated(node, key, parent);
  const container = containerOf(holder, run);
  let own = choose ? choose(holder, container) : key;
  if (own === absent) return node;
  if (container) own = ownKey(holder, container, own);
  const child = container ? childOf(holder, container, own) : absent;
  const result = next(child, own, container, place?.child(own, child, container));
  const isChange =
    !isSame(result, child) ||
    (run.writing && inheritsData(holder, container, own) && next.endsAt?.(child, own));
  return isChange ? commitVisited(node, holder, container, [[own, result]], run) : node;
}
