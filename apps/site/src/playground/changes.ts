import { printLine } from '../json/print';
import { excerpt, Refusal } from '../json/refusal';
import { treeOf } from '../json/tree';
import { callbackCode } from './code';
import type { ChangeName, Query } from './scene';

/** A callback for `modify`. They come from a menu, since the user's text is never run. */
export interface Change {
  readonly code: string;
  /** The type of its parameter. */
  readonly takes: string;
  readonly apply: (value: unknown) => unknown;
}

export const CHANGE_LABELS: Record<ChangeName, string> = {
  multiply: 'multiply by',
  add: 'add',
  uppercase: 'upper-case',
  lowercase: 'lower-case',
  toggle: 'toggle',
};

export const takesAmount = (name: ChangeName): boolean => name === 'multiply' || name === 'add';

interface Scalars {
  number: number;
  string: string;
  boolean: boolean;
}

function numberOf(text: string): number {
  if (text.trim() && Number.isFinite(Number(text))) return Number(text);
  throw new Refusal(`Write a number such as 0.9, not "${excerpt(text)}".`);
}

export function changeOf({ change: name, amount: amountText, path }: Query): Change {
  const amount = takesAmount(name) ? numberOf(amountText) : 0;
  const on = <T extends keyof Scalars>(
    type: T,
    code: string,
    fn: (value: Scalars[T]) => unknown,
  ): Change => ({
    code: callbackCode(code, type, path),
    takes: type,
    apply(value) {
      if (typeof value === type) return fn(value as Scalars[T]);
      const found = printLine(treeOf(value), 40);
      throw new Refusal(`This function takes a ${type}, but the path matches ${found}.`);
    },
  });
  switch (name) {
    case 'multiply':
      return on('number', `(n) => n * ${amount}`, (n) => n * amount);
    case 'add':
      return on('number', `(n) => n + ${amount}`, (n) => n + amount);
    case 'uppercase':
      return on('string', '(s) => s.toUpperCase()', (s) => s.toUpperCase());
    case 'lowercase':
      return on('string', '(s) => s.toLowerCase()', (s) => s.toLowerCase());
    case 'toggle':
      return on('boolean', '(on) => !on', (value) => !value);
  }
}
