import type { AnyFunction, IsTypeLiteral } from './shapes';
import type { Box } from './tokens';

/**
 * Whether a slot may hold a method of a class, which a path does not find, since it is no own key.
 * A type does not say where a function lives, so that is assumed unless the type rules it out.
 */
export type MayBeMethod<Each> = Each extends {
  presence: 'required';
  holder: infer Holder;
  value: unknown;
}
  ? IsTypeLiteral<Holder> extends true
    ? false
    : Holder extends readonly unknown[] | undefined
      ? false
      : HasSignature<Each, Each['value']>
  : false;

/**
 * A mapped type keeps all of a type but its signatures. This test comes first because the compiler
 * settles it for a type parameter too. `Each` is there only to make it wait for a call.
 */
type HasSignature<Each, Value> = [Each, Box<{ [K in keyof Value]: Value[K] }>] extends [
  unknown,
  Box<Value>,
]
  ? false
  : CouldBeMethod<Value>;

/** The compiler lets only a method be replaced by a function with a narrower parameter. */
type CouldBeMethod<Value> = unknown extends Value
  ? false
  : Value extends AnyFunction
    ? ((narrowest: never) => never) extends Value
      ? true
      : Parameters<Value> extends []
        ? true
        : false
    : false;
