import type { AnyFunction, IsTypeLiteral } from './shapes';

/**
 * Whether a slot may hold a method of a class, which a path does not find, since it is no own key.
 * A type does not say where a function lives, so that is assumed unless the type rules it out.
 */
export type MayBeMethod<Each> = Each extends { presence: 'required'; holder: infer Holder }
  ? IsTypeLiteral<Holder> extends true
    ? false
    : Holder extends readonly unknown[] | undefined
      ? false
      : Each extends { value: infer Value }
        ? CouldBeMethod<Value>
        : never
  : false;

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
