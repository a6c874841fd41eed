/** The function through which a compiled program shows a statement's value. */
export const SHOW_VALUE = '__showValue';

/** A program as JavaScript, with the source map that leads back to its lines. */
export interface Compiled {
  readonly script: string;
  readonly sourceMap: string;
}

/** One entry in a program's output. */
export interface Printed {
  readonly kind: 'value' | 'log' | 'error' | 'note';
  readonly text: string;
  /** The line that gave the value or threw the error. */
  readonly line?: number;
}

/** A new text for an earlier entry, one of whose promises has settled. */
export interface Correction {
  readonly index: number;
  readonly text: string;
}

export type RunnerMessage = Printed | Correction | 'finished';
