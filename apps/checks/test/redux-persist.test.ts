import { createPathSlice } from '@pathlens/redux';
import { legacy_createStore as createStore } from 'redux';
import { persistReducer, persistStore } from 'redux-persist';
import { expect, test } from 'vitest';

test("redux-persist stores what a path action wrote, when it wraps the slice's reducer", async () => {
  const saved = new Map();
  const storage = {
    getItem: async (key) => saved.get(key),
    setItem: async (key, text) => saved.set(key, text),
    removeItem: async (key) => saved.delete(key),
  };
  const { reducer, actions } = createPathSlice({ name: 'prefs', initialState: { size: 12 } });
  const store = createStore(persistReducer({ key: 'prefs', storage }, reducer));
  const persistor = await new Promise((ready) => {
    const made = persistStore(store, null, () => ready(made));
  });

  store.dispatch(actions.set('size', 14));
  await persistor.flush();
  expect(JSON.parse(saved.get('persist:prefs')).size).toBe('14');
});
