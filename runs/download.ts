/** A file for a person to take home. */
export interface Download {
  readonly file: string;
  readonly bytes: Uint8Array;
}
