const DOT = 46;
const OPEN = 91;
const CLOSE = 93;
const STAR = 42;
const QUESTION = 63;
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

const endsName = (code: number): boolean =>
  code === DOT || code === OPEN || code === CLOSE || code === STAR || code === QUESTION;

/**
 * The keys of a path that has only names and indexes, such as `rows[3].owner.name`. For any other
 * text it gives `undefined`. Fast path: the usual path needs none of the parser's tokens.
 */
export function plainKeys(path: string): (string | number)[] | undefined {
  const keys: (string | number)[] = [];
  let end = 0;
  while (end < path.length) {
    const before = path.charCodeAt(end);
    if (before === OPEN) {
      const close = path.indexOf(']', end);
      const digits = path.slice(end + 1, close);
      if (close < 0 || !INDEX.test(digits)) return undefined;
      keys.push(Number(digits));
      end = close + 1;
    } else {
      if (end > 0 && before !== DOT) return undefined;
      const start = end > 0 ? ++end : 0;
      while (end < path.length && !endsName(path.charCodeAt(end))) end++;
      if (end === start) return undefined;
      keys.push(path.slice(start, end));
    }
  }
  return keys;
}
