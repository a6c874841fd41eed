import { Builder, type Loss, type Span } from './builder';
import { readJson, readLines } from './read-json';
import { readScript } from './read-script';
import type { Refusal } from './refusal';

export type Form = 'JSON' | 'JSONC' | 'NDJSON' | 'JavaScript';

export interface Parsed {
  readonly form: Form;
  readonly value: unknown;
  readonly root: Span;
  readonly depth: number;
  /** The first few of `lossCount`. */
  readonly losses: readonly Loss[];
  readonly lossCount: number;
  readonly longNumbers: ReadonlySet<string>;
}

const READERS: readonly [Form, (into: Builder) => void][] = [
  ['JSON', readJson],
  ['NDJSON', readLines],
  ['JavaScript', readScript],
];

function isStrict(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Reads a document in the first form that fits, and tells where each value is and what was lost. */
export function parseDocument(source: string): Parsed {
  // A pasted byte-order mark becomes a space, which keeps every offset.
  const text = source.replace(/^\uFEFF/, ' ');
  let furthest: Refusal | undefined;
  for (const [name, read] of READERS) {
    const built = new Builder(text);
    try {
      read(built);
    } catch (error) {
      // The reader that got furthest is the one that the text was meant for.
      const fault = error as Refusal;
      if (!furthest || (fault.offset ?? 0) > (furthest.offset ?? 0)) furthest = fault;
      continue;
    }
    const { root, depth, losses, lossCount, longNumbers } = built;
    if (name === 'NDJSON' && (root.children as Span[]).length < 2) continue;
    const form = name === 'JSON' && !isStrict(text) ? 'JSONC' : name;
    return { form, value: root.value, root, depth, losses, lossCount, longNumbers };
  }
  throw furthest;
}
