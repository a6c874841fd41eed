// The state that a set of mounted reducers builds, read from their paths.

/** The smallest state that has a `V` at `P`. It is `unknown` from where `P` is not literal keys. */
export type Holding<P, V> = string extends P
  ? unknown
  : P extends ''
    ? V
    : P extends `.${infer Rest}`
      ? Holding<Rest, V>
      : P extends `[${infer Inner}`
        ? Bracketed<Inner, V>
        : P extends string
          ? Bare<P, UpTo<UpTo<P, '.'>, '['>, V>
          : unknown;

type UpTo<T, Stop extends string> = T extends `${infer Head}${Stop}${string}` ? Head : T;

type Bare<P, Key extends string, V> = Key extends `${string}*${string}` | `${string}?`
  ? unknown
  : P extends `${Key}${infer Rest}`
    ? { [_ in Key]: Holding<Rest, V> }
    : never;

/** From just inside `[`. A key with an escape is not followed. */
type Bracketed<T, V> = T extends `${infer Quote extends '"' | "'"}${infer Quoted}`
  ? Quoted extends `${infer Key}${Quote}]${infer Rest}`
    ? Key extends `${string}\\${string}`
      ? unknown
      : { [_ in Key]: Holding<Rest, V> }
    : unknown
  : T extends `${infer Key}]${infer Rest}`
    ? Key extends `${string}${'*' | '+' | ':' | '=' | '<' | '>'}${string}`
      ? unknown
      : Key extends `${number}`
        ? { [_ in Key]: Holding<Rest, V> } & unknown[]
        : { [_ in Key]: Holding<Rest, V> }
    : unknown;

/** What a reducer returns. */
export type StateOf<R> = R extends (...args: never) => infer State ? State : never;

/** The intersection of what each mount needs. */
type Needed<Reducers> = {
  [P in keyof Reducers]: (
    state: Holding<`${P & (string | number)}`, Leaf<StateOf<Reducers[P]>>>,
  ) => void;
}[keyof Reducers] extends (state: infer All) => void
  ? All
  : never;

/** One object type for all the mounts, which an editor shows as it would be written. */
export type Mounted<Reducers> = Flat<Needed<Reducers>>;

/** A preloaded state may leave out any mount. */
export type Preloaded<Reducers> = Loose<Needed<Reducers>>;

/** Boxes a reducer's state, so that `Flat` and `Loose` stop there. */
type Leaf<V> = {
  '~state': V;
};

type Flat<T> =
  T extends Leaf<infer V>
    ? V
    : T extends unknown[]
      ? { [K in Exclude<keyof T, keyof unknown[]>]: Flat<T[K]> } & unknown[]
      : unknown extends T
        ? unknown
        : { [K in keyof T]: Flat<T[K]> };

type Loose<T> =
  T extends Leaf<infer V>
    ? V
    : T extends unknown[]
      ? unknown[]
      : unknown extends T
        ? unknown
        : { [K in keyof T]?: Loose<T[K]> };
