import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TwoslashShikiReturn } from '@shikijs/twoslash';
import type { Example } from '../../../../checks/src/examples/extract';
import { augments } from '../../../../checks/src/examples/project';
import { withoutDirectives } from './expected-errors';
import { createService, type Note, notesOn } from './service';

export type Compile = (code: string, language?: string) => TwoslashShikiReturn;

function faultIn(notes: Note[], faultyLines: readonly number[]): string | undefined {
  const errors = notes.filter((note) => note.type === 'error');
  const stray = errors.find(({ line }) => !faultyLines.includes(line));
  if (stray) return `An example does not compile: ${stray.text}`;
  const lacksOne = faultyLines.some((faulty) => !errors.some(({ line }) => line === faulty));
  return lacksOne ? 'An example expects an error that it does not have.' : undefined;
}

/**
 * Compiles examples in the folder `project`. Those that are known in advance share one program,
 * unless they add to a module's types, which would hold for all the others.
 */
export function createCompiler(
  project: string,
  known: readonly Example[],
  report: (fault: string) => void,
): Compile {
  let count = 0;
  function save(example: string, jsx: boolean): string {
    const file = join(project, `${count++}.${jsx ? 'tsx' : 'ts'}`);
    writeFileSync(file, withoutDirectives(example).code);
    return file;
  }

  const sharedFiles = new Map(
    known
      .filter((example) => !augments(example))
      .map(({ code, jsx }) => [code.trimEnd(), save(code, jsx)]),
  );
  const shared = createService(project, [...sharedFiles.values()]);

  function notesFor(example: string, language?: string): Note[] {
    const sharedFile = sharedFiles.get(example.trimEnd());
    if (sharedFile) return notesOn(shared, sharedFile);
    const file = save(example, language === 'tsx');
    return notesOn(createService(project, [file]), file);
  }

  return (example, language) => {
    const { faultyLines } = withoutDirectives(example);
    const nodes = notesFor(example, language);
    const fault = faultIn(nodes, faultyLines);
    if (fault) report(`${fault}\n\n${example}`);
    return { code: example, nodes };
  };
}
