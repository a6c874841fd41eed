import type { Chunk, HashMap, Option } from 'effect3';
import type { List } from 'immutable';
import { get, getAll, set } from '../../../src';

// No adapter is imported here, so no container knows these collections.

declare class Playlist {
  title: string;
  [Symbol.iterator](): Iterator<string>;
}
declare const data: {
  chunk: Chunk.Chunk<number>;
  map: HashMap.HashMap<string, number>;
  list: List<number>;
  weak: WeakMap<object, number>;
  playlist: Playlist;
  option: Option.Option<{ n: number }>;
  api: { get(): 1; has(): true; url: string };
};

// refused: needs a container
getAll(data, 'chunk[*]');
// refused: needs a container
getAll(data.map, '*');
// refused: not assignable
get(data, 'map.a');
// refused: needs a container
set(data, 'list[0]', 1);
// refused: needs a container
get(data, 'list.size');
// refused: needs a container
getAll(data, 'weak[*]');
// refused: needs a container
getAll(data, 'playlist[@=a]');
set(data, 'list', data.list);
set(data, 'playlist.title', 'Mix');
get(data, 'option.value.n');
get(data, 'api.url');
