import { describe, fail } from '../error';
import type { Edit } from './edit';

/** Adds to each number. A missing one counts as 0. */
export const increment: Edit = ({ type, path, value: by, table }) => {
  if (!Number.isFinite(by)) {
    fail('syntax', `${type} needs a finite number to add, found ${describe(by)}`, path);
  }
  return table.upsert(path, (focus) => {
    const count = focus ?? 0;
    return typeof count === 'number'
      ? count + (by as number)
      : fail('unsupported', `${type} needs a number, found ${describe(focus)}`, path);
  });
};

/** Flips each boolean. A missing one counts as false. */
export const toggle: Edit = ({ type, path, table }) =>
  table.upsert(path, (focus) =>
    typeof (focus ?? false) === 'boolean'
      ? !focus
      : fail('unsupported', `${type} needs a boolean, found ${describe(focus)}`, path),
  );
