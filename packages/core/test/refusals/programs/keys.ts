import { assoc, get, insert, modify, move, type Path, remove, set } from '../../../src';
import { i, row, s, text } from '../data';

const widened = `rows[${i}].done`;
const kept = `rows.${i}?.done` as const;
declare const keys: string[];
declare const anyPath: Path;

// refused: Declare it with as const, or write unchecked(path)
set(s, widened, true);
// refused: A path typed string
modify(s, widened, () => 1);
// refused: A path typed string
remove(s, widened);
// refused: A path typed string
insert(s, text, 1);
// refused: A path typed string
move(s, 'rows[0]', text);
// refused: unchecked(keys)
set(s, keys, 1);
// refused: A path typed string
set(s, anyPath, 1);
// refused: A path typed string
set(s.counts, text, 1);
set(s, kept, true);
get(s, widened);
set(s as unknown, widened, 1);
set(JSON.parse(text), widened, 1);
set(s as object, keys, 1);
set({} as Record<string, unknown>, anyPath, 1);
remove(s as unknown, text);

// refused: length of a tuple
set(s, 'point[+]', 1);
// refused: length of a tuple
move(s, 'counts.a', 'point[0]');
// refused: length of a tuple
insert(s, 'headed[0]', 1);
// refused: length of a tuple
move(s, 'tags[0]', 'headed[0][?]');
// refused: Use remove or insert
set(s, 'rows.length', 0);
set(s, 'headed[+]', 1);
export const shorter: { point: number[] } = remove(s, 'point[0]');
export const longer: { point: [number, number, number] } = assoc(s, 'point[+]', 1);
remove(s, 'user.name');
remove(s, 'rows[id=1]');

// refused: Write a number as [1]
set(s, 'numbered.1', 'one');
// refused: key type of the Map
set(s, 'named[1]', row);
// refused: key type of the Map
assoc(s, ['numbered', '1'], 'one');
set(s, 'numbered[1]', 'one');
set(s, ['numbered', i], 'one');
set(s, 'named["1"]', row);
modify(s, 'numbered.1', (name) => name.trim());

enum Colour {
  Red = 'red',
}
type Id = string & { readonly brand: 'id' };
declare const maps: { byColour: Map<Colour, number>; byId: Map<Id, number> };
set(maps, 'byColour.red', 1);
set(maps, ['byColour', Colour.Red], 1);
set(maps, 'byId.a', 1);
// refused: key type of the Map
set(maps, ['byColour', text], 1);

// @ts-expect-error: a name is no list
insert(s, 'user.name', 'Ada');
