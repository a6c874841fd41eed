import { absent, type Container } from '@pathlens/core';
import { isIndexed, isKeyed, isSeq, type Seq } from 'immutable';
import { hasMethods } from './collection';

type AnySeq = Seq<unknown, unknown>;

const isLazy = (value: object): boolean => isSeq(value) && hasMethods(value);

const readOnly: Pick<Container<AnySeq>, 'has' | 'get' | 'entries' | 'write'> = {
  has: (seq, key) => seq.has(key),
  get: (seq, key) => seq.get(key),
  entries: (seq) => seq.entries(),
  write: (_seq, _changes, refuse) =>
    refuse('unsupported', 'a Seq is read-only: convert it with toList(), toMap() or toSet()'),
};

/** An infinite Seq with no direct access answers `get` with "not there", so count up to it. */
function elementAt(seq: AnySeq, index: unknown): unknown {
  const element = seq.get(index, absent);
  if (element !== absent || seq.size !== Infinity) return element;
  return seq.find((_, at) => at === index, undefined, absent);
}

export const indexedSeqs: Container<AnySeq> = {
  ...readOnly,
  is: (value) => isLazy(value) && isIndexed(value),
  // With no known size, Immutable's `has` looks for the index among the values.
  has: (seq, index) =>
    seq.size === undefined ? elementAt(seq, index) !== absent : (index as number) < seq.size,
  get: elementAt,
  length: (seq) => seq.size ?? seq.count(),
};

export const keyedSeqs: Container<AnySeq> = {
  ...readOnly,
  is: (value) => isLazy(value) && isKeyed(value),
};

export const setSeqs: Container<AnySeq> = {
  ...readOnly,
  is: (value) => isLazy(value) && !isIndexed(value) && !isKeyed(value),
  members: true,
};
