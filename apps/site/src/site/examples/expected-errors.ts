const DIRECTIVE = /^(\s*(?:\/\/|\{\/\*) )@(?=ts-expect-error\b)/;

export interface Unmasked {
  /** The example, with every character in its place. */
  readonly code: string;
  /** The lines that must not compile, counted from 0. */
  readonly faultyLines: readonly number[];
}

/** Spoils the `@ts-expect-error` comments of an example, so that the compiler reports its errors. */
export function withoutDirectives(example: string): Unmasked {
  const lines = example.split('\n');
  return {
    code: lines.map((line) => line.replace(DIRECTIVE, '$1 ')).join('\n'),
    faultyLines: lines.flatMap((line, index) => (DIRECTIVE.test(line) ? index + 1 : [])),
  };
}
