import type { Marker } from './markers';
import type { Filter } from './parse-filter';
import type {
  Bad,
  ExactNumber,
  HasHole,
  Hole,
  IsInteger,
  IsNumeric,
  IsWord,
  OpenBracket,
  OpenQuote,
  QuotedHole,
  ReadQuoted,
  TrimEnd,
  TrimStart,
  Unquoted,
} from './tokens';

// The type-level twin of path/parse.ts. One table of paths is tested against both.

/**
 * A segment is `[type, detail, where]`. `where` is the text from the segment on, or its position in
 * a key array, and is there to build hints from. A syntax error ends the list with a `bad` segment.
 */
export type Segment = readonly [type: string, detail: unknown, where: unknown];

/** The segments of a path string or a key array. */
export type Segments<P> = P extends string
  ? P extends ''
    ? []
    : P extends `?.${infer Rest}`
      ? AtSegment<Rest, [['stop', 0, P]]>
      : AtSegment<P, []>
  : P extends readonly PropertyKey[]
    ? KeySegments<P>
    : WithGuards<KeySegments<P>>;

type KeySegments<Keys> = {
  -readonly [I in keyof Keys]: [
    'key',
    Keys[I],
    I extends `${infer At extends number}` ? At : never,
  ];
};

/** Splits each marker into its key and a guard. */
type WithGuards<List> = List extends [['key', infer Key, infer At], ...infer Rest]
  ? [Key] extends [Marker<infer Inner, infer How>]
    ? [['key', Inner, At], Guard<How, Rest extends [] ? true : false, At>, ...WithGuards<Rest>]
    : [['key', Key, At], ...WithGuards<Rest>]
  : [];

/** To the types, `must` and `maybe` are the `?.` in a path, or the `[?]` at its end. */
type Guard<How, IsLast, Where> = [IsLast extends true ? 'present' : 'stop', How, Where];

/** Reads one segment, then the separator after it. */
type AtSegment<T, Done extends Segment[]> = (
  T extends `[${infer Inner}`
    ? Bracketed<TrimStart<Inner>>
    : Bare<SplitBare<T>>
) extends [[infer Type extends string, infer Detail], infer Tail]
  ? Tail extends `!${infer Rest}`
    ? AtSeparator<
        Rest,
        [...Done, [Type, Detail, T], Guard<'must', Rest extends '' ? true : false, Tail>]
      >
    : AtSeparator<Tail, [...Done, [Type, Detail, T]]>
  : never;

type AtSeparator<Tail, Done extends Segment[]> = Tail extends ''
  ? Done
  : Tail extends `?.${infer Rest}`
    ? AtSegment<Rest, [...Done, ['stop', 0, Tail]]>
    : Tail extends `.${infer Rest}`
      ? AtSegment<Rest, Done>
      : Tail extends `[${string}`
        ? AtSegment<Tail, Done>
        : [...Done, ['bad', HasHole<Tail> extends true ? Hole : 'Write . or [ after ]', Tail]];

/** `[a bare key, the rest]`. */
type SplitBare<T> = T extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Key}[${infer Inner}`
    ? [Key, `[${Inner}.${Rest}`]
    : Head extends `${infer Key}?`
      ? [Key, `?.${Rest}`]
      : [Head, `.${Rest}`]
  : T extends `${infer Key}[${infer Inner}`
    ? [Key, `[${Inner}`]
    : [T, ''];

type Bare<Split> = Split extends [infer Key, infer Tail]
  ? HasHole<Key> extends true
    ? Bad<Hole>
    : Key extends '' | `${string}]${string}`
      ? Bad<'Write a key here, or quote it'>
      : Key extends `${string}*${string}`
        ? [Key extends '*' ? ['all', 0] : Key extends '**' ? ['descent', 0] : ['glob', Key], Tail]
        : [['key', Key], Tail]
  : never;

/** From just inside `[`. */
type Bracketed<T> = T extends `${infer Quote extends '"' | "'"}${infer Rest}`
  ? ReadQuoted<Rest, Quote> extends [infer Key, infer After]
    ? TrimStart<After> extends `]${infer Tail}`
      ? HasHole<Key> extends true
        ? Bad<QuotedHole>
        : [['key', Unquoted<Key>], Tail]
      : Filter<T>
    : Bad<OpenQuote>
  : T extends `${infer Body}]${infer Tail}`
    ? Body extends `${string}${'=' | '<' | '>'}${string}`
      ? Filter<T>
      : BareInBrackets<TrimEnd<Body>, Tail>
    : Bad<HasHole<T> extends true ? Hole : OpenBracket>;

type BareInBrackets<Body, Tail> =
  HasHole<Body> extends true
    ? Bad<Hole>
    : Body extends keyof Signs
      ? [[Signs[Body], 0], Tail]
      : Body extends `${infer Start}:${infer End}`
        ? IsBound<Start> | IsBound<End> extends true
          ? [['slice', 0], Tail]
          : Bad<'Write a slice as [start:end]'>
        : true extends IsWord<Body> | IsNumeric<Body>
          ? [['key', IndexOrKey<Body>], Tail]
          : Bad<'Brackets hold one key, index, slice or filter; quote anything else'>;

type Signs = { '*': 'all'; '+': 'append'; '?': 'present' };

type IsBound<T> = T extends '' ? true : IsInteger<T>;

type IndexOrKey<T> =
  IsInteger<T> extends true ? ([ExactNumber<T>] extends [never] ? T : ExactNumber<T>) : T;
