/** Files that people bring and Tapeworks does not read, known by how they begin, so that a refusal can name them. */

export interface ForeignFormat {
  /** With its article: "an Excel workbook". */
  readonly name: string;
  readonly family: 'workbook' | 'document' | 'archive' | 'database' | 'picture';
}

const SNIFFED_BYTES = 4096;

/** Each is tried on the file's first bytes, a character to a byte. A zip names its first members there. */
const SIGNATURES: readonly (readonly [RegExp, string, ForeignFormat['family']])[] = [
  [/^PK..[\s\S]*opendocument\.spreadsheet/, 'an OpenDocument spreadsheet', 'workbook'],
  [/^PK..[\s\S]*opendocument\.text/, 'an OpenDocument text', 'document'],
  [/^PK..[\s\S]*xl\/(_rels|workbook|worksheets|theme|styles|drawings)/, 'an Excel workbook', 'workbook'],
  [/^PK..[\s\S]*word\/(_rels|document)/, 'a Word document', 'document'],
  [/^\xd0\xcf.\xe0/, 'an older Excel workbook or Word document', 'workbook'],
  [/^%PDF-\d/, 'a PDF', 'document'],
  [/^\{\\rtf/, 'an RTF document', 'document'],
  [/^SQLite format 3/, 'an SQLite database', 'database'],
  [/^BZh\d1AY&SY/, 'a bzip2 file', 'archive'],
  [/^\xfd7zXZ/, 'an xz file', 'archive'],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', 'archive'],
  [/^\x89PNG|^\xff\xd8\xff[\xdb\xe0-\xef]|^GIF8[79]a/, 'a picture', 'picture'],
];

export function foreignFormat(bytes: Uint8Array): ForeignFormat | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  const isZip = head.startsWith('PK\x03\x04');
  const [, name, family] =
    SIGNATURES.find(([signature]) => signature.test(head) && (isZip || !head.startsWith('PK'))) ?? [];
  if (name && family) return { name, family };
  return isZip ? { name: 'a zip archive', family: 'archive' } : undefined;
}
