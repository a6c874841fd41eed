import type TypeScript from 'typescript';
import { type Contender, contender } from '../contenders/contender';
import { PATHS, typedProgram } from '../data/typed-program';
import { compilerOptions, FILE, loadCompiler } from './compiler';
import { mustEqual } from './expected';
import { type Job, type Workload, workload } from './workload';

const imports: Contender<string>[] = [
  contender('core', 'string', 'get', async () => "import { get } from '@pathlens/core';"),
  contender('pathlens-lodash', 'string', 'get', async () => {
    return "import { get } from '@pathlens/lodash';";
  }),
  contender('lodash-types', 'string', 'get', async () => "import { get } from 'lodash';"),
];

/** `withLoading` also times reading and binding the declarations, as a run of `tsc` does. */
function checking(importGet: string, withLoading: boolean): Job {
  const ts = loadCompiler();
  const { text, types } = typedProgram(importGet);
  const options = compilerOptions(ts);
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.readFile = (name) => (name === FILE ? text : ts.sys.readFile(name));
  let loaded: TypeScript.Program | undefined;
  const program = (): TypeScript.Program => {
    loaded ??= ts.createProgram([FILE], options, host);
    return loaded;
  };
  const errors = () => program().getSemanticDiagnostics(program().getSourceFile(FILE));
  if (!withLoading) program().getTypeChecker();
  return {
    operations: 1,
    run: errors,
    instantiations: () => program().getInstantiationCount(),
    verify() {
      const [error] = errors();
      if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, ' '));
      const checker = program().getTypeChecker();
      const inferred = program()
        .getSourceFile(FILE)
        ?.statements.filter(ts.isVariableStatement)
        .slice(-PATHS)
        .map(({ declarationList }) => checker.getTypeAtLocation(declarationList.declarations[0]))
        .map((type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias));
      for (const [i, type] of types.entries()) {
        mustEqual(inferred?.[i], type, `${inferred?.[i]} was inferred for ${type}`);
      }
    },
  };
}

export const typeWorkloads: Workload[] = [
  workload(
    { id: 'types', title: 'Type-check 200 paths, loading included', rounds: 7, once: true },
    imports,
    (importGet) => checking(importGet, true),
  ),
  workload(
    { id: 'types-alone', title: 'Type-check 200 paths, after loading', rounds: 7, once: true },
    imports,
    (importGet) => checking(importGet, false),
  ),
];
