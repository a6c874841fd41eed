/** How many cases a long property test tries: all in `npm run test:all`, a tenth in `npm test`. */
export const runs = (all: number): number => (process.env.LONG_RUNS ? all : Math.ceil(all / 10));
