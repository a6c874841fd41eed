import { isWord, tokensOf } from './tokens';

// Private state is keyed by the instance, so a method that is called on a proxy cannot find it.
// The language offers no test for it but the class's source, which is read here as tokens.

type Tokens = readonly string[];

/** Whether the tokens from `at` on are `wanted`. */
const reads = (tokens: Tokens, at: number, ...wanted: string[]): boolean =>
  wanted.every((token, offset) => tokens[at + offset] === token);

const contains = (tokens: Tokens, ...wanted: string[]): boolean =>
  tokens.some((_, at) => reads(tokens, at, ...wanted));

/** Whether the private name at `at` is being declared as static, as in `static async #load`. */
function isDeclaredStatic(tokens: Tokens, at: number): boolean {
  let before = at - 1;
  while (['async', 'get', 'set', 'accessor', '*'].includes(tokens[before])) before--;
  return tokens[before] === 'static';
}

/** Whether it reads, writes or tests for a `#name` of an instance. A static one belongs to the class. */
function usesPrivateName(tokens: Tokens): boolean {
  const statics = tokens.filter((token, at) => token[0] === '#' && isDeclaredStatic(tokens, at));
  const isUse = (at: number): boolean => tokens[at - 1] === '.' || tokens[at + 1] === 'in';
  return tokens.some((token, at) => token[0] === '#' && isUse(at) && !statics.includes(token));
}

const usesWeakMap = (tokens: Tokens): boolean => contains(tokens, '.', 'get', '(', 'this', ')');

/** The tokens of each method. A method ends at a brace that leads back to the class's body. */
function methodsIn(tokens: Tokens): Tokens[] {
  const methods: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    methods[methods.length - 1].push(token);
    if (token === '{') depth++;
    if (token === '}' && --depth === 1) methods.push([]);
  }
  return methods;
}

const isConstructor = (method: Tokens): boolean =>
  method.some((_, at) => reads(method, at, 'constructor', '(') && method[at - 1] !== '.');

const isVariable = (token: string): boolean =>
  isWord(token) &&
  !/^\d/.test(token) &&
  !['this', 'null', 'undefined', 'true', 'false', 'arguments'].includes(token);

interface CallWithThis {
  /** The variable that is passed beside `this`. */
  readonly variable: string;
  /** Whether the call has just these two arguments and drops its result, and so reads no field. */
  readonly isStatement: boolean;
}

/** The calls in a method that start as `helper(this, variable` or `helper(variable, this`. */
function callsWithThis(method: Tokens): CallWithThis[] {
  return method.flatMap((helper, at) => {
    const [open, first, comma, second, close, after] = method.slice(at + 1, at + 7);
    const before = method[at - 1];
    const isCall = open === '(' && isWord(helper) && before !== '.';
    if (!isCall || comma !== ',' || (close !== ',' && close !== ')')) return [];
    if (first !== 'this' && second !== 'this') return [];
    const variable = first === 'this' ? second : first;
    const isStatement =
      close === ')' && ['{', '}', ';', ','].includes(before) && [';', ',', '}'].includes(after);
    return isVariable(variable) ? [{ variable, isStatement }] : [];
  });
}

/**
 * Whether a method uses a private field that a compiler has rewritten. The field is then a WeakMap
 * outside the class, and `this.#count` has become a call such as `read(this, _count)`.
 */
function usesCompiledField(method: Tokens, constructorTokens: Tokens): boolean {
  const calls = callsWithThis(method);
  return calls.some(({ variable, isStatement }) => {
    const mentions = method.filter((token) => token === variable).length;
    const passes = calls.filter((call) => call.variable === variable).length;
    // A variable that the method also mentions in another way is a parameter or ordinary data.
    if (isStatement || mentions > passes) return false;
    // The constructor fills such a WeakMap. Without that sign, a method that also uses public
    // fields is taken for an ordinary one that passes a constant along.
    return constructorTokens.includes(variable) || !contains(method, 'this', '.');
  });
}

function declaresPrivateState(type: unknown): boolean {
  if (typeof type !== 'function') return false;
  const tokens = tokensOf(Function.prototype.toString.call(type));
  if (usesPrivateName(tokens) || usesWeakMap(tokens)) return true;
  const methods = methodsIn(tokens);
  const constructorTokens = methods.find(isConstructor) ?? [];
  return methods.some((method) => usesCompiledField(method, constructorTokens));
}

/** The answer for each prototype, so that a class is read once. */
const answers: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

/** Whether the methods and accessors of `value` work only when `this` is `value` itself. */
export function hasPrivateState(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype) return false;
  let answer = answers.get(prototype);
  if (answer === undefined) {
    const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    answer = declaresPrivateState(type) || hasPrivateState(prototype);
    answers.set(prototype, answer);
  }
  return answer;
}
