/** What compressed manuals are called. Only the content decides how a file is unpacked. */
export const COMPRESSION_SUFFIXES: readonly string[] = [
  '.gz',
  '.bz2',
  '.xz',
  '.zst',
  '.lzma',
  '.lz',
  '.Z',
  '.z',
];

export function decompress(bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const zlib: typeof import('node:zlib') = require('node:zlib');
  return zlib.gunzipSync(bytes);
}
