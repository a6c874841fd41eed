import { optic } from '@pathlens/core';
import { get, getOption, modifyEffect, some, success } from '@pathlens/effect';
import { Chunk, Effect, Option } from 'effect';

// Effect 4 needs a newer compiler than the other peers do, so it has a program of its own.
// Each export must be named in a declaration file.

export const firstId = getOption('ids[0]');
export const doubleIds = modifyEffect('ids[*]', (id: number) => Effect.succeed(id * 2));
export const note = optic<{ note: Option.Option<string> }>().at('note').compose(some());
export const succeeded = success<number, string>();

const data = { ids: Chunk.range(1, 2), note: Option.some('rush') };
const doubled = Effect.runSync(doubleIds(data));
const last: number | undefined = get(doubled, 'ids[-1]');

console.log(JSON.stringify([Option.getOrNull(firstId(doubled)), last, get(data, note)]));
