import { absent } from '../absent';
import type { Insertion } from '../containers/port';
import type { Route } from '../path/route';
import { editParents, type ParentEdit } from '../walker/parents';
import { type Containers, type Run, startWrite } from '../walker/run';
import { spliced } from '../walker/spliced';
import { expectList, expectPosition, refuseNoPosition } from './positions';
import { writeNothing } from './write';
import type { WriteTraits } from './writer';

export const insertTraits: WriteTraits = {};

export const insert = (
  containers: Containers,
  source: unknown,
  route: Route,
  value: unknown,
): unknown => insertEach(source, value === absent ? [] : [value], startWrite(containers, route));

/** Puts all the values at each position. */
export function insertEach(source: unknown, values: readonly unknown[], run: Run): unknown {
  if (!values.length) return writeNothing(source, run);
  const edit: ParentEdit['edit'] = (list, found, keys) => {
    const container = expectList(list, found, keys[0], run);
    const length = container.length(list);
    const insertions = keys.map(
      (key): Insertion => [expectPosition('insert at', key, length, run), values],
    );
    if (insertions.length > 1) insertions.sort((a, b) => a[0] - b[0]);
    return spliced(list, container, [], insertions, run);
  };
  return editParents(source, { edit, withoutKey: refuseNoPosition }, run);
}
