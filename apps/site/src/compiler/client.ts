import { type Ref, ref } from 'vue';
import address from '../../.pages/.workers/compiler.js?url';
import { connect, type Remote } from '../workers/remote';
import type { Compiler } from './service';

export type AskCompiler = Remote<Compiler>['ask'];

const compiler = connect<Compiler>('TypeScript', { start: () => new Worker(address) });
const answered = ref(false);

/** Whether the compiler has loaded. It is some megabytes, so the first answer takes a while. */
export const compilerIsReady: Readonly<Ref<boolean>> = answered;

/** Asks the tab's one compiler, which the first question loads. */
export const askCompiler: AskCompiler = async (method, argument) => {
  const answer = await compiler.ask(method, argument);
  answered.value = true;
  return answer;
};
