import fc from 'fast-check';
import type { Type } from './types';

/** A way into a type: its segments, and the type of one place that it can reach. */
export interface Way {
  segments: string[];
  end: Type;
}

type Step = [segment: string, child: Type];

const each = (segments: string[], child: Type): Step[] =>
  segments.map((segment) => [segment, child]);

/** The wildcard, and the filters that could find this child. */
function selectors(child: Type): Step[] {
  const members = child.is === 'union' ? child.members : [child];
  const filters = members.flatMap((member): Step[] => {
    if (member.is === 'leaf') return [[`[@=${member.values[0].replaceAll("'", '"')}]`, member]];
    const [first] = member.is === 'object' ? member.fields : [];
    return first?.type.is === 'leaf'
      ? [[`[${first.name}=${first.type.values[0].replaceAll("'", '"')}]`, member]]
      : [];
  });
  return [['[*]', child], ...filters];
}

/** No index is past the end of a list, where a write pads it. The manual lists that as unchecked. */
function stepsIn(type: Type): Step[] {
  switch (type.is) {
    case 'leaf':
      return [];
    case 'object':
      return type.fields.flatMap(({ name, type: child }) => [
        ...each(
          [`.${name}`, `.${name}`, `.${name}`, `?.${name}`, `[${name}]!`, `.${name}*`],
          child,
        ),
        ...selectors(child),
      ]);
    case 'tuple':
      return [...type.fields, ...(type.rest ? [{ name: '1', type: type.rest }] : [])].flatMap(
        ({ name, type: child }) => [
          ...each([`[${name}]`, `[${name}]`, '[-1]', '[+]', '[1:]'], child),
          ...selectors(child),
        ],
      );
    case 'array':
      return [
        ...each(['[0]', '[0]!', '?.[0]', '.0', '[-1]', '[+]', '[:1]'], type.of),
        ...selectors(type.of),
      ];
    case 'record':
      return [...each(['.a', '.b', '?.a', '[a]!', '[0]'], type.of), ...selectors(type.of)];
    case 'set':
      return [['[+]', type.of], ...selectors(type.of)];
    case 'map':
      return [...each(['.a', '.0', '[0]', '?.[0]'], type.of), ...selectors(type.of)];
    case 'union':
      return type.members.flatMap(stepsIn);
  }
}

/** A way of at least one segment, unless the type is a leaf. */
export function wayInto(type: Type): fc.Arbitrary<Way> {
  const steps = stepsIn(type);
  if (!steps.length) return fc.constant({ segments: [], end: type });
  return fc
    .constantFrom(...steps)
    .chain(([segment, child]) =>
      fc
        .oneof(
          { arbitrary: wayInto(child), weight: 6 },
          { arbitrary: fc.constant({ segments: [], end: child }), weight: 3 },
          fc.constant({ segments: ['[?]'], end: child }),
        )
        .map(({ segments, end }) => ({ segments: [segment, ...segments], end })),
    );
}

/** The segments as a string literal. */
export const pathText = (segments: string[]): string => `'${segments.join('').replace(/^\./, '')}'`;

/** The segments as a key array, if each is a plain key or an index. Guards become markers. */
export function keyArray(segments: string[]): string | undefined {
  const keys: string[] = [];
  for (const segment of segments) {
    const isOptional = segment.startsWith('?.') || segment === '[?]';
    const isMarked = keys.at(-1)?.endsWith(')');
    if (isOptional && keys.length && !isMarked) keys.push(`maybe(${keys.pop()})`);
    if (segment === '[?]') continue;
    const [, name, index, must] =
      /^\??\.?(?:\[?([a-z]|(?<=\.)\d)\]?|\[(\d)\])(!?)$/.exec(segment) ?? [];
    if (must === undefined) return undefined;
    const key = index ?? `'${name}'`;
    keys.push(must ? `must(${key})` : key);
  }
  return `[${keys}]`;
}
