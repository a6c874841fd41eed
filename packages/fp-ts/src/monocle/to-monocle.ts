import { type Iso, type Kind, type Operations, reverseGet, type Target } from '@pathlens/core';
import type { HKT } from 'fp-ts/HKT.js';
import type { Applicative } from 'fp-ts/lib/Applicative.js';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { isReadOnly, isSingle, opticOf } from '../arguments';
import { bindFoldMap } from '../fold-map';
import { bindModifyF } from '../modify-f';
import { bindGetOption } from '../option';
import type { Fp } from '../types/fp';

type Needed = Pick<Operations, 'containers' | 'first' | 'get' | 'has' | 'modify' | 'reduce'>;

/**
 * An optic's type may be weaker than its `kind`: `a[0]` is a lens that is typed as an Optional.
 * So the result has the members of every monocle-ts kind that the optic can stand in for.
 */
export function bindToMonocle(operations: Needed): Fp['toMonocle'] {
  const getOption = bindGetOption(operations);
  const modifyF = bindModifyF(operations);
  const foldMap = bindFoldMap(operations);

  return ((target: Target) => {
    const optic = opticOf(target) as Iso<unknown, unknown>;
    const kind = optic.kind as Kind;
    const single = isSingle(kind);
    const writable = !isReadOnly(kind);
    // monocle-ts passes a callback the focus alone.
    return {
      foldMap:
        <M>(monoid: Monoid<M>) =>
        (fn: (focus: unknown) => M) =>
          foldMap(monoid)(optic, (focus) => fn(focus)),
      ...(writable && {
        modifyF:
          <F>(F: Applicative<F>) =>
          (fn: (focus: unknown) => HKT<F, unknown>) =>
            modifyF(F)(optic, (focus) => fn(focus)),
      }),
      ...(single && { getOption: getOption(optic) }),
      // By an Optional's laws, setting an absent focus changes nothing.
      ...(single && writable && { set: (focus: unknown) => operations.modify(optic, () => focus) }),
      ...((kind === 'iso' || kind === 'lens' || kind === 'getter') && {
        get: operations.get(optic),
      }),
      ...((kind === 'iso' || kind === 'prism') && {
        reverseGet: (focus: unknown) => reverseGet(optic, focus),
      }),
    };
  }) as never;
}
