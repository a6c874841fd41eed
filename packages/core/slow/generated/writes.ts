import fc from 'fast-check';
import { keyArray, pathText, type Way, wayInto } from './paths';
import { anyLeaf, anyType, NAMES, type Type, textOf, valueFor } from './types';

/** A call on a variable `data`, the type of that variable, and values to run the call on. */
export interface Write {
  type: string;
  call: string;
  inputs: string[];
}

/** What a call is made of. The value suits one place at the path, and maybe not the others. */
interface Parts {
  path: string;
  keys: string;
  optic: string;
  other: string;
  value: string;
  fields: string;
  name: string;
  stranger: string;
}

// As the manual says, an optic does not know whether its focus can be removed or shifted.
const CALLS: ((parts: Parts) => string)[] = [
  ({ path, value }) => `set(data, ${path}, ${value})`,
  ({ path, value }) => `set(${path}, ${value})(data)`,
  ({ path, value }) => `batch(data, [set(${path}, ${value})])`,
  ({ keys, value }) => `set(data, ${keys}, ${value})`,
  ({ optic, value }) => `set(data, ${optic}, ${value})`,
  ({ path, value }) => `modify(data, ${path}, () => (${value}))`,
  ({ optic, value }) => `modify(data, ${optic}, () => (${value}))`,
  ({ path, value }) => `upsert(data, ${path}, () => (${value}))`,
  ({ path, value }) => `insert(data, ${path}, ${value})`,
  ({ path, value }) => `insertAll(data, ${path}, [${value}, ${value}])`,
  ({ path, fields }) => `assign(data, ${path}, ${fields})`,
  ({ optic, fields }) => `assign(data, ${optic}, ${fields})`,
  ({ path }) => `remove(data, ${path})`,
  ({ path, other }) => `omit(data, [${path}, ${other}])`,
  ({ path, other }) => `move(data, ${path}, ${other})`,
  ({ path, other }) => `moveOnto(data, ${path}, ${other})`,
  ({ path, other }) => `swap(data, ${path}, ${other})`,
  ({ path, name }) => `rename(data, ${path}, '${name}')`,
  ({ path, stranger }) => `assoc(data, ${path}, ${stranger})`,
  ({ path, stranger }) => `transform(data, ${path}, () => (${stranger}))`,
];

/** The way as an optic of two parts, joined by `at` or by `compose`. */
const opticFor = ({ segments }: Way): fc.Arbitrary<string> =>
  fc.tuple(fc.nat(segments.length), fc.boolean()).map(([cut, composed]) => {
    const [head, tail] = [pathText(segments.slice(0, cut)), pathText(segments.slice(cut))];
    return composed
      ? `optic<typeof data>().at(${head}).compose(optic<FocusAt<typeof data, ${head}>>().at(${tail}))`
      : `optic<typeof data>().at(${head}).at(${tail})`;
  });

/** Two random places seldom hold one type, as a move or a swap needs. The ends of one list do. */
const neighboursOf = ({ segments }: Way): string[][] =>
  segments.at(-1)?.startsWith('[')
    ? ['[0]', '[-1]'].map((end) => [...segments.slice(0, -1), end])
    : [];

/** The type with every field optional. */
function partOf(type: Type): Type {
  if (type.is === 'union') return { ...type, members: type.members.map(partOf) };
  if (type.is !== 'object') return type;
  return { ...type, fields: type.fields.map((field) => ({ ...field, optional: true })) };
}

const callOn = (type: Type): fc.Arbitrary<string> =>
  fc.tuple(wayInto(type), wayInto(type), fc.constantFrom(...CALLS)).chain(([way, other, call]) =>
    fc
      .record({
        path: fc.constant(pathText(way.segments)),
        keys: fc.constant(keyArray(way.segments) ?? pathText(way.segments)),
        optic: opticFor(way),
        other: fc.constantFrom(other.segments, ...neighboursOf(way)).map(pathText),
        value: valueFor(way.end),
        fields: valueFor(partOf(way.end)),
        name: fc.constantFrom(...NAMES, 'd'),
        stranger: anyLeaf.chain(valueFor),
      })
      .map(call),
  );

export const anyWrite: fc.Arbitrary<Write> = fc.oneof(anyType(2), anyType(3)).chain((type) =>
  fc.record({
    type: fc.constant(textOf(type)),
    call: callOn(type),
    inputs: fc.array(valueFor(type), { minLength: 12, maxLength: 12 }),
  }),
);
