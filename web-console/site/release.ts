/** The address of this release's folder, which holds this script. */
export const RELEASE = new URL('./', import.meta.url).href;
