import type { Placeholder as Gap } from '../fp/placeholder';

// These are aliases, not interfaces, so that a user's own declaration files can spell them out.
//
// The call with every argument comes last: that is the signature which the compiler reads when a
// function is passed as a callback.

export type Curried2<A, B, R> = {
  (a: A): (b: B) => R;
  (a: Gap, b: B): (a: A) => R;
  (a: A, b: B): R;
};

export type Curried3<A, B, C, R> = {
  (a: A): Curried2<B, C, R>;
  (a: Gap, b: B): Curried2<A, C, R>;
  (a: A, b: B): (c: C) => R;
  (a: Gap, b: Gap, c: C): Curried2<A, B, R>;
  (a: A, b: Gap, c: C): (b: B) => R;
  (a: Gap, b: B, c: C): (a: A) => R;
  (a: A, b: B, c: C): R;
};

// A writer takes some arguments and then an object, whose type it returns unless told another.

export type Writer0 = {
  <T extends object>(object: T): T;
  <Result>(object: object): Result;
};

export type Writer1<A> = {
  (a: A): Writer0;
  <T extends object>(a: Gap, object: T): (a: A) => T;
  <T extends object>(a: A, object: T): T;
  <Result>(a: A, object: object): Result;
};

export type Writer2<A, B> = {
  (a: A): Writer1<B>;
  (a: Gap, b: B): Writer1<A>;
  (a: A, b: B): Writer0;
  <T extends object>(a: Gap, b: Gap, object: T): Curried2<A, B, T>;
  <T extends object>(a: A, b: Gap, object: T): (b: B) => T;
  <T extends object>(a: Gap, b: B, object: T): (a: A) => T;
  <T extends object>(a: A, b: B, object: T): T;
  <Result>(a: A, b: B, object: object): Result;
};
