import { absent } from '../absent';
import { attempt } from './attempt';
import { isLiteral } from './shape';

// `JSON.stringify` must show a write. A `toJSON` method may leave out or convert a field that it
// can see, but one that reads the original, or state that was not copied, would show the old data.

type Serialisable = Record<PropertyKey, unknown> & { toJSON(): unknown };

const jsonOf = (value: unknown): unknown => attempt(() => JSON.stringify(value));

const isStoredField = (node: object, key: PropertyKey): boolean =>
  'value' in (Object.getOwnPropertyDescriptor(node, key) ?? {});

/** Whether `toJSON` gives the same fields when it is called on an empty object, as an arrow function does. */
function ignoresThis({ toJSON }: Serialisable, shown: unknown): boolean {
  const fromEmpty = jsonOf({ toJSON });
  const hasFields = String(fromEmpty).startsWith('{"');
  return hasFields && fromEmpty === jsonOf(shown);
}

/** The first of the `written` keys whose new value the `toJSON` of `copy` misses, if there is one. */
export function keyMissedByToJSON(
  copy: object,
  original: object,
  written: readonly PropertyKey[],
): PropertyKey | undefined {
  const [after, before] = [copy, original] as Serialisable[];
  const keys = written.filter((key) => key !== 'toJSON');
  const shown = attempt(() => after.toJSON());
  const shownBefore = attempt(() => before.toJSON());
  // A `toJSON` that throws on the copy alone needs state that the copy lacks.
  if (shown === absent) return shownBefore === absent ? undefined : keys[0];

  const isOwnMethod = Object.hasOwn(before, 'toJSON');
  const readsOriginal = isOwnMethod && ignoresThis(before, shown);
  // Serialising is slow, so it is done once, and only if a key needs it.
  let sameJson: boolean | undefined;

  function looksMissed(key: PropertyKey): boolean {
    const isField = isStoredField(before, key);
    const isNewInLiteral = !(key in before) && isLiteral(before);
    // An object's own `toJSON` that reads `this` sees these keys, and may do as it likes with them.
    if (isOwnMethod && !readsOriginal && (isField || isNewInLiteral)) return false;
    const showsOldValue =
      key in Object(shown) && Object.is((shown as Serialisable)[key], before[key]);
    if (showsOldValue) return true;
    // A class may leave out a field that it can see, such as a password.
    if (isField && !readsOriginal) return false;
    // The data behind any other key may be kept elsewhere, so the write must change the JSON.
    sameJson ??= jsonOf(shown) === jsonOf(shownBefore);
    return sameJson;
  }

  // A new value with the JSON of the old one cannot show.
  return keys.find((key) => looksMissed(key) && jsonOf(after[key]) !== jsonOf(before[key]));
}
