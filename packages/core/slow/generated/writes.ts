import fc from 'fast-check';
import { keyArray, pathText, type Way, wayInto } from './paths';
import { anyLeaf, anyType, NAMES, type Type, textOf, valueFor } from './types';

/** A call on a variable `data`, the type of that variable, and values to run the call on. */
export interface Write {
  type: string;
  call: string;
  /** Which of the forms of call it has. */
  form: number;
  inputs: string[];
}

/** What a call is made of. The value suits one place at the path, and maybe not the others. */
interface Parts {
  path: string;
  keys: string;
  optic: string;
  annotated: string;
  other: string;
  pair: string;
  patch: string;
  value: string;
  fields: string;
  name: string;
  stranger: string;
}

const inPlace = (writer: string): string => `(mutate(data, ${writer}), data)`;

// As the manual says, an annotated optic does not know whether its focus can be removed.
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
  ({ pair }) => `moveOnto(data, ${pair})`,
  ({ path, other }) => `swap(data, ${path}, ${other})`,
  ({ path, name }) => `rename(data, ${path}, '${name}')`,
  ({ keys, value }) => `upsert(data, ${keys}, () => (${value}))`,
  ({ keys }) => `remove(data, ${keys})`,
  ({ optic }) => `remove(data, ${optic})`,
  ({ optic }) => `omit(data, [${optic}])`,
  ({ optic, value }) => `insert(data, ${optic}, ${value})`,
  ({ annotated, value }) => `set(data, ${annotated}, ${value})`,
  ({ annotated, value }) => `upsert(data, ${annotated}, () => (${value}))`,
  ({ patch }) => `merge(data, ${patch})`,
  ({ patch }) => `merge(data, ${patch}, { arrays: 'concat' })`,
  ({ patch }) => inPlace(`merge(${patch})`),
  ({ path, value }) => inPlace(`set(${path}, ${value})`),
  ({ path }) => inPlace(`remove(${path})`),
  ({ path, other }) => inPlace(`move(${path}, ${other})`),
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

/** As `opticFor`, but the first part has lost what an annotation does not say. */
const annotatedFor = ({ segments }: Way): fc.Arbitrary<string> =>
  fc
    .tuple(fc.nat(segments.length), fc.constantFrom('Lens', 'Optional', 'Traversal', 'Traversal'))
    .map(([cut, kind]) => {
      const [head, tail] = [pathText(segments.slice(0, cut)), pathText(segments.slice(cut))];
      const annotate = `((part: ${kind}<typeof data, FocusAt<typeof data, ${head}>>) => part)`;
      return `${annotate}(optic<typeof data>().at(${head})).at(${tail})`;
    });

/** Two random places seldom hold one type, as a move or a swap needs. The ends of one list do. */
const neighboursOf = ({ segments }: Way): string[][] =>
  segments.at(-1)?.startsWith('[')
    ? ['[0]', '[-1]'].map((end) => [...segments.slice(0, -1), end])
    : [];

/** Two paths, which are mostly the ends of a list on the way, if there is one. */
function pairFor(way: Way, other: Way): fc.Arbitrary<string> {
  const ends = way.segments
    .map((_, at) => neighboursOf({ ...way, segments: way.segments.slice(0, at + 1) }))
    .filter((pair) => pair.length > 0);
  return fc
    .constantFrom([way.segments, other.segments], ...ends, ...ends)
    .map((pair) => pair.map(pathText).join(', '));
}

/** The type with every field optional. */
function partOf(type: Type): Type {
  if (type.is === 'union') return { ...type, members: type.members.map(partOf) };
  if (type.is !== 'object') return type;
  return { ...type, fields: type.fields.map((field) => ({ ...field, optional: true })) };
}

/** The type with every field optional, at any depth. A list is replaced whole. */
function patchOf(type: Type): Type {
  if (type.is === 'union') return { ...type, members: type.members.map(patchOf) };
  if (type.is === 'record') return { ...type, of: patchOf(type.of) };
  if (type.is !== 'object') return type;
  const fields = type.fields.map((field) => ({
    ...field,
    type: patchOf(field.type),
    optional: true,
  }));
  return { ...type, fields };
}

const callOn = (type: Type, form: number): fc.Arbitrary<string> =>
  fc.tuple(wayInto(type), wayInto(type)).chain(([way, other]) =>
    fc
      .record({
        path: fc.constant(pathText(way.segments)),
        keys: fc.constant(keyArray(way.segments) ?? pathText(way.segments)),
        optic: opticFor(way),
        annotated: annotatedFor(way),
        other: fc.constantFrom(other.segments, ...neighboursOf(way)).map(pathText),
        pair: pairFor(way, other),
        patch: valueFor(patchOf(type)),
        value: valueFor(way.end),
        fields: valueFor(partOf(way.end)),
        name: fc.constantFrom(...NAMES, 'd'),
        stranger: anyLeaf.chain(valueFor),
      })
      .map(CALLS[form]),
  );

export const anyWrite: fc.Arbitrary<Write> = fc
  .tuple(fc.oneof(anyType(2), anyType(3)), fc.constantFrom(...CALLS.keys()))
  .chain(([type, form]) =>
    fc.record({
      type: fc.constant(textOf(type)),
      call: callOn(type, form),
      form: fc.constant(form),
      inputs: fc.array(valueFor(type), { minLength: 12, maxLength: 12 }),
    }),
  );
