/** A contender's turn. It is long enough to hold several collections of garbage. */
const TURN_MS = 20;
const WARM_UP_MS = 150;

/** Every result is stored, so that the engine cannot leave a call out. */
const kept: unknown[] = [];

/** The processor's time, which other programs on the machine disturb less than the clock's. */
function now(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function millisecondsOf(call: () => unknown, calls: number): Promise<number> {
  const start = now();
  for (let count = 0; count < calls; count++) {
    kept[0] = call();
    if (kept[0] instanceof Promise) await kept[0];
  }
  return now() - start;
}

/** Runs `call` for about that long. Gives the number of calls that fill a turn. */
export async function repeat(call: () => unknown, milliseconds: number): Promise<number> {
  // A first call may do work that no later one does, such as building an index.
  await call();
  let calls = 1;
  for (let spent = 0; spent < milliseconds; ) {
    const taken = await millisecondsOf(call, calls);
    spent += taken;
    calls = Math.ceil(calls * Math.min(4, TURN_MS / Math.max(taken, 0.001)));
  }
  return calls;
}

export const median = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[values.length >> 1];

/** Nanoseconds a call: the median turn of each. They take turns, so that noise falls on all alike. */
export async function timeInTurns(
  contenders: readonly (() => unknown)[],
  rounds: number,
): Promise<number[]> {
  const runners = [];
  for (const call of contenders) {
    runners.push({ call, calls: await repeat(call, WARM_UP_MS), turns: [] as number[] });
  }
  for (let round = 0; round < rounds; round++) {
    for (const { call, calls, turns } of round % 2 ? [...runners].reverse() : runners) {
      turns.push(((await millisecondsOf(call, calls)) * 1e6) / calls);
    }
  }
  return runners.map(({ turns }) => median(turns));
}
