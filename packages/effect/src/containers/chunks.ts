import { absent, type Container } from '@pathlens/core';
import * as Chunk from 'effect/Chunk';
import * as Option from 'effect/Option';

export const chunks: Container<Chunk.Chunk<unknown>> = {
  // Effect's own tests look for a string key, which parsed JSON can hold too.
  is: (value) => Chunk.isChunk(value) && Symbol.iterator in value,
  get: (chunk, index) => Option.getOrElse(Chunk.get(chunk, index as number), () => absent),
  entries: (chunk) => Chunk.toReadonlyArray(chunk).entries(),
  length: (chunk) => chunk.length,
  write(chunk, changes) {
    // Fast path: appending one element copies none of the others.
    const [firstIndex, firstElement] = changes[0];
    if (changes.length === 1 && firstIndex === chunk.length && firstElement !== absent) {
      return Chunk.append(chunk, firstElement);
    }
    const elements = Array.from(chunk);
    for (const [index, element] of changes) elements[index as number] = element;
    return Chunk.fromIterable(elements.filter((element) => element !== absent));
  },
};
