import { sourceOf } from './source';

// Tells from a method's source that it writes no public data. Whatever is not known to be harmless
// counts as a write. The patterns match what `codeOf` gives.

/** The words and signs of a function, with one space between them and no line that is a comment. */
const codeOf = (method: unknown): string =>
  sourceOf(method)
    .replace(/^\s*\/\/.*/gm, '')
    .replace(/\s*([\w$]+|\S)/g, ' $1')
    .trim();

const MAY_WRITE: readonly RegExp[] = [
  // These words write, or run code that is not in sight.
  /\b(delete|async|yield|super|using|instanceof|native code)\b|\bnew\b(?! \w*Error \()/,
  // A comment, a template or a name outside ASCII could hide a write from the other patterns.
  /\/ [/*]|[`\\]|[^ -~]/,
  // An assignment to anything but a variable or a `#field`.
  /(\. [\w$]+|[\])}]) ([-+*/%&|^?] |([*&|?<>]) \3 |> > > )?= (?![=>])/,
  /\bfor \( (?!(const|let|var) )/,
  // The same for `++` and `--`, after their target and before it.
  /(\. [\w$]+|[\])]) (\+ \+|- -)/,
  /(\+ \+|- -) (?![;,)}]|(this \. # )?[\w$]+ [^.[])/,
];

/** A method of an array, a Map, a Set or a string that changes nothing and calls nothing. */
const LOOKUP = /^(get|has|at|includes|indexOf|lastIndexOf|slice|keys|values|entries|join)$/;
/** One that only calls its argument. That must be an arrow function, so that its code is in sight. */
const LOOP = /^(find(Last)?(Index)?|filter|map|flatMap|some|every|reduce|forEach)$/;

/** A call on a field. The groups hold `#`, the field, the method and the start of an arrow function. */
const CALL_ON_FIELD = /\bthis \. (# )?([\w$]+) \. ([\w$]+) \(( (?:[\w$]+|\( [^()]*\)) = >)?/g;
/** A bracket after a keyword, or a call of a global function that only computes. */
const HARMLESS_OPENING =
  /(?<![.#] )\b(if|for|of|in|while|switch|return|typeof|throw|new \w*Error|Math \. \w+|String|Number) \(/g;
/** A call, also an optional one. */
const CALL = /[\w$)\].] \(/;

/** The public fields that a method names, and the methods that it calls on them. */
interface Reads {
  readonly fields: readonly string[];
  readonly calls: readonly (readonly [field: string, method: string])[];
}

function readsOf(method: unknown): Reads | false {
  const code = codeOf(method);
  if (MAY_WRITE.some((pattern) => pattern.test(code))) return false;
  const withoutName = code.replace(/^(function )?[\w$]+ \(/, '(');
  const otherCode = withoutName.replace(CALL_ON_FIELD, ';').replace(HARMLESS_OPENING, ';');
  if (CALL.test(otherCode)) return false;
  const calls = [...code.matchAll(CALL_ON_FIELD)];
  if (!calls.every(([, , , name, arrow]) => LOOKUP.test(name) || (arrow && LOOP.test(name)))) {
    return false;
  }
  const onPublic = calls.filter(([, isPrivate]) => !isPrivate);
  return {
    fields: Array.from(code.matchAll(/\bthis \. ([\w$]+)/g), ([, field]) => field),
    calls: onPublic.map(([, , field, name]) => [field, name]),
  };
}

const known: WeakMap<object, Reads | false> = /* @__PURE__ */ new WeakMap();

const isBuiltIn = (holder: unknown, name: string): boolean =>
  [Array, Map, Set, String].some(
    ({ prototype }) => Object(holder)[name] === Reflect.get(prototype, name),
  );

/**
 * Whether a call of a method is sure to write nothing but `#fields`, as far as its source shows. The
 * code of a getter, or of an object in a `#field`, is not in sight. It runs none of the class's code.
 *
 * @param instance The method's `this`.
 * @param method Any function.
 * @category Adapters
 * @example
 * ```ts
 * import { onlyReads } from '@pathlens/core/adapter';
 *
 * class List {
 *   rows = [1];
 *   has(row: number) {
 *     return this.rows.includes(row);
 *   }
 *   add(row: number) {
 *     this.rows.push(row);
 *   }
 * }
 * const list = new List();
 * [onlyReads(list, list.has), onlyReads(list, list.add)]; // => [true, false]
 * ```
 */
export function onlyReads(instance: object, method: CallableFunction): boolean {
  const reads = known.get(method) ?? readsOf(method);
  known.set(method, reads);
  return (
    !!reads &&
    reads.fields.every(
      (key) => 'value' in (Object.getOwnPropertyDescriptor(instance, key) ?? {}),
    ) &&
    reads.calls.every(([field, name]) => isBuiltIn(Reflect.get(instance, field), name))
  );
}
