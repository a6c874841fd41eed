import type { Operations } from '@pathlens/core';

/** A bound table. One that a program wrote by hand need only have what it is asked to run. */
export type GivenTable = Omit<Operations, 'insert' | 'move' | 'transform' | 'assoc'> &
  Partial<Operations>;
