import type { Path } from '@pathlens/core';
import type { Table } from '../table';

/** One checked action, with what its slice was made with. */
export interface Request {
  readonly type: string;
  readonly path: Path;
  readonly value: unknown;
  readonly table: Table;
  readonly initialState: unknown;
}

/** What one kind of action does to the state. */
export type Edit = (state: unknown, request: Request) => unknown;
