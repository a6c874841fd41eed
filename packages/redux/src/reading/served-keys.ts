import { isPlain } from '../values';

/**
 * The state, with the keys made its own that `read` looks for and that it serves without having
 * them. Only a Proxy does that, such as the state that `combineSlices` gives a selector before an
 * injected slice has had its first action. Any other state comes back as it is.
 */
export function withServedKeys(state: unknown, read: (state: unknown) => unknown): unknown {
  if (!isPlain(state)) return state;
  const served: [PropertyKey, unknown][] = [];
  read(
    new Proxy(state, {
      get: (target, key) => Reflect.get(target, key),
      getOwnPropertyDescriptor(target, key) {
        const value = key in target ? undefined : Reflect.get(target, key);
        if (value !== undefined) served.push([key, value]);
        return Reflect.getOwnPropertyDescriptor(target, key);
      },
    }),
  );
  return served.length ? { ...state, ...Object.fromEntries(served) } : state;
}
