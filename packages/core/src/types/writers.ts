import type { Writer } from './data-last';
import type { InPlace } from './strict/in-place';

/** A function that leaves the data's type as it is. */
type Keeping<S> = (data: S) => S;

export interface Batch {
  <S>(data: S, writers: NoInfer<readonly Keeping<S>[]>): S;
  <S>(writers: readonly Keeping<S>[]): Writer<S>;
}

export type Mutate = <S extends object>(
  data: S,
  writers: NoInfer<Keeping<InPlace<S>> | readonly Keeping<InPlace<S>>[]>,
) => void;
