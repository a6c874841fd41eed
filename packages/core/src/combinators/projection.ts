import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import type { CustomStep } from '../path/step';
import { inBranches } from '../walker/descent';
import { type Place, projectedFrom } from '../walker/place';
import { mayHaveChanged, type Projection } from '../walker/projection';
import { after, failRun, type Run } from '../walker/run';
import type { Link, Visit } from '../walker/visit';
import { customStep } from '../walker/visit';

interface ProjectionOptions extends Projection, Pick<CustomStep, 'traits' | 'descents' | 'build'> {
  /** Whether a write goes on, to create the focus, where it is absent. */
  readonly creates?: boolean;
  /** Whether it looks inside its node, so that after `**` it leaves leaves alone. */
  readonly inside?: boolean;
  /** Where the children of the focus are values of the data: finds the place of one by its key. */
  parts?(place: Place, run: Run): (key: unknown) => Place | undefined;
  /** Stands in for `get` in a plain read. */
  readonly read?: Projection['get'];
}

const merges = (place: Place): unknown => place.merges ?? (place.above && merges(place.above));

/** The place of a `focus` that was computed from `node`, which stands at `above`. */
function placeOf(
  focus: unknown,
  node: unknown,
  above: Place,
  projection: ProjectionOptions,
  run: Run,
): Place {
  const place = projectedFrom(above, projection, focus);
  if (projection.parts && merges(place) && Object.is(above.stored, node)) {
    place.partAt ??= projection.parts(above, run);
  }
  return place;
}

/** The step for a focus that is computed from its node and put back into it. */
export function projectionStep(projection: ProjectionOptions): CustomStep {
  const { text, traits, descents, build } = projection;
  const link: Link = (next, run, searched) => {
    const read = (!run.writing && projection.read) || projection.get;
    const putBack = (
      node: unknown,
      key: unknown,
      parent: AnyContainer | undefined,
      before: unknown,
      result: unknown,
    ): unknown =>
      after(run, result, node, (focus) => {
        if (!mayHaveChanged(projection, before, focus)) return node;
        const isSetWhole = run.overwrites && !!projection.parts && !!next.endsAt?.(before, key);
        return projection.put(node, focus, run, before, parent, isSetWhole);
      });
    const visit: Visit = (node, key, parent, place) => {
      const before = (place ? projection.get : read)(node, run);
      if (before === absent && !projection.creates) return node;
      const seen = place && placeOf(before, node, place, projection, run);
      // The places below belong to the focus as it was first computed.
      const result = next(seen ? seen.stored : before, key, parent, seen);
      return run.writing ? putBack(node, key, parent, before, result) : node;
    };
    // To write the focus of a primitive is to write the primitive.
    visit.endsAt = (node, key) =>
      typeof node !== 'object' && next.endsAt?.(projection.get(node, run), key);
    return searched && projection.inside ? inBranches(visit, run) : visit;
  };
  return customStep({ text, traits, descents, build, link });
}

/** A user's function as a projection's `get`: it is never shown an absent node. */
export const ifPresent =
  (read: (source: never) => unknown): Projection['get'] =>
  (node) =>
    node === absent ? node : read(node as never);

export const refuseRemoval = (run: Run, text: string): never =>
  failRun(run, 'kind', `Cannot remove the focus of ${text}: it has no key to delete`);
