import { typeOfData } from '../compiler/data-type';
import type { Loss } from '../json/builder';
import { indent } from '../json/indent';
import { keysAt, ontoValue } from '../json/locate';
import { type Form, type Parsed, parseDocument } from '../json/parse';
import { print } from '../json/print';
import { messageOf, Refusal } from '../json/refusal';
import { MAX_DOWNLOAD } from '../json/size';
import type { Tree } from '../json/tree';
import { rewrite } from '../rewrite/rewrite';
import { callOf } from './call';
import { patchOf } from './difference';
import { evaluate, type Outcome } from './evaluate';
import { resultOfRead, resultOfWrite } from './result';
import type { Query, Scene } from './scene';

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
  /** The whole result of a read, as JSON. */
  result(query: Query): string;
  /** A document after a write. It need not be the loaded one, whose line ends are the editor's. */
  rewritten(scene: Query & Pick<Scene, 'json'>): string;
  /** The write as a JSON Patch. */
  patch(query: Query): string;
  indent(json: string): string;
}

function whole(value: Tree): string {
  const { text, cut } = print(value, MAX_DOWNLOAD);
  if (cut) throw new Refusal(`The file would be over ${MAX_DOWNLOAD / 1e6} MB. Narrow the path.`);
  return `${text}\n`;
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
    evaluate: (query) => (document ? evaluate(source, document, query) : {}),
    keysAt: (offset) => document && keysAt(document.root, ontoValue(source, offset)),
    result: (query) => whole(resultOfRead(loaded(), query, callOf(query))),
    rewritten({ json, ...query }) {
      const parsed = json === source ? loaded() : parseDocument(json);
      const call = callOf(query);
      return rewrite(json, parsed, resultOfWrite(parsed, query, call), call.run(parsed.value)).text;
    },
    patch: (query) => whole(patchOf(resultOfWrite(loaded(), query, callOf(query)))),
    indent,
  };
}
