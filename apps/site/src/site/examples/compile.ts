import type { TwoslashShikiReturn } from '@shikijs/twoslash';
import { createTwoslasher, type TwoslashInstance } from 'twoslash';
import type { Example } from '../../../../checks/src/examples/extract';
import { augments, OPTIONS } from '../../../../checks/src/examples/project';
import { withoutDirectives } from './expected-errors';

export type Compile = (code: string, language?: string) => TwoslashShikiReturn;

/** An example's types and errors, in a program of its own. */
function compileAlone(
  twoslasher: TwoslashInstance,
  example: string,
  language?: string,
): TwoslashShikiReturn {
  const { code, faultyLines } = withoutDirectives(example);
  const result = twoslasher(code, language, { handbookOptions: { noErrorValidation: true } });
  const stray = result.errors.find(({ line }) => !faultyLines.includes(line));
  if (stray) throw new Error(`An example does not compile: ${stray.text}\n\n${example}`);
  if (faultyLines.some((faulty) => !result.errors.some(({ line }) => line === faulty))) {
    throw new Error(`An example expects an error that it does not have:\n\n${example}`);
  }
  return result;
}

/** The types in examples that have no errors, by their code, from one program with a file for each. */
function compileTogether(
  twoslasher: TwoslashInstance,
  examples: readonly Example[],
): Map<string, TwoslashShikiReturn> {
  let source = '';
  const places = examples.map(({ code, jsx }, index) => {
    source += `// @filename: ${index}.${jsx ? 'tsx' : 'ts'}\n`;
    const place = {
      code: code.trimEnd(),
      start: source.length,
      line: source.split('\n').length - 1,
    };
    source += code;
    return place;
  });
  const { nodes } = twoslasher(source, 'ts', { handbookOptions: { noErrors: true } });
  return new Map(
    places.map(({ code, start, line }) => {
      const own = nodes
        .filter((node) => node.start >= start && node.start < start + code.length)
        .map((node) => ({ ...node, start: node.start - start, line: node.line - line }));
      return [code, { code, nodes: own }];
    }),
  );
}

/**
 * Compiles examples in the folder `project`. Those that are known in advance share one program,
 * which is several times faster, unless they show an error or turn on a setting such as
 * `strictWrites`, which would hold for all the others.
 */
export function createCompiler(project: string, known: readonly Example[]): Compile {
  const create = (): TwoslashInstance =>
    createTwoslasher({ vfsRoot: project, compilerOptions: OPTIONS });
  const canShare = (example: Example): boolean =>
    !augments(example) && !withoutDirectives(example.code).faultyLines.length;
  const shared = compileTogether(create(), known.filter(canShare));
  const twoslasher = create();
  return (code, language) => shared.get(code.trimEnd()) ?? compileAlone(twoslasher, code, language);
}
