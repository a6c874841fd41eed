import { absent } from '../absent';
import type { CustomStep } from '../path/step';
import { inBranches } from '../walker/descent';
import { type Place, type Projection, putBack } from '../walker/place';
import { after, failRun, type Run } from '../walker/run';
import type { Link, Visit } from '../walker/visit';
import { customStep } from '../walker/visit';

interface ProjectionOptions extends Projection, Pick<CustomStep, 'traits' | 'descents' | 'build'> {
  /** Whether a write goes on, to create the focus, where it is absent. */
  readonly creates?: boolean;
  /** Whether it looks inside its node, so that after `**` it leaves leaves alone. */
  readonly inside?: boolean;
  /** Stands in for `get` in a plain read. */
  readonly read?: Projection['get'];
}

const merges = (place: Place): unknown => place.merges ?? (place.above && merges(place.above));

/** The step for a focus that is computed from its node and put back into it. */
export function projectionStep(projection: ProjectionOptions): CustomStep {
  const { text, traits, descents, build } = projection;
  const link: Link = (next, run, searched) => {
    const visit: Visit = (node, key, parent, place) => {
      const before = ((!run.writing && !place && projection.read) || projection.get)(node, run);
      if (before === absent && !projection.creates) return node;
      const seen = place?.project(projection, before);
      if (projection.parts && seen && merges(seen) && Object.is(place?.stored, node)) {
        seen.partAt ??= projection.parts(place as Place, run);
      }
      // The places below belong to the focus as it was first computed.
      const result = next(seen ? seen.stored : before, key, parent, seen);
      if (!run.writing) return node;
      return after(run, result, node, (focus) =>
        putBack(projection, node, before, focus, run, parent),
      );
    };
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
