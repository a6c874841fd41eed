/** Input that the playground does not take. The message is written for the user. */
export class Refusal extends Error {
  /** Where in the text the fault is, if it has a place. */
  readonly offset: number | undefined;

  constructor(message: string, offset?: number) {
    super(message);
    this.offset = offset;
  }
}

/** The line and column of an offset, counted from 1. */
export function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `Line ${lines.length}, column ${[...lines[lines.length - 1]].length + 1}`;
}

/** Text cut to a length that fits in a message. */
export const excerpt = (text: string, length = 40): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
