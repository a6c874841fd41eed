import type { Compiled, RunnerMessage } from './messages';

// A program runs in a worker, where an endless loop holds up nothing. The worker belongs to a
// sandboxed frame, so it has no part in the site's storage, and the frame's policy forbids requests.
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

const FRAME = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  onmessage = ({ data: { runner, program }, ports }) => {
    const source = new Blob([runner], { type: 'text/javascript' });
    self.worker = new Worker(URL.createObjectURL(source));
    self.worker.postMessage(program, [...ports]);
  };
</script>`;

/** Runs a compiled program apart from the page, until `signal` aborts. */
export async function runInSandbox(
  program: Compiled,
  receive: (message: RunnerMessage) => void,
  signal: AbortSignal,
): Promise<void> {
  const { default: runner } = await import('../../.pages/.workers/runner.js?raw');
  if (signal.aborted) return;
  const { port1: ours, port2: theirs } = new MessageChannel();
  ours.onmessage = ({ data }: MessageEvent<RunnerMessage>): void => {
    if (!signal.aborted) receive(data);
  };
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME });
  frame.sandbox.add('allow-scripts');
  frame.onload = (): void => frame.contentWindow?.postMessage({ runner, program }, '*', [theirs]);
  document.body.append(frame);
  signal.addEventListener('abort', () => {
    ours.close();
    // A worker ends with the frame that owns it.
    frame.remove();
  });
}
