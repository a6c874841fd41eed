import type { Edit } from './edit';

// How `mutate` changes one object, list, Map or Set: by assignment, `delete`, `splice` and the
// collection's own methods, which is what a store can observe.

/** One change to one object. */
export interface Mutation {
  /** Makes the change, and throws if the object did not take it. `isOnly` spares it a way back. */
  make(isOnly: boolean): void;
  /** Puts back whatever `make` has changed, even if that failed halfway. */
  undo(): void;
  /** The values that it takes out of the object. */
  takesOut(): readonly unknown[];
}

export const refuseIgnored = (edit: Edit, key: unknown): never =>
  edit.refusal(key)('unsupported', 'it did not take the change');
