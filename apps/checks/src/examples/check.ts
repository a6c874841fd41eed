import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Example } from './extract';
import { instrument } from './instrument';
import { augments, createProject, installPathlens, OPTIONS } from './project';
import type { Job } from './runner';

function typeFaults(examples: readonly Example[], folder: string): string[] {
  const files = examples.map((example, index) => {
    const file = join(folder, `${index}.${example.jsx ? 'tsx' : 'ts'}`);
    writeFileSync(file, example.code);
    return file;
  });
  const shared = ts.createProgram(
    files.filter((_, index) => !augments(examples[index])),
    OPTIONS,
  );
  return examples.flatMap((example, index) => {
    const program = augments(example) ? ts.createProgram([files[index]], OPTIONS) : shared;
    const source = program.getSourceFile(files[index]) as ts.SourceFile;
    const found = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return found.map(({ start = 0, messageText }) => {
      const line = example.line + 1 + source.getLineAndCharacterOfPosition(start).line;
      return `${example.file}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  });
}

function runFaults(examples: readonly Example[], folder: string): string[] {
  const jobs = examples.map((example, index): Job => {
    const script = join(folder, `${index}.run.mjs`);
    try {
      const instrumented = instrument(example.code);
      writeFileSync(script, instrumented.script);
      return { script, claims: instrumented.claims };
    } catch (error) {
      throw new Error(`${example.file}:${example.line}: ${error}`);
    }
  });
  const list = join(folder, 'jobs.json');
  writeFileSync(list, JSON.stringify(jobs));
  // Compiled here, so that the examples meet plain Node with no loader.
  const runner = join(folder, 'runner.mjs');
  const source = readFileSync(new URL('runner.ts', import.meta.url), 'utf8');
  writeFileSync(runner, ts.transpile(source, { target: OPTIONS.target, module: OPTIONS.module }));
  execFileSync(process.execPath, [runner, list], { stdio: ['ignore', 'ignore', 'inherit'] });
  const results: string[][] = JSON.parse(readFileSync(list, 'utf8'));
  return examples.flatMap(({ file, line }, index) =>
    results[index].map((fault) => `${file}:${line}: ${fault}`),
  );
}

/** Type-checks and runs examples against the built packages, and lists what is wrong with them. */
export function checkExamples(examples: readonly Example[]): string[] {
  const folder = createProject();
  try {
    if (examples.some(({ code }) => /from 'pathlens\b/.test(code))) installPathlens(folder);
    return [...typeFaults(examples, folder), ...runFaults(examples, folder)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
