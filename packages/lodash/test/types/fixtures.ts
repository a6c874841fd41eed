type IsAny<T> = 0 extends 1 & T ? true : false;

/** `any` must stay `any`, for the code that relies on it. Anything else may only get narrower. */
type Agrees<Theirs, Ours> =
  IsAny<Theirs> extends true
    ? IsAny<Ours>
    : IsAny<Ours> extends true
      ? false
      : [Ours] extends [never]
        ? [Theirs] extends [never]
          ? true
          : false
        : [Ours] extends [Theirs]
          ? true
          : false;

/** Has `ok` only if our result can stand in for lodash's. */
export declare function agree<Theirs, Ours>(
  theirs: Theirs,
  ours: Ours,
): Agrees<Theirs, Ours> extends true ? { ok(): void } : { theirs: Theirs; ours: Ours };

export declare function pipe<A, B>(value: A, step: (value: A) => B): B;

export interface User {
  id: number;
  name: string;
  address?: { city: string };
}

interface Tree {
  value: number;
  next: Tree | null;
}

export interface State {
  user: User;
  users: User[];
  count: number;
  pair: [string, number];
  frozen: readonly User[];
  byId: Record<string, User>;
  shape: { radius: number } | { side: number };
  loose: typeof loose;
  mystery: unknown;
  tree: Tree;
  grid: number[][];
  odd: { 'x.y': boolean; 5: string };
  nil: { a: 1 } | null;
  'a.b': bigint;
}

export declare const state: State;
export declare const maybe: State | undefined;
export declare const users: User[];
export declare const list: number[];
export declare const byId: Record<string, User>;
export declare const text: string;
export declare const key: symbol;
export declare const mystery: unknown;
export declare const loose: ReturnType<typeof JSON.parse>;
