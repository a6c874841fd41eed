import type { Writer } from './data-last';

/** A function that leaves the data's type as it is. */
type Keeping<S> = (data: S) => S;

export interface Batch {
  <S>(data: S, writers: readonly Keeping<NoInfer<S>>[]): S;
  <S>(writers: readonly Keeping<S>[]): Writer<S>;
}

export type Mutate = <S extends object>(
  data: S,
  writers: Keeping<NoInfer<S>> | readonly Keeping<NoInfer<S>>[],
) => void;
