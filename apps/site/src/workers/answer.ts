import { messageOf } from '../json/refusal';
import type { Methods, Reply, Request, WorkerMessage } from './remote';

/** Inside a worker, offers these functions to the page that `connect`s to it. */
export function answerRequests<Api extends Methods<Api>>(api: Api): void {
  function answer({ method, argument }: Request): Reply {
    try {
      return { value: api[method as keyof Api](argument as never) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  }
  self.onmessage = ({ data }: MessageEvent<Request>): void => self.postMessage(answer(data));
  self.postMessage('loaded' satisfies WorkerMessage);
}
