/**
 * Sends a link such as `/api/core.html#set` on to the page of that export. Where a function and a
 * type differ only in letter case, the type's anchor ends in a number, as in `#lens-1`.
 */
export function followExportAnchor(): void {
  const [name, number] = location.hash.slice(1).split(/-(?=\d+$)/);
  const links = document.querySelectorAll<HTMLAnchorElement>('.exports td:first-child a');
  const named = [...links].filter((link) => link.textContent?.toLowerCase() === name);
  const link = named.at(number ? -1 : 0);
  if (link) location.replace(link.href);
}
