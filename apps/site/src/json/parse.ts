import { Builder, type Read } from './builder';
import { faultAt } from './faults';
import { readJson, readLines } from './read-json';
import { readScript } from './read-script';
import { readYaml } from './read-yaml';
import { insideFence, looksLikeYaml, refusalOfFormat } from './recognize';
import { Refusal } from './refusal';

export type Form = 'JSON' | 'JSONC' | 'NDJSON' | 'JavaScript' | 'YAML' | 'Markdown';

export type Language = 'JSON' | 'JavaScript' | 'YAML';

export interface Parsed extends Read {
  readonly form: Form;
  /** The language of its values, and of new ones. */
  readonly language: Language;
  /** Whether it is a list with no brackets: the lines of NDJSON, or several YAML documents. */
  readonly isStream: boolean;
}

const READERS = { JSON: readJson, NDJSON: readLines, JavaScript: readScript, YAML: readYaml };

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

function readAs(form: keyof typeof READERS, text: string): Parsed {
  const built = new Builder(text);
  READERS[form](built);
  const read = built.result();
  const { children, bracketed } = read.root;
  // In a YAML list with no brackets, a dash stands before each value.
  const isStream =
    Array.isArray(children) && !bracketed && children.every(({ start, from }) => start === from);
  return { form, language: form === 'NDJSON' ? 'JSON' : form, isStream, ...read };
}

/** Reads JSON or JavaScript in the first form that fits. */
export function parseValue(text: string): Parsed {
  let furthest: Refusal | undefined;
  for (const form of ['JSON', 'NDJSON', 'JavaScript'] as const) {
    try {
      const parsed = readAs(form, text);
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
  return readAs('YAML', text);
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

/** The value of a document's changed text, read as the document was, whatever it now looks like. */
export function readAgain({ form, language, isStream }: Parsed, changed: string): unknown {
  const text = (form === 'Markdown' && insideFence(changed)) || changed;
  const built = new Builder(language === 'YAML' ? text : text.replace(/^\uFEFF/, ' '));
  if (language === 'YAML') readYaml(built, isStream);
  else READERS[isStream ? 'NDJSON' : language](built);
  return built.result().value;
}
