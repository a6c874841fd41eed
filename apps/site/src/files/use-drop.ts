import { onMounted, onUnmounted } from 'vue';

/** Takes a file that is dropped anywhere. The browser would leave the page to show it. */
export function useDrop(dropped: (file: File) => void): void {
  function take(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // An editor would insert the file's text.
    event.stopPropagation();
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file) dropped(file);
  }
  const listening = new AbortController();
  onMounted(() => {
    const options = { capture: true, signal: listening.signal };
    addEventListener('dragover', take, options);
    addEventListener('drop', take, options);
  });
  onUnmounted(() => listening.abort());
}
