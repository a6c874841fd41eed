import { absent } from '../../absent';
import type { ChildEntry, Insertion } from '../../containers/port';
import { editCopy } from '../../containers/write/splices';
import { NEW_MEMBER } from '../../path/step';
import { Edit } from './edit';

// A write such as one through `**` may edit a container, look at the result, and edit that. The two
// edits become one, whose keys are those of the container as the data still holds it.

/** An element of the edited list: where it stood at first, if it did, and any value written there. */
interface Slot {
  readonly from?: number;
  readonly written?: { readonly value: unknown };
}

function editSlots(slots: Slot[], { changes, insertions }: Edit): void {
  const slotOf = (value: unknown, from?: number): Slot => ({ from, written: { value } });
  editCopy(
    slots,
    changes.map(([at, value]) => [
      at,
      value === absent ? absent : slotOf(value, slots[at as number]?.from),
    ]),
    insertions.map(([at, values]) => [at, values.map((value) => slotOf(value))]),
  );
}

function combinedInList(first: Edit, second: Edit, length: number): [ChildEntry[], Insertion[]] {
  const slots = Array.from({ length }, (_, from): Slot => ({ from }));
  editSlots(slots, first);
  editSlots(slots, second);
  const changes: ChildEntry[] = [];
  const insertions: [number, unknown[]][] = [];
  let next = 0;
  for (const { from, written } of [...slots, { from: length } as Slot]) {
    if (from === undefined) {
      if (insertions.at(-1)?.[0] !== next) insertions.push([next, []]);
      insertions.at(-1)?.[1].push(written?.value);
      continue;
    }
    while (next < from) changes.push([next++, absent]);
    if (written) changes.push([from, written.value]);
    next++;
  }
  return [changes, insertions];
}

/** A set's member is its own key, so the second edit names a replaced one by its new value. */
function combinedInSet(first: Edit, second: Edit): ChildEntry[] {
  const shown = (value: unknown): unknown => (value instanceof Edit ? value.standIn : value);
  const firstKeys = new Map(first.changes.map(([key, value]) => [shown(value), key]));
  const addsMember = first.changes.some(([key]) => key === NEW_MEMBER);
  const firstKeyOf = (key: unknown): unknown => {
    if (key === NEW_MEMBER && addsMember) return Symbol();
    return firstKeys.has(key) ? firstKeys.get(key) : key;
  };
  return [
    ...first.changes,
    ...second.changes.map(([key, value]): ChildEntry => [firstKeyOf(key), value]),
  ];
}

/** One edit that does what `first` does, and then what `second` does to its result. */
export function combined(first: Edit, second: Edit): Edit {
  const { node, container } = first;
  if (container.length) {
    const [changes, insertions] = combinedInList(first, second, container.length(node));
    return new Edit(node, container, changes, insertions, second.run);
  }
  const changes = container.members
    ? combinedInSet(first, second)
    : [...first.changes, ...second.changes];
  return new Edit(node, container, changes, [], second.run);
}
