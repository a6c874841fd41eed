import { type Contender, contender } from './contender';
import { immer, mutative, type Produce } from './drafts';

export interface Counts {
  byId: Record<string, { n: number }>;
}

/** Sets `n` for each of the ids, as one update. Whatever describes the writes is made in the call. */
export type Batcher = (state: Counts, ids: string[], value: number) => Counts;

const byDraft =
  (produce: Produce): Batcher =>
  (state, ids, value) =>
    produce(state, (draft) => {
      for (const id of ids) draft.byId[id].n = value;
    });

export const batchers: Contender<Batcher>[] = [
  contender('core', 'prebuilt', 'batch', async () => {
    const { batch, set } = await import('@pathlens/core');
    return (state, ids, value) =>
      batch(
        state,
        ids.map((id) => set(['byId', id, 'n'], value)),
      );
  }),
  contender('immer', 'code', 'draft', async () => byDraft(await immer(true))),
  contender('immer:unfrozen', 'code', 'no freezing', async () => byDraft(await immer(false))),
  contender('mutative', 'code', 'draft', async () => byDraft(await mutative())),
];

const initialState: Counts = { byId: {} };

async function toolkit(autoFreeze: boolean): Promise<Batcher> {
  const { createSlice } = await import('@reduxjs/toolkit');
  (await import('immer')).setAutoFreeze(autoFreeze);
  const { reducer, actions } = createSlice({
    name: 'app',
    initialState,
    reducers: {
      setAll(draft, { payload }: { type: string; payload: { ids: string[]; value: number } }) {
        for (const id of payload.ids) draft.byId[id].n = payload.value;
      },
    },
  });
  return (state, ids, value) => reducer(state, actions.setAll({ ids, value }));
}

/** The same update as one Redux action. */
export const reduxBatchers: Contender<Batcher>[] = [
  contender('pathlens-redux', 'prebuilt', 'batch', async () => {
    const { createPathSlice } = await import('@pathlens/redux');
    const { reducer, actions } = createPathSlice({ name: 'app', initialState });
    return (state, ids, value) =>
      reducer(state, actions.batch(ids.map((id) => actions.set(['byId', id, 'n'], value))));
  }),
  contender('toolkit', 'code', 'createSlice', () => toolkit(true)),
  contender('toolkit:unfrozen', 'code', 'no freezing', () => toolkit(false)),
];
