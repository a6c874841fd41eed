import { absent, type Container } from '@pathlens/core';
import * as Immutable from 'immutable';
import { hasMethods, keyMap } from './collection';

type AnySeq = Immutable.Seq<unknown, unknown>;

const isLazy = (value: object): boolean => Immutable.isSeq(value) && hasMethods(value);

const anySeq: Omit<Container<AnySeq>, 'is'> = {
  get: (seq, key) => seq.get(key, absent),
  entries: (seq) => seq.entries(),
  readOnly: 'a Seq is read-only: convert it with toList(), toMap() or toSet()',
};

export const indexedSeqs: Container<AnySeq> = {
  ...anySeq,
  is: (value) => isLazy(value) && Immutable.isIndexed(value),
  get(seq, index) {
    if ((index as number) >= (seq.size ?? Infinity)) return absent;
    const element = seq.get(index, absent);
    // Some that come from an infinite Seq, such as a `zip`, answer every index with "not there".
    return element === absent ? seq.find((_, at) => at === index, undefined, absent) : element;
  },
  length: (seq) => seq.size ?? seq.count(),
};

export const keyedSeqs: Container<AnySeq> = {
  ...anySeq,
  is: (value) => isLazy(value) && Immutable.isKeyed(value),
  keyMap,
};

export const setSeqs: Container<AnySeq> = {
  ...anySeq,
  is: (value) => isLazy(value) && !Immutable.isIndexed(value) && !Immutable.isKeyed(value),
  keyMap,
  members: true,
};
