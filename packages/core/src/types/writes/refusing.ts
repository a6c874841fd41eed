import type { InvalidPath } from '../hints';

// How the advice of a rule becomes an error of the compiler.

/** One piece of advice at a time, since the first often puts the second right too. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/** `unknown` if there is no fault, and otherwise a type that nothing has. */
export type Refusing<Advice> = [Advice] extends [never] ? unknown : InvalidPath<Advice>;

/** The first of two checks that refuses. Two refusals together would be `never`, with no message. */
export type Both<First, Second> = unknown extends First ? Second : First;
