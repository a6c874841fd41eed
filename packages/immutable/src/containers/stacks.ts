import { absent, type Container } from '@pathlens/core';
import * as Immutable from 'immutable';
import { create, hasMethods, isTransient } from './collection';

/** A Stack is a list whose index 0 is its top. */
export const stacks: Container<Immutable.Stack<unknown>> = {
  is: (value) => Immutable.isStack(value) && hasMethods(value),
  get: (stack, index) => stack.get(index as number, absent),
  entries: (stack) => stack.entries(),
  length: (stack) => stack.size,
  create,
  write(source, changes) {
    const stack = isTransient(source) ? Immutable.Stack(source.toArray()) : source;
    // It is a linked list: what lies below the deepest change is shared, and the rest pushed again.
    const depth = changes.reduce((most, [index]) => Math.max(most, (index as number) + 1), 0);
    const top = stack.toSeq().take(depth).toArray();
    for (const [index, element] of changes) top[index as number] = element;
    return stack.skip(depth).pushAll(top.filter((element) => element !== absent));
  },
};
