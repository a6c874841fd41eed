import type TypeScript from 'typescript';
import { type Contender, contender } from '../contenders/contender';
import { compilerOptions, FILE, loadCompiler } from './compiler';
import { mustEqual } from './expected';
import { type Job, type Workload, workload } from './workload';

/** Source text that reads one key of `all`. */
type Read = (key: string) => string;

const PREAMBLE = `import type { components } from '@octokit/openapi-types';
declare const all: components['schemas'];
`;

const readers: Contender<Read>[] = [
  contender('core', 'string', 'get', async () => (key) => {
    return `import { get } from '@pathlens/core';\nget(all, '${key}');`;
  }),
  contender('hand', 'code', 'index', async () => (key) => `all['${key}'];`),
];

/** Times one request to a language service that has loaded `text`. Its answer must hold `wanted`. */
function asking(
  text: string,
  ask: (service: TypeScript.LanguageService) => string,
  wanted: string,
): Job {
  const ts = loadCompiler();
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => compilerOptions(ts),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => '',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
  });
  const program = service.getProgram() as TypeScript.Program;
  program.getTypeChecker();
  return {
    operations: 1,
    run: () => ask(service),
    instantiations: () => program.getInstantiationCount(),
    verify: () => mustEqual(ask(service).includes(wanted), true, `no ${wanted} in the answer`),
  };
}

function completing(read: Read): Job {
  const text = PREAMBLE + read('pull');
  const cursor = text.lastIndexOf("'");
  const names = (service: TypeScript.LanguageService): string =>
    JSON.stringify(
      service.getCompletionsAtPosition(FILE, cursor, {})?.entries.map(({ name }) => name),
    );
  return asking(text, names, '"pull-request"');
}

function reportingTypo(read: Read): Job {
  const { flattenDiagnosticMessageText } = loadCompiler();
  const error = (service: TypeScript.LanguageService): string =>
    flattenDiagnosticMessageText(service.getSemanticDiagnostics(FILE)[0]?.messageText, ' ');
  return asking(PREAMBLE + read('pull-requets'), error, 'pull-requets');
}

const cold = { rounds: 7, once: true };

export const wideTypeWorkloads: Workload[] = [
  workload(
    { id: 'wide-completion', title: 'Complete a key of a type with 994 keys', ...cold },
    readers,
    completing,
  ),
  workload(
    { id: 'wide-typo', title: 'Report a typo in a key of a type with 994 keys', ...cold },
    readers,
    reportingTypo,
  ),
];
