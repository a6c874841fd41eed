import { absent } from '../absent';
import type { Route } from '../path/route';
import { Place } from '../walker/place';
import { type Rebuild, rebuild, rebuildBelow, resolve } from '../walker/rebuild';
import {
  type Containers,
  expectCallback,
  refuseReadOnly,
  rootParent,
  startRun,
} from '../walker/run';
import { bind } from './bind';
import type { Update } from './write';

/**
 * Finds every focus first, so that all calls can start at once. A focus that holds other foci
 * waits for them and sees their results, as it would in `modify`.
 */
async function concurrently(
  containers: Containers,
  source: unknown,
  route: Route,
  fn: Update,
): Promise<unknown> {
  expectCallback(fn, route);
  const run = startRun(containers, route, true);
  refuseReadOnly(route.traits, run);
  const root = new Place(source);
  const parent = rootParent(source, containers);
  const foci = resolve([route.steps], root, run, parent);

  const results = new Map<Place, unknown>();
  const finished: Rebuild = (place) => results.get(place);
  const waits = new Map<Place, { inner: number; release?: () => void }>();
  const outer = new Map(foci.map((place) => [place, selectedAbove(place)]));
  for (const above of outer.values()) {
    if (above) waits.set(above, { inner: (waits.get(above)?.inner ?? 0) + 1 });
  }

  await Promise.all(
    foci.map(async (place) => {
      const wait = waits.get(place);
      if (wait?.inner) {
        await new Promise<void>((release) => {
          wait.release = release;
        });
      }
      const node = wait ? rebuildBelow(place, place.value, undefined, finished, run) : place.value;
      results.set(place, node === absent ? node : await fn(node, place.key));
      const above = waits.get(outer.get(place) as Place);
      if (above && --above.inner === 0) above.release?.();
    }),
  );
  return rebuild(root, source, parent, finished, run);
}

/** As `bind`, but a bad target rejects as every other failure does, so one `catch` gets them all. */
export function bindModifyAsync(containers?: Containers): never {
  const bound: (...args: unknown[]) => unknown = bind(concurrently, containers);
  const rejecting = async (args: unknown[]): Promise<unknown> => bound(...args);
  return ((...args: unknown[]) => (args.length < 3 ? bound(...args) : rejecting(args))) as never;
}

function selectedAbove(place: Place): Place | undefined {
  let above = place.above;
  while (above && !above.selected) above = above.above;
  return above;
}
