import { onMounted, onUnmounted, watch } from 'vue';
import { keepDraft } from './draft';
import { fromFragment, isShared, toFragment } from './link';
import { DEFAULTS, type Scene, shows, visiblePart } from './scene';

const setFragment = (fragment: string): void =>
  history.replaceState(history.state, '', location.pathname + location.search + fragment);

/**
 * Ties the scene to the tab: a shared link in the address opens, and a reload keeps the work.
 * Returns a function that puts the scene's link in the address.
 */
export function useAddress(scene: Scene, refused: (error: unknown) => void): () => Promise<string> {
  let linked: Partial<Scene> | undefined;

  async function open(): Promise<void> {
    if (!isShared(location.hash)) return;
    try {
      linked = visiblePart(await fromFragment(location.hash));
      Object.assign(scene, linked);
    } catch (error) {
      refused(error);
    }
  }

  // A link left in the address after an edit would be copied, and would not show the edit.
  watch(scene, () => {
    const edited = !linked || !shows(scene, linked);
    if (edited && isShared(location.hash)) setFragment('');
  });

  const keep = (): boolean => keepDraft({ ...scene });
  // Where the browser has no room for the work, it asks before the work is lost.
  const keepOrAsk = (event: Event): unknown => keep() || event.preventDefault();
  onMounted(() => {
    addEventListener('hashchange', open);
    addEventListener('pagehide', keep);
    addEventListener('beforeunload', keepOrAsk);
    open();
  });
  onUnmounted(() => {
    removeEventListener('hashchange', open);
    removeEventListener('pagehide', keep);
    removeEventListener('beforeunload', keepOrAsk);
    keep();
  });

  return async () => {
    linked = visiblePart(scene);
    setFragment(await toFragment({ ...DEFAULTS, ...linked }));
    return location.href;
  };
}
