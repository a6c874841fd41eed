import { onMounted, onUnmounted, type ShallowRef, shallowRef, watch } from 'vue';
import { drafts, draftsOutlastReload, keepDraft } from './drafts';
import { fromFragment, isShared } from './link';
import { FIRST_SCENE } from './presets';
import { type Scene, shows, visiblePart } from './scene';

// Each entry of the browser's history names a draft: `?work=…` for one that began as a link, and
// nothing for the user's own. So Back and Forward switch between drafts, and overwrite none.

const OWN = '';

const idInAddress = (): string => new URLSearchParams(location.search).get('work') ?? OWN;

const addressOf = (id: string, fragment = ''): string =>
  location.pathname + (id === OWN ? '' : `?${new URLSearchParams({ work: id })}`) + fragment;

/** The end of a link is its checksum. In an id, it tells which link the draft began as. */
const checksumOf = (fragment: string): string => fragment.slice(-6);

/** The draft that the address names, or else the latest. */
export const sceneInAddress = (): Scene =>
  drafts().get(idInAddress()) ?? [...drafts().values()].at(-1) ?? FIRST_SCENE;

export interface Address {
  /** The tab's other work, by its ids. */
  readonly others: ShallowRef<[id: string, scene: Scene][]>;
  goTo(id: string): void;
}

/** Ties the scene to the tab: a shared link in the address opens, and no navigation loses work. */
export function useAddress(scene: Scene, refused: (error: unknown) => void): Address {
  const { pathname } = location;
  const others: Address['others'] = shallowRef([]);
  /** The draft on screen. There is none until a link in the first address has opened. */
  let current: string | undefined;
  let linked: Partial<Scene> = {};

  function keep(): void {
    if (current !== undefined) keepDraft(current, { ...scene });
  }

  function show(id: string, shown: Scene): void {
    keep();
    current = id;
    linked = visiblePart(shown);
    Object.assign(scene, shown);
    others.value = [...drafts()].filter(([other]) => other !== id);
  }

  async function openLink(fragment: string): Promise<void> {
    const shared = visiblePart(await fromFragment(fragment));
    if (location.hash !== fragment) return;
    const id = `${Date.now().toString(36)}-${checksumOf(fragment)}`;
    history.replaceState(history.state ?? {}, '', addressOf(id, fragment));
    show(id, { ...FIRST_SCENE, ...shared });
  }

  function followAddress(): void {
    if (location.pathname !== pathname) return;
    const [id, { hash }] = [idInAddress(), location];
    const isKnown = id === current || drafts().has(id);
    if (isShared(hash) && !(isKnown && id.endsWith(checksumOf(hash)))) {
      openLink(hash).catch((error) => {
        if (current === undefined) show(id, sceneInAddress());
        refused(error);
      });
    } else if (id !== current) show(id, sceneInAddress());
  }

  // A link left in the address after an edit would be copied, and would not show the edit.
  watch(scene, () => {
    if (current === undefined || shows(scene, linked)) return;
    if (isShared(location.hash) || idInAddress() !== current) {
      history.replaceState(history.state, '', addressOf(current));
    }
  });

  // Where the browser has no room for the work, it asks before the work is lost.
  function keepOrAsk(event: Event): void {
    keep();
    if (!draftsOutlastReload()) event.preventDefault();
  }

  const listening = new AbortController();
  onMounted(() => {
    const { signal } = listening;
    addEventListener('popstate', followAddress, { signal });
    addEventListener('pagehide', keep, { signal });
    addEventListener('beforeunload', keepOrAsk, { signal });
    followAddress();
  });
  onUnmounted(() => {
    listening.abort();
    keep();
  });

  function goTo(id: string): void {
    history.pushState({}, '', addressOf(id));
    followAddress();
  }
  return { others, goTo };
}
