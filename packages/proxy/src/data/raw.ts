/** Each view with what it shows, which may be another view. */
export const views: WeakMap<object, { readonly source: object }> = /* @__PURE__ */ new WeakMap();

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

/**
 * The data behind a view, for `structuredClone` or a silent change. Other values pass through.
 *
 * @param value A view, or any other value.
 * @returns The data behind the view.
 * @category Make a live view
 * @example
 * ```ts
 * import { ignoreCase, toRaw } from '@pathlens/proxy';
 *
 * const data = { Size: { Width: 2 } };
 * toRaw(ignoreCase(data).size) === data.Size; // => true
 * ```
 */
export function toRaw<T>(value: T): T {
  const view = (isObject(value) || typeof value === 'function') && views.get(value);
  return view ? toRaw(view.source as T) : value;
}
