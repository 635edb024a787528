/** The browser may still be reading a large file after the click. */
const MILLISECONDS_KEPT = 60_000;

/** Has the browser download a file that the page holds. */
export function saveFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MILLISECONDS_KEPT);
}

export const saveText = (name: string, text: string) =>
  saveFile(new File([text], name, { type: 'application/octet-stream' }));
