import type { Router } from 'vitepress';
import { nextTick } from 'vue';

const BOX = '.VPLocalSearchBox';

function focusHeading(): void {
  const id = decodeURIComponent(location.hash.slice(1));
  const heading = document.getElementById(id) ?? document.querySelector<HTMLElement>('main h1');
  if (!heading) return;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

/**
 * VitePress drops the focus when its search closes, so Tab would start from the top. This gives it
 * back to what had it, or to the heading of the result that was chosen.
 */
export function keepPlaceAroundSearch(router: Router): void {
  let opener: HTMLElement | null = null;
  let isOpen = false;
  let hasChosen = false;

  addEventListener('focusin', ({ target, relatedTarget }) => {
    if (isOpen || !(target as Element).closest?.(BOX)) return;
    isOpen = true;
    opener = relatedTarget as HTMLElement | null;
  });
  new MutationObserver(() => {
    if (!isOpen || document.querySelector(BOX)) return;
    isOpen = false;
    if (document.activeElement === document.body) opener?.focus({ preventScroll: true });
  }).observe(document.body, { childList: true });

  router.onBeforeRouteChange = (): void => {
    hasChosen = isOpen;
  };
  router.onAfterRouteChange = async (): Promise<void> => {
    if (!hasChosen) return;
    hasChosen = false;
    await nextTick();
    focusHeading();
  };
}
