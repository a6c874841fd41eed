import modules from 'generated:modules';
import { runProgram } from './run-program';

self.onmessage = ({ data, ports: [page] }: MessageEvent<string>): void => {
  const fail = runProgram(data, modules, (message) => page.postMessage(message));
  self.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });
};
