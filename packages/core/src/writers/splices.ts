import { absent } from '../absent';
import type { ChildEntry } from '../containers/port';

// Changes a list in place. A store sees a splice as one event, but each takes the list's length in
// time, so past a few the elements are shifted by assignment, in one sweep.

type Splice = [start: number, deleted: number, ...added: unknown[]];

const MOST_SPLICES = 8;
/** A splice takes its elements as arguments, which must fit on the call stack. */
const MOST_ADDED = 10_000;

/** The splices that delete these indexes, which are in order. */
function deletions(gaps: readonly number[]): Splice[] {
  const splices: Splice[] = [];
  for (const index of gaps) {
    const last = splices.at(-1);
    if (last && last[0] + last[1] === index) last[1]++;
    else splices.push([index, 1]);
  }
  return splices;
}

/** The splices that give the list the `tail` from index `from` on, if they only have to add. */
function insertions(list: unknown[], from: number, tail: readonly unknown[]): Splice[] | undefined {
  const splices: Splice[] = [];
  let index = from;
  for (const element of tail) {
    const last = splices.at(-1);
    if (index < list.length && Object.is(element, list[index])) index++;
    else if (last?.[0] === index) last.push(element);
    else splices.push([index, 0, element]);
  }
  return index === list.length ? splices : undefined;
}

function spliceAll(list: unknown[], splices: Splice[] | undefined): boolean {
  if (!splices || splices.length > MOST_SPLICES) return false;
  if (splices.some((splice) => splice.length > MOST_ADDED)) return false;
  for (const splice of splices.reverse()) list.splice(...splice);
  return true;
}

function sweep(list: unknown[], gaps: readonly number[]): void {
  const { length } = list;
  let kept = gaps[0];
  for (let index = kept, gap = 0; index < length; index++) {
    if (index === gaps[gap]) gap++;
    else list[kept++] = list[index];
  }
  list.length = kept;
}

/** Makes the changes of the container port in the list itself. */
export function changeList(list: unknown[], changes: readonly ChildEntry[]): void {
  const final = [...new Map(changes as readonly [number, unknown][])].sort(([a], [b]) => a - b);
  const gaps = final.filter(([, element]) => element === absent).map(([index]) => index);
  const from = final[0][0];
  const shifts =
    !gaps.length &&
    from + final.length > list.length &&
    final.at(-1)?.[0] === from + final.length - 1;
  if (
    shifts &&
    spliceAll(
      list,
      insertions(
        list,
        from,
        final.map(([, element]) => element),
      ),
    )
  )
    return;

  for (const [index, element] of final) {
    if (element === absent) continue;
    if (!Object.is(list[index], element) || !Object.hasOwn(list, index)) list[index] = element;
  }
  if (gaps.length && !spliceAll(list, deletions(gaps))) sweep(list, gaps);
}
