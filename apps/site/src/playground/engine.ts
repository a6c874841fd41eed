import { typeOfData } from '../compiler/data-type';
import type { Loss } from '../json/builder';
import { indent } from '../json/indent';
import { keysAt, ontoValue } from '../json/locate';
import { type Form, type Parsed, parseDocument } from '../json/parse';
import { printShown } from '../json/print';
import { messageOf, Refusal } from '../json/refusal';
import type { Shown } from '../json/shown';
import { MAX_SIZE } from '../json/size';
import { callOf } from './call';
import { evaluate, type Outcome } from './evaluate';
import { patchOf, resultOf } from './result';
import type { Query } from './scene';

const MAX_DOWNLOAD = 10 * MAX_SIZE;

/** What there is to say about a document. */
export interface Report {
  readonly form?: Form;
  /** Its type, as TypeScript. */
  readonly dataType?: string;
  readonly fault?: { readonly message: string; readonly offset?: number };
  readonly losses: readonly Loss[];
  readonly lossCount: number;
}

/** The playground's work. It keeps the parsed document, so typing a path parses no JSON. */
export interface Engine {
  load(json: string): Report;
  evaluate(query: Query): Outcome;
  keysAt(offset: number): (string | number)[] | undefined;
  result(query: Query): string;
  /** The write as a JSON Patch. */
  patch(query: Query): string;
  indent(json: string): string;
}

function whole(value: Shown): string {
  const { text, cut } = printShown(value, MAX_DOWNLOAD);
  if (cut) throw new Refusal(`The file would be over ${MAX_DOWNLOAD / 1e6} MB. Narrow the path.`);
  return text;
}

export function createEngine(): Engine {
  let document: Parsed | undefined;
  let source = '';
  const loaded = (): Parsed => {
    if (!document) throw new Refusal('There is no result until the document can be read.');
    return document;
  };
  return {
    load(json) {
      source = json;
      document = undefined;
      try {
        if (!json.trim()) throw new Refusal('Paste JSON here, open a file, or pick an example.');
        document = parseDocument(json);
        const { form, value, losses, lossCount } = document;
        return { form, dataType: typeOfData(value), losses, lossCount };
      } catch (error) {
        const offset = error instanceof Refusal ? error.offset : undefined;
        return { fault: { message: messageOf(error), offset }, losses: [], lossCount: 0 };
      }
    },
    evaluate: (query) => (document ? evaluate(document, query) : {}),
    keysAt: (offset) => document && keysAt(document.root, ontoValue(source, offset)),
    result: (query) => whole(resultOf(loaded(), query, callOf(query))),
    patch: (query) => whole(patchOf(loaded(), callOf(query))),
    indent,
  };
}
