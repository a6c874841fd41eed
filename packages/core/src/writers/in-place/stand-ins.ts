import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import type { ChildEntry, Insertion } from '../../containers/port';
import { changeEntries, membersAfter } from '../../containers/write/collections';
import { editCopy } from '../../containers/write/splices';
import { PathError } from '../../error';
import { define, isEnumerable } from '../../values/copy';
import { editedCopy } from '../../walker/spliced';
import { Edit } from './edit';

/** Shows the fields of an instance that cannot be copied, and leaves its class's members to it. */
function imitationOf(node: Fields, changes: readonly ChildEntry[]): object {
  const members = new Proxy(Object.create(Object.getPrototypeOf(node)), {
    get(_, key) {
      const member = Object.hasOwn(node, key) ? undefined : node[key];
      return typeof member === 'function' && key !== 'constructor' ? member.bind(node) : member;
    },
  });
  const imitation = Object.create(members);
  for (const key of Reflect.ownKeys(node))
    define(imitation, key, node[key], isEnumerable(node, key));
  for (const [key, value] of changes as readonly [PropertyKey, unknown][]) {
    if (value === absent) delete imitation[key];
    else define(imitation, key, value);
  }
  return imitation;
}

/** What a copying write would give. Where it would refuse, a built-in value with the same contents. */
function standInFor(edit: Edit, changes: ChildEntry[], insertions: Insertion[]): unknown {
  const { node, container } = edit;
  try {
    return editedCopy(node, container, changes, insertions, edit.run);
  } catch (error) {
    const { storage } = container;
    if (!(error instanceof PathError) || !storage || storage === 'typed') throw error;
    if (storage === 'fields') return imitationOf(node as Fields, changes);
    if (storage === 'array') return editCopy([...(node as unknown[])], changes, insertions);
    return storage === 'set'
      ? membersAfter(node as Set<unknown>, changes)
      : changeEntries(new Map(node as Map<unknown, unknown>), changes);
  }
}

/**
 * A few steps look at what they have just written: `**` goes on to a parent after its children, and a
 * lens puts its focus back. They are shown a *stand-in*, a copy with the edit in it, just as in a
 * copying write. When the edits are made, each stand-in gives way to the object that it stands for.
 */
export class StandIns {
  private readonly edits = new Map<unknown, Edit>();
  private readonly editsByNode = new Map<unknown, Edit[]>();

  /** The stand-in for an edit. Any other value stands for itself. */
  readonly show = (value: unknown): unknown => {
    if (!(value instanceof Edit)) return value;
    if (value.standIn) return value.standIn;
    value.standIn = standInFor(value, ...value.withValues(this.show));
    // An edit that changes nothing may give the node itself.
    if (value.standIn !== value.node) this.edits.set(value.standIn, value);
    const known = this.editsByNode.get(value.node);
    if (known) known.push(value);
    else this.editsByNode.set(value.node, [value]);
    return value.standIn;
  };

  /** The edit that `value` is the stand-in for, if it is one. */
  editShownBy(value: unknown): Edit | undefined {
    return this.edits.get(value);
  }

  /** The edits of `node` that have a stand-in. Each is given only once. */
  takeEditsOf(node: unknown): readonly Edit[] {
    const edits = this.editsByNode.get(node) ?? [];
    this.editsByNode.delete(node);
    return edits;
  }
}
