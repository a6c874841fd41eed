import type {
  Bad,
  DropZeros,
  ExactNumber,
  HasHole,
  Hole,
  IsNumeric,
  IsWord,
  OpenBracket,
  OpenQuote,
  QuotedHole,
  ReadQuoted,
  TrimEnd,
  TrimStart,
  Unquoted,
  UpTo,
} from './tokens';

// Reads a filter into its alternatives, each a list of conditions: `Any` are the finished ones,
// and `All` is the one being read.

/** A condition. `keys` is empty for `@`. */
export type Condition = [keys: unknown[], operator: string, value: unknown];

/** From the start of a condition. */
export type Filter<
  T,
  Any extends unknown[] = [],
  All extends unknown[] = [],
> = T extends `${infer Quote extends '"' | "'"}${infer Rest}`
  ? ReadQuoted<Rest, Quote> extends [infer Key, infer After]
    ? HasHole<Key> extends true
      ? Bad<QuotedHole>
      : AtOperator<[Unquoted<Key>], TrimStart<After>, Any, All>
    : Bad<OpenQuote>
  : AtBareLeft<T, UpTo<UpTo<UpTo<UpTo<UpTo<T, ']'>, '='>, '<'>, '>'>, '!'>, Any, All>;

export type SplitDots<T> = T extends `${infer Head}.${infer Rest}`
  ? [Head, ...SplitDots<Rest>]
  : [T];

type AtBareLeft<T, Left, Any extends unknown[], All extends unknown[], Name = TrimEnd<Left>> =
  HasHole<Left> extends true
    ? Bad<Hole>
    : true extends (
          Name extends '@'
            ? true
            : [IsWord<SplitDots<Name>[number]>] extends [true]
              ? true
              : false
        )
      ? AtOperator<
          Name extends '@' ? [] : SplitDots<Name>,
          T extends `${Left & string}${infer Rest}` ? Rest : '',
          Any,
          All
        >
      : Bad<'Write a filter as [key=value]'>;

type AtOperator<
  Keys,
  T,
  Any extends unknown[],
  All extends unknown[],
> = T extends `${'' | '!'}==${string}`
  ? Bad<'Write = or !=, not == or !=='>
  : T extends `${infer Operator extends '!' | '<' | '>'}=${infer Rest}`
    ? AtValue<Keys, `${Operator}=`, TrimStart<Rest>, Any, All>
    : T extends `${infer Operator extends '=' | '<' | '>'}${infer Rest}`
      ? AtValue<Keys, Operator, TrimStart<Rest>, Any, All>
      : Bad<'Write ] or one of = != < <= > >='>;

type AtValue<
  Keys,
  Operator,
  T,
  Any extends unknown[],
  All extends unknown[],
> = T extends `${infer Quote extends '"' | "'"}${infer Rest}`
  ? ReadQuoted<Rest, Quote> extends [infer Value, infer After]
    ? HasHole<Value> extends true
      ? Bad<QuotedHole>
      : AtJoint<TrimStart<After>, Any, [...All, [Keys, Operator, Unquoted<Value>]]>
    : Bad<OpenQuote>
  : SplitValue<T> extends [infer Text, infer After]
    ? HasHole<Text> extends true
      ? Bad<Hole>
      : [Literal<TrimEnd<Text>>] extends [never]
        ? Bad<'A condition holds one of = != < <= > >= and one value; quote this value'>
        : AtJoint<After, Any, [...All, [Keys, Operator, Literal<TrimEnd<Text>>]]>
    : Bad<OpenBracket>;

/** `[an unquoted value, the rest]`. */
type SplitValue<T> = T extends `${infer Body}]${infer Tail}`
  ? CutAt<CutAt<[Body, `]${Tail}`], '&'>, '|'>
  : false;

type CutAt<Split, Sign extends string> = Split extends [
  `${infer Text}${Sign}${infer Rest}`,
  infer Tail extends string,
]
  ? [Text, `${Sign}${Rest}${Tail}`]
  : Split;

type AtJoint<T, Any extends unknown[], All extends unknown[]> = T extends `]${infer Tail}`
  ? [['filter', [...Any, All]], Tail]
  : T extends `&&${infer Rest}`
    ? Filter<TrimStart<Rest>, Any, All>
    : T extends `||${infer Rest}`
      ? Filter<TrimStart<Rest>, [...Any, All], []>
      : Bad<'Write ], && or || after a condition'>;

/** The value that unquoted text stands for, or `never`. */
type Literal<T> = T extends `${infer Value extends boolean | null}`
  ? Value
  : IsNumeric<T> extends true
    ? ExactNumber<DropZeros<T>>
    : IsWord<T> extends true
      ? T
      : never;
