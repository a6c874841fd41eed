import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import ts from 'typescript';
import * as core from '../../src';
import { merge, omit } from '../../src/tree';
import { problemsIn, programOf } from '../../test/refusals/compiler';
import { fits } from './fits';
import type { Write } from './writes';

const FILE = fileURLToPath(new URL('generated.ts', import.meta.url));
const SCOPE = { ...core, merge, omit };
const IMPORTS = `import { type FocusAt, type Lens, type Optional, type Traversal, ${Object.keys(core)} } from '../../src'; import { merge, omit } from '../../src/tree';`;

/** What became of a write that compiles. */
export interface Verdict {
  write: Write;
  /** Whether it changed any of its inputs. */
  wrote: boolean;
  /** A result that is not of the type of the call, described. */
  lie?: string;
}

const show = (value: unknown): string =>
  inspect(value, { depth: 9, breakLength: Infinity, compact: true });

/** Compiles the writes, one a line, and runs those that the compiler accepts. */
export function judge(writes: Write[]): Verdict[] {
  const lines = writes.map(({ type, call }) => `(data: ${type}) => ${call};`);
  const text = [...lines, IMPORTS].join('\n');
  const program = programOf([FILE], { [FILE]: text });
  const checker = program.getTypeChecker();
  const { statements } = program.getSourceFile(FILE) as ts.SourceFile;
  const refused = new Set(problemsIn(program, FILE).map(({ line }) => line));

  return writes.flatMap((write, line) => {
    if (refused.has(line)) return [];
    const { body } = (statements[line] as ts.ExpressionStatement).expression as ts.ArrowFunction;
    const claimed = checker.getTypeAtLocation(body);
    const changes = run(write).filter(({ input, result }) => show(result) !== input);
    const wrong = changes.find(({ result }) => !fits(result, claimed, checker));
    const lie =
      wrong &&
      `${lines[line]} makes ${show(wrong.result)} of ${wrong.input}, typed ${checker.typeToString(claimed)}`;
    return [{ write, wrote: changes.length > 0, lie }];
  });
}

/** The result for each input, with how that looked before. A `PathError` is no result, and so no lie. */
function run({ call, inputs }: Write): { input: string; result: unknown }[] {
  const code = ts.transpile(`return [(data) => ${call}, [${inputs}]];`, {
    target: ts.ScriptTarget.ES2022,
  });
  const [write, values] = new Function(...Object.keys(SCOPE), code)(...Object.values(SCOPE));
  return values.flatMap((input) => {
    try {
      return [{ input: show(input), result: write(input) }];
    } catch (error) {
      if (error instanceof core.PathError) return [];
      throw error;
    }
  });
}
