import { Builder, type Read } from './builder';
import { faultAt } from './faults';
import { readJson, readLines } from './read-json';
import { readScript } from './read-script';
import { readYaml } from './read-yaml';
import { insideFence, looksLikeYaml, refusalOfFormat } from './recognize';
import { Refusal } from './refusal';

export type Form = 'JSON' | 'JSONC' | 'NDJSON' | 'JavaScript' | 'YAML' | 'Markdown';

export interface Parsed extends Read {
  readonly form: Form;
}

type Reader = (into: Builder) => void;

const READERS: readonly [Form, Reader][] = [
  ['JSON', readJson],
  ['NDJSON', readLines],
  ['JavaScript', readScript],
];

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

function readAs(form: Form, read: Reader, text: string): Parsed {
  const built = new Builder(text);
  read(built);
  return { form, ...built.result() };
}

/** Reads JSON or JavaScript in the first form that fits. */
export function parseValue(text: string): Parsed {
  let furthest: Refusal | undefined;
  for (const [form, read] of READERS) {
    try {
      const parsed = readAs(form, read, text);
      if (form === 'NDJSON' && (parsed.value as unknown[]).length < 2) continue;
      const isLax = form === 'JSON' && !succeeds(() => JSON.parse(text));
      return isLax ? { ...parsed, form: 'JSONC' } : parsed;
    } catch (error) {
      // The reader that got furthest is the one that the text was meant for.
      const fault = error as Refusal;
      if (!furthest || (fault.offset ?? 0) > (furthest.offset ?? 0)) furthest = fault;
    }
  }
  throw furthest;
}

function parseYaml(text: string): Parsed {
  // YAML would take the fields of an object too, and read `1,` as text.
  if (/,\s*$/m.test(text) && succeeds(() => readScript(new Builder(`{${text}\n}`)))) {
    throw faultAt(
      text,
      text.search(/\S/),
      'these are the fields of an object; put { } around them',
    );
  }
  return readAs('YAML', readYaml, text);
}

function parseUnfenced(text: string): Parsed {
  try {
    return looksLikeYaml(text) ? parseYaml(text) : parseValue(text);
  } catch (error) {
    throw refusalOfFormat(text) ?? error;
  }
}

/** Reads a document, and tells where each value is and what was lost. */
export function parseDocument(source: string): Parsed {
  // A pasted byte-order mark becomes a space, which keeps every offset. That would indent YAML.
  const text = looksLikeYaml(source) ? source : source.replace(/^\uFEFF/, ' ');
  try {
    return parseUnfenced(text);
  } catch (error) {
    const fenced = error instanceof Refusal && insideFence(text);
    if (!fenced) throw error;
    return { ...parseUnfenced(fenced), form: 'Markdown' };
  }
}
