const DIRECTIVE = /^\s*(\/\/ @ts-expect-error\b.*|\{\/\* @ts-expect-error\b.*\*\/\})$/;

export interface Unmasked {
  readonly code: string;
  /** The lines of `code` that must not compile, counted from 0. */
  readonly faultyLines: readonly number[];
}

/** Takes the `@ts-expect-error` comments out of an example, so that the compiler reports its errors. */
export function withoutDirectives(example: string): Unmasked {
  const lines: string[] = [];
  const faultyLines: number[] = [];
  for (const line of example.split('\n')) {
    if (DIRECTIVE.test(line)) faultyLines.push(lines.length);
    else lines.push(line);
  }
  return { code: lines.join('\n'), faultyLines };
}
