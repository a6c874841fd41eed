import type { Example } from './extract';

export const MIGRATION_PAGE = 'docs/migrate-optics.md';

const IMPORTS = [
  `import { allOf, assign, batch, choose, eachKey, entries, find, findOrAppend, first,
    firstOf, get, getAll, getOr, getter, has, insert, inverse, iso, lens, modify, modifyAsync, optic,
    partsOf, reduce, remove, reverseGet, set, struct, sublist, transform, traversal, unchecked, upsert, when,
    whenShape, withDefault } from 'pathlens';`,
  `import { foldMap, getOption, left, modifyF, modifyOption, prismFromOption, right, setOption,
    some } from 'pathlens/fp-ts';`,
  "import { fromPointer } from 'pathlens/patch';",
  "import * as E from 'fp-ts/lib/Either.js';",
  "import * as O from 'fp-ts/lib/Option.js';",
  "import { MonoidSum } from 'fp-ts/lib/number.js';",
]
  .join(' ')
  .replaceAll('\n', '');

/**
 * The pathlens cells of the migration tables as one program, so that they are compiled too. Each
 * stands on the line that it has in the page. The last two blocks before them are their setup.
 */
export function migrationRows(page: string, blocks: readonly Example[]): Example {
  let holdsTargets = false;
  const lines = page.split('\n').map((line) => {
    if (line.includes('| pathlens ')) holdsTargets = line.endsWith('| pathlens target |');
    const cell = /^\| `.*` \| `(.*)` \|$/.exec(line)?.[1];
    if (!cell) return '';
    return holdsTargets ? `modify(s, ${cell}, (focus) => focus);` : `${cell};`;
  });
  for (const block of blocks.slice(-2)) {
    const setup = block.code.replace(/^import .*$/gm, '').split('\n');
    lines.splice(block.line, setup.length, ...setup);
  }
  lines[0] = IMPORTS;
  return { file: MIGRATION_PAGE, line: 0, code: lines.join('\n'), jsx: false };
}
