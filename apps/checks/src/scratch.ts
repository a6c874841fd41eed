import { exec } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A project outside the workspace, where nothing resolves but what it installs. */
export interface Scratch {
  folder: string;
  /** Writes files by relative path. An object is written as JSON. */
  write(files: Record<string, string | object>): void;
  /** Gives the command's output, or rejects with it. After `timeout` ms, the command is ended. */
  run(command: string, timeout?: number): Promise<string>;
  remove(): void;
}

// The scripts that started the tests leave their own settings in the environment.
const inherited =
  /^(npm_(package|lifecycle|command|execpath)|npm_config_(local_prefix|user_agent|loglevel|call|package)|NODE_PATH$|INIT_CWD$|TURBO_HASH$)/;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !inherited.test(name)),
);

export function scratch(): Scratch {
  const folder = mkdtempSync(join(tmpdir(), 'pathlens-'));
  return {
    folder,
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(
          join(folder, name),
          typeof content === 'string' ? content : JSON.stringify(content),
        );
      }
    },
    run: (command, timeout) =>
      new Promise((resolve, reject) => {
        exec(command, { cwd: folder, env, timeout, maxBuffer: 2 ** 26 }, (error, stdout) =>
          error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
        );
      }),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
