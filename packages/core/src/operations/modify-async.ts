import { absent } from '../absent';
import type { Route } from '../path/route';
import { Place } from './place';
import { type Rewrite, resolve, rewrite, rewriteBelow } from './rewrite';
import { type Containers, startRun } from './run';
import { refuseReadOnly, type Update } from './write';

/**
 * Finds every focus first, so that all calls can start at once. A focus that holds other foci
 * waits for them and sees their results, as it would in `modify`.
 */
export async function modifyAsync(
  containers: Containers,
  source: unknown,
  route: Route,
  fn: Update,
): Promise<unknown> {
  const run = startRun(containers, route, true);
  refuseReadOnly(route.traits, run);
  const root = new Place(source);
  const foci = resolve([route.steps], root, run);

  const results = new Map<Place, unknown>();
  const finished: Rewrite = (place) => results.get(place);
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
      const node = wait ? rewriteBelow(place, place.value, undefined, finished, run) : place.value;
      results.set(place, node === absent ? node : await fn(node, place.key));
      const above = waits.get(outer.get(place) as Place);
      if (above && --above.inner === 0) above.release?.();
    }),
  );
  return rewrite(root, source, undefined, finished, run);
}

function selectedAbove(place: Place): Place | undefined {
  let above = place.above;
  while (above && !above.selected) above = above.above;
  return above;
}
