// The small pieces of the type-level parser. They mirror the regular expressions in path/parse.ts.

export type TrimStart<T> = T extends ` ${infer Rest}` ? TrimStart<Rest> : T;

export type TrimEnd<T> = T extends `${infer Rest} ` ? TrimEnd<Rest> : T;

/** The text before the first `Stop`, or all of it. */
export type UpTo<T, Stop extends string> = T extends `${infer Head}${Stop}${string}` ? Head : T;

/** A condition on a type parameter stays open. On a box that holds one, it is settled if it holds. */
export interface Box<T> {
  content: T;
}

export type Empty = Record<never, never>;

/** Whether a key type stands for many keys, as `string` and `` `row${number}` `` do. */
export type IsWide<K> = [K] extends [PropertyKey]
  ? Empty extends Record<K, true>
    ? true
    : false
  : true;

/**
 * Text that `quote` has escaped. Any literal is one, as it is a `string`. But in a template the
 * compiler keeps the two apart, which tells `quote(id)` from `"${id}"`.
 */
export type Escaped = string & {};

/** The key that stands between quotes. */
export type Unquoted<Text> = 'any text' extends Text
  ? IsWide<Text> extends true
    ? string
    : Text
  : Text;

/** Whether text holds a `${string}` hole, branded or not, which could turn into any syntax. */
export type HasHole<T> =
  IsWide<T> extends false
    ? false
    : T extends `${infer Head}${infer Rest}`
      ? IsHole<Head> extends true
        ? true
        : HasHole<Rest>
      : IsHole<T>;

/** Whether a character of a template stands for text that is neither a number nor escaped. */
type IsHole<Character> = string extends Character
  ? true
  : IsWide<Character> extends false
    ? false
    : Character extends `${number}` | `${bigint}`
      ? false
      : 'any text' extends Character
        ? false
        : true;

type Characters<T, Found = never> = T extends `${infer Head}${infer Rest}`
  ? Characters<Rest, Found | Head>
  : Found;

type Punctuation = Characters<' !"#%&\'()*+,./:;<=>?@[\\]^`{|}~\t\n'>;

type Alphanumeric = Characters<'abcdefghijklmnopqrstuvwxyz0123456789'>;

/** Whether text may stand unquoted in brackets. */
export type IsWord<T> = T extends '' | `${string}${Punctuation}${string}` ? false : true;

type Digit = Characters<'0123456789'>;

/** Whether text is a `${number}` hole, branded or not: numeric, all of one piece, and no digit. */
type IsNumberHole<T> = T extends Digit
  ? false
  : [T, T] extends [`${number}`, `${infer _}${infer Rest}`]
    ? Rest extends ''
      ? true
      : false
    : false;

/** Whether text is an integer, or a hole for one. */
export type IsInteger<T> = T extends `${infer Head}${infer Rest}`
  ? IsNumberHole<T> extends true
    ? true
    : (Head extends '-' ? Rest : T) extends infer Digits
      ? [Digits, Exclude<Characters<Digits>, Digit>] extends [`${number}`, never]
        ? true
        : false
      : never
  : false;

/** Whether text is a decimal number. */
export type IsNumeric<T> = T extends `${number}`
  ? T extends
      | `${string}${Characters<'xXbBoOE '>}${string}`
      | `${'.' | '-.' | '+'}${string}`
      | `${string}.`
    ? false
    : true
  : false;

/** The number that prints as this text, or `never`. */
export type ExactNumber<T> =
  IsNumberHole<T> extends true
    ? number
    : T extends `${infer N extends number}`
      ? `${N}` extends T
        ? N
        : never
      : never;

/** `9.50` as `9.5`, and `9.0` as `9`. */
export type DropZeros<T> = T extends `${string}e${string}`
  ? T
  : T extends `${infer Whole}.${infer Fraction}0`
    ? DropZeros<Fraction extends '' ? Whole : `${Whole}.${Fraction}`>
    : T;

/** From just after an opening quote: `[the text, what follows the closing quote]`, or `false`. */
export type ReadQuoted<
  T,
  Quote extends string,
  Text extends string = '',
> = T extends `${infer Body}${Quote}${infer Rest}`
  ? Body extends `${infer Plain}\\${infer Escaped}`
    ? `${Escaped}${Quote}${Rest}` extends `${infer Character}${infer After}`
      ? Lowercase<Character> extends Alphanumeric
        ? false
        : ReadQuoted<After, Quote, `${Text}${Plain}${Character}`>
      : false
    : [`${Text}${Body}`, Rest]
  : false;

/** What a segment's reader gives for a syntax error. */
export type Bad<Message> = [['bad', Message], ''];

export type Hole =
  'A ${string} could hold any syntax: write [${quote(value)}] or [id=${quote(value)}], or use a key array';

export type QuotedHole =
  'A quote in a ${string} would become syntax: write ${quote(value)} with no quotes around it. In a type, write ${Quoted<string>}';

export type OpenQuote = 'Close the quote, and write a backslash as \\\\';

export type OpenBracket = 'Close the bracket with ]';
