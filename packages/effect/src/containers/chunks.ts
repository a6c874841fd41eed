import { absent, type Container } from '@pathlens/core';
import * as Chunk from 'effect/Chunk';
import * as Option from 'effect/Option';

type AnyChunk = Chunk.Chunk<unknown>;

/**
 * Joins what is added at either end, which copies no element. Any other edit copies them all: a
 * Chunk of Effect 3 that was joined from slices can give wrong elements.
 */
function splice(
  chunk: AnyChunk,
  start: number,
  removed: number,
  added: readonly unknown[],
): AnyChunk {
  if (!removed && start === 0) return Chunk.prependAll(chunk, Chunk.fromIterable([...added]));
  if (!removed && start === chunk.length)
    return Chunk.appendAll(chunk, Chunk.fromIterable([...added]));
  const elements = Chunk.toReadonlyArray(chunk);
  return Chunk.fromIterable(
    elements.slice(0, start).concat(added, elements.slice(start + removed)),
  );
}

export const chunks: Container<AnyChunk> = {
  // Effect's own tests look for a string key, which parsed JSON can hold too.
  is: (value) => Symbol.iterator in value && Chunk.isChunk(value),
  instancesOnly: true,
  get: (chunk, index) => Option.getOrElse(Chunk.get(chunk, index as number), () => absent),
  entries: (chunk) => Chunk.toReadonlyArray(chunk).entries(),
  forEach: (chunk, visit) => Chunk.toReadonlyArray(chunk).every(visit),
  length: (chunk) => chunk.length,
  splice,
  write(chunk, changes) {
    // Fast path: appending one element copies none of the others.
    const [firstIndex, firstElement] = changes[0];
    if (changes.length === 1 && firstIndex === chunk.length && firstElement !== absent) {
      return Chunk.append(chunk, firstElement);
    }
    const elements = Chunk.toReadonlyArray(chunk).slice();
    for (const [index, element] of changes) elements[index as number] = element;
    const hasGaps = changes.some(([, element]) => element === absent);
    return Chunk.fromIterable(hasGaps ? elements.filter((each) => each !== absent) : elements);
  },
};
