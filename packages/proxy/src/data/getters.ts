import { hasPrivateState, usesPrivateState } from '@pathlens/core/adapter';

/** The answer for each prototype. */
const answers: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

function hasPrivateGetter(instance: object, prototype: object | null): boolean {
  if (!prototype) return false;
  const isPrivate = (key: PropertyKey): boolean =>
    usesPrivateState(instance, Object.getOwnPropertyDescriptor(prototype, key)?.get);
  return (
    Reflect.ownKeys(prototype).some(isPrivate) ||
    hasPrivateGetter(instance, Object.getPrototypeOf(prototype))
  );
}

/** Whether the getters of an object's class may work only with the object itself as `this`. */
export function gettersNeedInstance(object: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(object);
  if (!prototype) return false;
  let answer = answers.get(prototype);
  if (answer === undefined) {
    answer = hasPrivateState(object) || hasPrivateGetter(object, prototype);
    answers.set(prototype, answer);
  }
  return answer;
}
