/** Selectors of the state `S`, by name. */
export type SelectorsOf<S> = Record<string, (state: S, ...args: never[]) => unknown>;

/** A slice's selectors, each taking the state `Root` in place of the slice's own. */
type FromRoot<Selectors, Root> = {
  [Name in keyof Selectors]: Selectors[Name] extends (state: never, ...args: infer Args) => infer R
    ? ((state: Root, ...args: Args) => R) & { unwrapped: Selectors[Name] }
    : never;
};

/** What a slice that was given `selectors` has besides, where `Root` is the root state. */
export type Selecting<S, Selectors, Root> = {
  /** The selectors, for the root state. */
  readonly selectors: FromRoot<Selectors, Root>;
  /** The selectors, for the slice's own state. */
  getSelectors(): FromRoot<Selectors, S>;
  /** The selectors, for a state in which `selectState` finds the slice's. */
  getSelectors<Other>(selectState: (state: Other) => S): FromRoot<Selectors, Other>;
};
