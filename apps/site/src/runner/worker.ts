import modules from 'generated:modules';
import type { Compiled } from './messages';
import { runProgram } from './run-program';

// The program's own line must be in the stack of an error that is thrown deep inside a library.
Error.stackTraceLimit = 200;

self.onmessage = ({ data, ports: [page] }: MessageEvent<Compiled>): void => {
  const fail = runProgram(data, modules, (message) => page.postMessage(message));
  self.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });
};
