import { Refusal } from './refusal';

/** The largest document: bytes of a file, or characters of text. */
export const MAX_SIZE = 5_000_000;
export const MAX_DOWNLOAD: number = 10 * MAX_SIZE;

/** Rounded up, so that a size just over the limit never reads as the limit. */
const megabytes = (size: number): string => `${Math.ceil(size / 100_000) / 10} MB`;

export function checkSize(subject: string, size: number): void {
  if (size > MAX_SIZE) {
    throw new Refusal(
      `${subject} is ${megabytes(size)}, and the playground takes up to ${megabytes(MAX_SIZE)}.`,
    );
  }
}
