import { messageOf } from '../json/refusal';
import { createEngine } from './engine';
import type { Reply, Request } from './remote';

const engine = createEngine();

function answer({ method, argument }: Request): Reply {
  try {
    return { value: engine[method](argument as never) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Request>): void => self.postMessage(answer(data));
