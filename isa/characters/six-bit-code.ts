/** A table of 64 characters, one for each six-bit code. */
export class SixBitCode {
  /** By UTF-16 unit. */
  private readonly codes: (number | undefined)[] = new Array(128).fill(undefined);

  /** `aliases` gives other spellings of a character, such as the commercial `#` for `=`. */
  constructor(
    readonly name: string,
    readonly graphics: string,
    readonly aliases: Readonly<Record<string, string>> = {},
  ) {
    for (let code = 63; code >= 0; code--) this.codes[graphics.charCodeAt(code)] = code;
    for (const [alias, character] of Object.entries(aliases))
      this.codes[alias.charCodeAt(0)] = graphics.indexOf(character);
  }

  codeOf(character: string): number | undefined {
    return character.length === 1 ? this.codes[character.charCodeAt(0)] : undefined;
  }

  /** For text known to be in the code. Check a person's text with `codeOf` first, to say where it fails. */
  codeAt(text: string, index: number): number {
    const code = this.codes[text.charCodeAt(index)];
    if (code === undefined) throw new RangeError(`${this.name} has no character "${text[index]}".`);
    return code;
  }

  encode(text: string): Uint8Array {
    const codes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) codes[index] = this.codeAt(text, index);
    return codes;
  }

  /** Bits above the sixth, such as a tape frame's parity, are ignored. */
  decode(codes: ArrayLike<number>): string {
    let text = '';
    for (let index = 0; index < codes.length; index++) text += this.graphics[codes[index] & 0o77];
    return text;
  }
}
