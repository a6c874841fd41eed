import { type Contender, contender } from './contender';
import type { DocumentCall } from './documents';

// Work that changes its data, so each pass makes that data anew.

type Proxies = typeof import('@pathlens/proxy');

const upTo = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** `work` must count one event, key or value for each row. */
function counting(
  id: string,
  use: string,
  work: (module: Proxies, rows: number[]) => number,
): Contender<DocumentCall> {
  return contender(`pathlens-proxy:${id}`, 'code', use, async () => {
    const module = await import('@pathlens/proxy');
    return (length) => ({ run: () => work(module, upTo(length)), expected: () => length });
  });
}

export const liveCalls: Contender<DocumentCall>[] = [
  contender('core:batch', 'prebuilt', '`batch`, a write a row', async () => {
    const { batch, set } = await import('@pathlens/core');
    return (length) => {
      const rows = upTo(length).map(() => ({ n: -1 }));
      return {
        run: () =>
          batch(
            rows,
            upTo(length).map((at) => set([at, 'n'], at)),
          ),
        expected: () => upTo(length).map((n) => ({ n })),
      };
    };
  }),
  contender(
    'core:mutate',
    'string',
    '`mutate`, removing a tenth of 50 elements a row',
    async () => {
      const { mutate, remove } = await import('@pathlens/core');
      return (length) => {
        const digits = upTo(length * 50).map((at) => at % 10);
        return {
          run() {
            const list = digits.slice();
            mutate(list, remove('[@=0]'));
            return list;
          },
          expected: () => digits.filter(Boolean),
        };
      };
    },
  ),
  counting('listeners', '`observe`, a listener and a write a row', ({ observe }, ids) => {
    let heard = 0;
    const view = observe({ rows: ids.map(() => ({ n: -1 })) }, {});
    for (const id of ids) observe(view, { path: `rows[${id}].n`, onChange: () => heard++ });
    for (const id of ids) view.rows[id].n = id;
    return heard;
  }),
  counting('push', '`observe`, pushing rows that refer to other data', ({ observe }, ids) => {
    let heard = 0;
    const users = ids.map((id) => ({ id }));
    const view = observe({ users, rows: [] as object[] }, { onChange: () => heard++ });
    for (const id of ids) view.rows.push({ owner: view.users[id], all: view.users });
    return heard;
  }),
  counting('ignoreCase', '`ignoreCase`, a new key a row', ({ ignoreCase }, ids) => {
    const data: Record<string, number> = {};
    const view = ignoreCase(data);
    for (const id of ids) view[`Key${id}`] = id;
    return Object.keys(data).length;
  }),
  counting('withFallback', '`withFallback`, a miss a row', ({ withFallback }, ids) => {
    const shared = { n: 1 };
    const view = withFallback({} as Record<string, typeof shared>, () => shared);
    return ids.reduce((total, id) => total + view[`key${id}`].n, 0);
  }),
];
