import { contentOf } from '../../values/compare';
import { descriptorOf } from '../../values/properties';
import { branchOf, holdsProperties } from '../../walker/access';
import type { Run } from '../../walker/run';
import { containersIfSame, pairChildren } from '../../walker/same-data';
import type { Edit } from './edit';

// A write may reach one object by several ways, and then has an edit of it for each. The object can
// take them all only if they agree wherever they name the same key.

const DISAGREE =
  'the write reaches this object in several ways, and would change it differently in each. ' +
  'Name only one of its places, or write without mutate, which copies it for each';

/** The own fields of two objects of one class side by side, unless their keys differ. */
function pairFields(a: object, b: object): [unknown, unknown][] | undefined {
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return undefined;
  // An error's stack only says where it was made.
  const [left, right] = [a, b].map((node) =>
    Reflect.ownKeys(node).filter((key) => key !== 'stack'),
  );
  if (left.length !== right.length || left.some((key, at) => key !== right[at])) return undefined;
  return left.map((key) => [descriptorOf(a, key)?.value, descriptorOf(b, key)?.value]);
}

/** A callback makes a new value for each place, so instances and functions are compared too. */
function pairParts(a: unknown, b: unknown, run: Run): [unknown, unknown][] | undefined {
  if (Object(a) !== a || Object(b) !== b || contentOf(a) !== undefined) return undefined;
  const container = branchOf(a, run);
  const isCollection = container && !holdsProperties(container);
  return isCollection ? pairChildren(a, b, run) : pairFields(a as object, b as object);
}

/** What the edits of one write want at each key of the objects that have several edits. */
export class Agreement {
  constructor(private readonly wanted: ReadonlyMap<unknown, Map<unknown, unknown>>) {}

  /**
   * Notes that an edit wants `value` at `key`, and says whether another has asked for that already.
   * It throws if another wants something else there. `shownKey` is for the error.
   */
  isRepeat(edit: Edit, key: unknown, value: unknown, shownKey: unknown = key): boolean {
    const wanted = this.wanted.get(edit.node);
    if (!wanted?.has(key)) {
      wanted?.set(key, value);
      return false;
    }
    const earlier = wanted.get(key);
    if (earlier === value || containersIfSame([earlier], [value], edit.run, pairParts)) return true;
    return edit.refusal(shownKey)('unsupported', DISAGREE);
  }
}

/** The agreement that the edits need, unless each is of another object. */
export function agreementOf(edits: readonly Edit[]): Agreement | undefined {
  if (edits.length < 2) return undefined;
  const nodes = new Set<unknown>();
  const wanted = new Map<unknown, Map<unknown, unknown>>();
  for (const { node } of edits) {
    const { size } = nodes;
    if (nodes.add(node).size === size && !wanted.has(node)) wanted.set(node, new Map());
  }
  return wanted.size ? new Agreement(wanted) : undefined;
}
