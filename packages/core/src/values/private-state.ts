import { type ClassSource, classTest, compact, sourceOf, withoutAliases } from './source';

// Private state is kept under an object's identity, in a `#field` or a WeakMap, so neither a copy
// nor a proxy has it. This file finds it in the source of a class, and runs none of that.

const PRIVATE_NAME = /#[\p{L}_$][\p{L}\w$]*/gu;
/** The start of a `#name` that is only being used, or is static and so belongs to the class. */
const USED_OR_STATIC = /(\.|\bstatic[a-z *]*)#/g;

/** Whether a `#name` is both declared and used, which a text such as `'#fff'` is not. */
function hasNativeField({ setup, methods, statics }: ClassSource): boolean {
  const code = compact([setup, methods, statics].join());
  const declared = setup.replace(USED_OR_STATIC, '').match(PRIVATE_NAME) ?? [];
  return declared.some((name) => code.includes(`.${name}`) || code.includes(`${name} in`));
}

/** `secrets.get(this)` or `secrets.set(this,value)`, but not `Reflect.set(this,key,value)`. */
const USES_WEAK_MAP = /[\w$)\]]\.(get\(this\)|set\(this,(?![^,(){[]+,))/;

/** `add(this,store` or `store.add(this)`. A minifier may write `add(this,variable=store`. */
const FILLS_STORE = /[\w$.)]*\(this\)?,(?:[\w$]+=)?([\w$]+)(?=[,)])|([\w$]+)\.add\(this\)/g;
/** A word, with any sign that shows it to be a property, a string, a parameter or assigned to. */
const WORD = /[.'"]?[\w$]+(:|=>?)?/g;
const NO_VARIABLE = /^(\d.*|this|null|undefined|true|false|arguments)$/;

const mentions = (code: string, word: string): boolean => !!code.match(WORD)?.includes(word);

/**
 * Whether it keeps state in a WeakMap, as compilers do for a private field. The constructor hands
 * that outer variable to a helper, as in `add(this, _count, 0)`, and a method uses it in another way.
 */
function hasWeakMapField({ setup, methods, statics }: ClassSource): boolean {
  const code = withoutAliases(compact(setup));
  if (USES_WEAK_MAP.test(code + compact(methods.join()))) return true;
  const members = [...methods, ...statics].map(compact);
  const [signature] = code.split('){');
  return [...code.matchAll(FILLS_STORE)].some(([call, argument, store = argument]) => {
    const isLocal = mentions(signature, store) || mentions(code, `${store}=`);
    if (isLocal || NO_VARIABLE.test(store) || call.startsWith('Object.')) return false;
    // A method that only forwards, as an async one does in ES5, may use anything.
    const mayUse = (member: string): boolean =>
      mentions(member, store) || member.includes('.apply(this,arguments)');
    return members.some((member) => mayUse(member) && !member.includes(call));
  });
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
export const hasPrivateState: (value: object) => boolean = /* @__PURE__ */ classTest(
  (source) => hasNativeField(source) || hasWeakMapField(source),
);

/** Code reaches private state by a `#name`, or by handing `this` on, as to a WeakMap or `super`. */
const MAY_REACH_PRIVATE_STATE = /#[\p{L}_$]|\bsuper\b|\bthis\b(?!\.)/u;

/** `helper(this,store`, where its result is used and the helper is no method. */
const READS_STORE = /[^{};.\w$][\w$]+\(this,([\w$]+)[,)]/;

/**
 * Whether a method names no field, and takes its result from a helper and an outer variable. That
 * may be a WeakMap that is filled outside the class, so that the class shows no other sign of it.
 */
function mayReadOuterStore(method: unknown): boolean {
  const source = sourceOf(method);
  if (!source.includes('this') || source.includes('this.')) return false;
  const code = compact(source);
  const [call, store] = READS_STORE.exec(code) ?? [];
  return !!call && !NO_VARIABLE.test(store) && !mentions(code.replace(call, ''), store);
}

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
  (hasPrivateState(value)
    ? MAY_REACH_PRIVATE_STATE.test(sourceOf(method))
    : mayReadOuterStore(method));
