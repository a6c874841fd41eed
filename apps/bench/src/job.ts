/** One library's way to do a job. It prepares what it may, untimed, and returns the call to time. */
export type Contender<Data> = (data: Data, size: number) => () => unknown;

/** Something that users do, with our way to do it and the ways of other libraries. */
export interface Job<Data = unknown> {
  /** What a user would call it, in Markdown: 'Rename a key in every row'. */
  readonly name: string;
  /** The public functions that it times, as 'rename', 'tree/omit' or 'lodash/fp/set'. */
  readonly covers: readonly string[];
  /** Makes the input. Each contender gets its own. */
  data(size: number): Data;
  /** The sizes to time, if not 10 and 10,000. A job with one size has `[1]`. */
  readonly sizes?: readonly number[];
  ours(data: Data, size: number): () => unknown;
  /** By package name, and after a comma how it is used. Where no library fits, 'by hand'. */
  readonly peers: Readonly<Record<string, Contender<Data>>>;
  /** Timed for the README's table, but never taken for the best peer. */
  readonly others?: Readonly<Record<string, Contender<Data>>>;
  /** Set if the calls change their data. Then the data is compared afterwards, not the results. */
  readonly mutates?: boolean;
  /** Brings results into one form, where libraries give the same answer in different ones. */
  comparable?(result: unknown): unknown;
  /** The most that our time over the best peer's should be, if not 1. */
  readonly goal?: number;
  /** Set for a job that many users have, which the manual then lists. */
  readonly everyday?: boolean;
}

/** Infers the type of a job's data, so that jobs on different data fit in one list. */
export const job = <Data>(definition: Job<Data>): Job => definition as Job;

export const sizesOf = ({ sizes = [10, 10_000] }: Job): readonly number[] => sizes;
