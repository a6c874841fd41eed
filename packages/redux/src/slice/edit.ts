import type { Path } from '@pathlens/core';
import type { Table, Write } from '../table';

/** One checked action, with what its slice was made with. */
export interface Request {
  readonly type: string;
  readonly path: Path;
  /** The decoded value, or where a move ends. */
  readonly value: unknown;
  readonly table: Table;
  readonly getInitialState: () => unknown;
}

/** What one kind of action does to the state. */
export type Edit = (request: Request) => Write;
