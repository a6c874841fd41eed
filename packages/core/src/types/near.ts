// Chooses the keys that a mistyped one was meant to be, since the compiler prints only a few.

/** Whether one slip turns a text into the other: a letter more, less, wrong or swapped. */
type OneSlip<A, B> = [A, B] extends [`${infer X}${infer RestA}`, `${infer Y}${infer RestB}`]
  ? X extends Y
    ? OneSlip<RestA, RestB>
    : true extends Equal<RestA, RestB> | Equal<RestA, B> | Equal<A, RestB> | Swapped<A, Y, X, RestB>
      ? true
      : false
  : `${A & string}${B & string}` extends `${infer _}${infer Rest}`
    ? Equal<Rest, ''>
    : true;

type Equal<A, B> = A extends B ? true : false;

type Swapped<A, Y extends string, X extends string, RestB> = RestB extends `${X}${infer Rest}`
  ? Equal<A, `${X}${Y}${Rest}`>
  : false;

/** Without case and underscores, so that `createdAt` is close to `created_at`. */
type Folded<T extends string> = Lowercase<T extends `${string}_${string}` ? Joined<T> : T>;

type Joined<T extends string> = T extends `${infer Head}_${infer Rest}`
  ? Joined<`${Head}${Rest}`>
  : T;

/** The keys that start with what was typed, or are one slip from it. */
export type Close<Keys, Typed> = [Keys, Typed] extends [string, string]
  ? CloseTo<Keys, Folded<Typed & string>, Intact<Folded<Typed & string>>>
  : never;

type CloseTo<Keys, Typed extends string, Candidate> = Keys extends string
  ? Folded<Keys> extends Candidate
    ? Folded<Keys> extends `${Typed}${string}`
      ? Keys
      : OneSlip<Folded<Keys>, Typed> extends true
        ? Keys
        : never
    : never
  : never;

/**
 * One slip leaves whole either the first two letters, or all from the fourth on. Testing for that
 * first spares most keys of a wide type the comparison letter by letter.
 */
type Intact<Typed> = Typed extends `${infer First}${infer Second}${infer _Third}${infer Rest}`
  ? `${First}${Second}${string}` | `${string}${Rest}`
  : string;

/** The close keys, or all if none is. */
export type Nearest<Keys, Typed> = [Close<Keys, Typed>] extends [never] ? Keys : Close<Keys, Typed>;

/** All of a few keys, or the nearest of many. */
export type Likely<Keys, Typed> = IsFew<Keys> extends true ? Keys : Nearest<Keys, Typed>;

/** One member of a union. */
type OneOf<U> = (U extends unknown ? (give: () => U) => void : never) extends (
  give: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

/** Whether a union has at most four members. `OneOf` takes seconds on a wide one, and is spared it. */
export type IsFew<U> = IsSmall<U> extends true ? AtMostFour<U> : false;

/** The compiler tries the members of a union in a field one by one only if there are at most 25. */
type IsSmall<U> = [U] extends [never]
  ? true
  : { member: U } extends (U extends unknown ? { member: U } : never)
    ? true
    : false;

type AtMostFour<U, Seen extends 0[] = []> = [U] extends [never]
  ? true
  : Seen['length'] extends 4
    ? false
    : AtMostFour<Exclude<U, OneOf<U>>, [...Seen, 0]>;
