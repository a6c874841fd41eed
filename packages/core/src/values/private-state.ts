import { codeOf } from './source';

// Private state is kept under an object's identity, in a `#field` or a WeakMap, so neither a copy
// nor a proxy has it. The language has no test for it, so this file reads the source of the class.
// It runs none of the class's code. The patterns match what `codeOf` gives.

/** A `#name` that is only being used, or is declared as static and so belongs to the class. */
const USED_OR_STATIC_NAME = /(\.|static( async| get| set)?( \*)?) #/g;

/** `secrets.get(this)` or `secrets.set(this, value)`, but not `Reflect.set(this, key, value)`. */
const USES_WEAK_MAP = /\. get \( this \)|\. set \( this ,(?! [\w$"]+ ,)/;

/** `helper(this, store`, `helper(store, this` or `store.add(this`. The three groups hold the store. */
const CALL_WITH_STORE =
  /\S+ (?:\) )?\( (?:this , ([\w$]+)|([\w$]+) , this) (?=[,)])|([\w$]+) \. (?:set|add) \( this /g;

const NO_VARIABLE = /^(\d.*|this|null|undefined|true|false|arguments)$/;

const callsIn = (code: string): { call: string; store: string }[] =>
  Array.from(code.matchAll(CALL_WITH_STORE), ([call, ...stores]) => ({
    call,
    store: stores.join(''),
  }));

/**
 * Whether a method uses a private field that a compiler has rewritten. The field is then a WeakMap
 * outside the class. The constructor hands it to one helper, as in `add(this, _count, 0)`, and the
 * method to another, as in `read(this, _count)`.
 */
function usesCompiledField(method: string, classCode: string): boolean {
  const calls = callsIn(method);
  return calls.some(({ call, store }) => {
    // A variable that the method also mentions in another way is a parameter or ordinary data.
    const mentions = method.split(' ').filter((token) => token === store);
    const isOuter = mentions.length === calls.filter((other) => other.store === store).length;
    return (
      isOuter &&
      !NO_VARIABLE.test(store) &&
      callsIn(classCode).some((other) => other.store === store && other.call !== call)
    );
  });
}

/** The methods, getters and setters that an object has of its own. */
const functionsOf = (owner: object): unknown[] =>
  Reflect.ownKeys(owner)
    .flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(owner, key) as object))
    .filter((member) => typeof member === 'function');

/** The code of a class but for its static methods, in which `this` is no instance. */
const instanceCodeOf = (type: object): string =>
  functionsOf(type).reduce<string>(
    (code, member) => code.replace(`static ${codeOf(member)}`, ''),
    codeOf(type),
  );

/** Whether one class, apart from its base classes, keeps private state. */
function declaresPrivateState(prototype: object): boolean {
  const members = functionsOf(prototype);
  const type = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const classCode = members.includes(type) ? instanceCodeOf(type) : '';
  const methods = members.filter((member) => member !== type).map(codeOf);
  return (
    classCode.replace(USED_OR_STATIC_NAME, '').includes('#') ||
    USES_WEAK_MAP.test(classCode) ||
    methods.some((method) => USES_WEAK_MAP.test(method) || usesCompiledField(method, classCode))
  );
}

/** The answer for each prototype, so that a class is read once. */
const answers: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

/**
 * Whether the class of a value keeps state that a copy or a proxy lacks: a `#field`, native or
 * compiled, or an entry in a WeakMap. It reads the source of the class, and runs none of it.
 *
 * @param value Any object.
 * @category Adapters
 * @example
 * ```ts
 * import { hasPrivateState } from '@pathlens/core/adapter';
 *
 * class Counter {
 *   #count = 0;
 *   next() {
 *     return ++this.#count;
 *   }
 * }
 * [new Counter(), new Error()].map(hasPrivateState); // => [true, false]
 * ```
 */
export function hasPrivateState(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype) return false;
  let answer = answers.get(prototype);
  if (answer === undefined) {
    answer = declaresPrivateState(prototype) || hasPrivateState(prototype);
    answers.set(prototype, answer);
  }
  return answer;
}

/** Code reaches private state by a `#name`, or by handing `this` on, as to a WeakMap or `super`. */
const MAY_REACH_PRIVATE_STATE = /#|\bsuper\b|\bthis\b(?! \.)/;

/**
 * Whether one method or accessor of a value's class may use private state, and so needs `this` to
 * be the value itself. It reads the method's source at each call.
 *
 * @param value An instance of the class.
 * @param method A method, a getter or a setter, as one of the value's prototypes holds it.
 * @category Adapters
 * @example
 * ```ts
 * import { usesPrivateState } from '@pathlens/core/adapter';
 *
 * class Counter {
 *   #count = 0;
 *   next() {
 *     return ++this.#count;
 *   }
 *   name() {
 *     return 'counter';
 *   }
 * }
 * const counter = new Counter();
 * usesPrivateState(counter, counter.next); // => true
 * usesPrivateState(counter, counter.name); // => false
 * ```
 */
export const usesPrivateState = (value: object, method: unknown): boolean =>
  typeof method === 'function' &&
  hasPrivateState(value) &&
  MAY_REACH_PRIVATE_STATE.test(codeOf(method));
