/** The functions through which a compiled program reports to the runner. */
export const REACH_LINE = '__reachLine';
export const SHOW_VALUE = '__showValue';

/** One entry in a program's output. */
export interface Printed {
  readonly kind: 'value' | 'log' | 'error' | 'note';
  readonly text: string;
  /** The line of the statement that gave the value or threw the error. */
  readonly line?: number;
}

export type RunnerMessage = Printed | 'finished';
