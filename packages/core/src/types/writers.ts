import type { Writer } from './data-last';
import type { InPlace } from './writes/in-place';

/** A function that leaves the data's type as it is. */
type Keeping<S> = (data: S) => S;

// `NoInfer` stands inside the list. Around it, the compiler would type each writer by what is
// expected of the call's result, such as `S | PromiseLike<S>` in an async function.
export interface Batch {
  <S>(data: S, writers: readonly NoInfer<Keeping<S>>[]): S;
  <S>(writers: readonly Keeping<S>[]): Writer<S>;
}

export type Mutate = <S extends object>(
  data: S,
  writers: NoInfer<Keeping<InPlace<S>> | readonly Keeping<InPlace<S>>[]>,
) => void;
