import { type ComputedRef, computed, ref, shallowRef, watch } from 'vue';
import { messageOf } from '../json/refusal';
import { askCompiler } from './client';
import { type CallError, type PathCall, pathTypes } from './path-types';

/** A pause in typing, in milliseconds, after which a path is checked. */
const PAUSE = 120;

export interface Verdict {
  readonly error?: CallError;
  readonly secondCompiles?: boolean;
  /** Why there was no check. */
  readonly failure?: string;
  /** Such as `const matches: number[]`. */
  readonly matches?: string;
  /** The segments that can follow the path. */
  readonly next?: readonly string[];
}

export interface PathCheck {
  /** What the compiler says of the call as it is now, once it has answered. */
  readonly verdict: ComputedRef<Verdict | undefined>;
  /** Whether an answer is on its way. */
  readonly checking: ComputedRef<boolean>;
  /** Starts checking, which loads the compiler. */
  start(): void;
}

async function judge(call: PathCall): Promise<Verdict> {
  const { dataType, path, secondCode } = call;
  const types = pathTypes(askCompiler);
  const error = await types.errorIn(call);
  const matches = await types.matches(dataType, path);
  if (!matches) return { error };
  const longer = await types.complete(dataType, path && `${path}.`);
  return {
    error,
    secondCompiles: !!secondCode && !(await types.errorIn({ ...call, code: secondCode })),
    matches: matches.parts.map(({ text }) => text).join(''),
    next: longer.filter((each) => each.startsWith(path)).map((each) => each.slice(path.length)),
  };
}

/** Keeps the compiler's verdict in step with a call. */
export function usePathCheck(call: () => PathCall | undefined): PathCheck {
  const started = ref(false);
  const question = computed(() => (started.value ? JSON.stringify(call()) : undefined));
  const answer = shallowRef<{ question: string; verdict: Verdict }>();

  watch(question, (asked, _, onCleanup) => {
    const checked = call();
    if (!asked || !checked) return;
    const timer = setTimeout(async () => {
      const verdict = await judge(checked).catch((error) => ({ failure: messageOf(error) }));
      if (asked === question.value) answer.value = { question: asked, verdict };
    }, PAUSE);
    onCleanup(() => clearTimeout(timer));
  });

  const verdict = computed(() =>
    answer.value?.question === question.value ? answer.value?.verdict : undefined,
  );
  return {
    verdict,
    checking: computed(() => question.value !== undefined && !verdict.value),
    start() {
      started.value = true;
    },
  };
}
