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

/** The class's constructor, methods and accessors that need its private state. */
function privateMembers(prototype: object): unknown[] {
  const members = functionsOf(prototype);
  const type = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const classCode = members.includes(type) ? instanceCodeOf(type) : '';
  const hasPrivateNames = classCode.replace(USED_OR_STATIC_NAME, '').includes('#');
  return members.filter((member) => {
    const code = member === type ? classCode : codeOf(member);
    return (
      (hasPrivateNames && code.includes('#')) ||
      USES_WEAK_MAP.test(code) ||
      (member !== type && usesCompiledField(code, classCode))
    );
  });
}

/** The answer for each prototype, so that a class is read once. */
const answers: WeakMap<object, readonly unknown[]> = /* @__PURE__ */ new WeakMap();

/** `privateMembers` of every class that `value` has. */
function allPrivateMembers(value: object): readonly unknown[] {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype) return [];
  let members = answers.get(prototype);
  if (!members) {
    members = [...privateMembers(prototype), ...allPrivateMembers(prototype)];
    answers.set(prototype, members);
  }
  return members;
}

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
export const hasPrivateState = (value: object): boolean => allPrivateMembers(value).length > 0;

/**
 * Whether one method or accessor of a value's class uses private state, and so works only when
 * `this` is the value itself.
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
  allPrivateMembers(value).includes(method);
