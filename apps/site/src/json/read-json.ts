import { visit } from 'jsonc-parser';
import type { Builder } from './builder';
import { explain } from './faults';

/** Reads one JSON value, which may have comments and trailing commas, from a part of the text. */
export function readJson(into: Builder, from = 0, to: number = into.text.length): void {
  const { text } = into;
  const end = (offset: number): void => void into.end(from + offset + 1);
  visit(
    text.slice(from, to),
    {
      onObjectBegin: (offset) => into.begin('object', from + offset),
      onArrayBegin: (offset) => into.begin('array', from + offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (name, offset) => into.key(name, from + offset),
      onLiteralValue(value: unknown, offset, length) {
        const [start, stop] = [from + offset, from + offset + length];
        into.scalar(value, start, stop, text.slice(start, stop));
      },
      onError(code, offset, length) {
        throw explain(text, code, from + offset, from + offset + length);
      },
    },
    { allowTrailingComma: true },
  );
}

/** Reads a JSON value from each line that is not blank or a comment, as one array. */
export function readLines(into: Builder): void {
  into.begin('array', Math.max(0, into.text.search(/\S/)));
  for (const line of into.text.matchAll(/\S[^\r\n]*/g)) {
    if (!line[0].startsWith('//')) readJson(into, line.index, line.index + line[0].length);
  }
  into.end(into.text.trimEnd().length, false);
}
