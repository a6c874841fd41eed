import { repeat } from './time';

const PROFILE_MS = 300;

/** The functions in which `call` spends most time, each with its share: 'copyWith 41%'. */
export async function profile(call: () => unknown, most: number): Promise<string[]> {
  const session = new (await import('node:inspector/promises')).Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.setSamplingInterval', { interval: 200 });
  await session.post('Profiler.start');
  await repeat(call, PROFILE_MS);
  const { nodes } = (await session.post('Profiler.stop')).profile;
  session.disconnect();

  const hits = new Map<string, number>();
  let total = 0;
  for (const { callFrame, hitCount = 0 } of nodes) {
    const isProfiler =
      callFrame.url.includes('inspector') || callFrame.functionName === '(program)';
    if (isProfiler) continue;
    const name = callFrame.functionName || '(anonymous)';
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
    total += hitCount;
  }
  return [...hits]
    .sort(([, a], [, b]) => b - a)
    .slice(0, most)
    .map(([name, count]) => `${name} ${Math.round((100 * count) / total)}%`);
}
