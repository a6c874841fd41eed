import fc from 'fast-check';

// Random types, and random values of them. Both are written as TypeScript source.

export interface Field {
  name: string;
  type: Type;
  optional?: boolean;
}

export type Type =
  | { is: 'leaf'; text: string; values: string[] }
  | { is: 'object'; fields: Field[] }
  | { is: 'tuple'; fields: Field[]; rest?: Type }
  | { is: 'array' | 'record' | 'set'; of: Type }
  | { is: 'map'; key: 'string' | 'number'; of: Type }
  | { is: 'union'; members: Type[] };

const leaf = (text: string, ...values: string[]): Type => ({
  is: 'leaf',
  text,
  values: values.length ? values : [text],
});

export const NAMES = ['a', 'b', 'c'];

export const anyLeaf = fc.constantFrom(
  leaf('number', '0', '7'),
  leaf('string', "'x'", "'z'"),
  leaf('boolean', 'true', 'false'),
  leaf("('x' | 'y')", "'x'", "'y'"),
  leaf('(string | number)', "'z'", '7'),
);

const sometimes = fc.constantFrom(true, false, false);

export function anyType(depth: number): fc.Arbitrary<Type> {
  if (!depth) return anyLeaf;
  const inner = fc.oneof(anyLeaf, { arbitrary: anyType(depth - 1), weight: 3 });
  const fields = fc.uniqueArray(
    fc.record({ name: fc.constantFrom(...NAMES), type: inner, optional: sometimes }),
    { minLength: 1, selector: ({ name }) => name },
  );
  const object = fields.map((own): Type => ({ is: 'object', fields: own }));
  const tagged = (tag: string) =>
    fields.map(
      (own): Type => ({ is: 'object', fields: [{ name: 'kind', type: leaf(tag) }, ...own] }),
    );
  const union = (...members: fc.Arbitrary<Type>[]) =>
    fc.tuple(...members).map((each): Type => ({ is: 'union', members: each }));
  const tuple = fc
    .tuple(inner, inner, fc.constantFrom('required', 'optional', 'rest'))
    .map(([first, second, end]): Type => {
      const head = { name: '0', type: first };
      return end === 'rest'
        ? { is: 'tuple', fields: [head], rest: second }
        : {
            is: 'tuple',
            fields: [head, { name: '1', type: second, optional: end === 'optional' }],
          };
    });
  const collection = fc.oneof(
    fc.record({ is: fc.constantFrom('array', 'array', 'record', 'set'), of: inner }),
    fc.record({ is: fc.constantFrom('array', 'record'), of: inner }),
    fc.record({ is: fc.constant('map'), key: fc.constantFrom('string', 'number'), of: inner }),
    tuple,
  );
  return fc.oneof(
    { arbitrary: object, weight: 4 },
    { arbitrary: collection, weight: 5 },
    union(tagged("'x'"), tagged("'y'")),
    union(fc.oneof(object, collection), fc.constantFrom(leaf('null'), leaf('undefined'))),
    union(fc.oneof(object, collection), fc.oneof(object, collection, anyLeaf)),
  );
}

export function textOf(type: Type): string {
  switch (type.is) {
    case 'leaf':
      return type.text;
    case 'object':
      return `{ ${type.fields.map((field) => `${field.name}${field.optional ? '?' : ''}: ${textOf(field.type)}`).join('; ')} }`;
    case 'tuple': {
      const fixed = type.fields.map((field) => textOf(field.type) + (field.optional ? '?' : ''));
      return `[${fixed.join(', ')}${type.rest ? `, ...${textOf(type.rest)}[]` : ''}]`;
    }
    case 'array':
      return `${textOf(type.of)}[]`;
    case 'record':
      return `Record<string, ${textOf(type.of)}>`;
    case 'set':
      return `Set<${textOf(type.of)}>`;
    case 'map':
      return `Map<${type.key}, ${textOf(type.of)}>`;
    case 'union':
      return `(${type.members.map(textOf).join(' | ')})`;
  }
}

/** Each field's value, or nothing for an optional one that is left out. */
const fieldValues = (fields: Field[], spell: (name: string, value: string) => string) =>
  fc
    .tuple(
      ...fields.map(({ name, type, optional }) => {
        const written = valueFor(type).map((value) => [spell(name, value)]);
        return optional ? fc.oneof(written, fc.constant([])) : written;
      }),
    )
    .map((each) => each.flat());

const some = (type: Type) => fc.array(valueFor(type), { maxLength: 2 });

export function valueFor(type: Type): fc.Arbitrary<string> {
  switch (type.is) {
    case 'leaf':
      return fc.constantFrom(...type.values);
    case 'object':
      return fieldValues(type.fields, (name, value) => `${name}: ${value}`).map(
        (own) => `{${own}}`,
      );
    case 'tuple':
      return fc
        .tuple(
          fieldValues(type.fields, (_, value) => value),
          type.rest ? some(type.rest) : fc.constant([]),
        )
        .map((parts) => `[${parts.flat()}]`);
    case 'array':
      return some(type.of).map((values) => `[${values}]`);
    case 'record':
      return some(type.of).map(
        (values) => `{${values.map((value, at) => `${NAMES[at]}: ${value}`)}}`,
      );
    case 'set':
      return some(type.of).map((values) => `new Set<${textOf(type.of)}>([${values}])`);
    case 'map':
      return some(type.of).map((values) => {
        const keys = type.key === 'number' ? [0, 1] : ["'a'", "'0'"];
        const entries = values.map((value, at) => `[${keys[at]}, ${value}]`);
        return `new Map<${type.key}, ${textOf(type.of)}>([${entries}])`;
      });
    case 'union':
      return fc.oneof(...type.members.map(valueFor));
  }
}
