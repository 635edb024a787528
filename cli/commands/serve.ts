export function serve(_: unknown) {}
