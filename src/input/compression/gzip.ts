import { MAX_BYTES } from '../limits';
import { tooLarge, type Unpacked } from './output';

const PLAUSIBLE_RATIO = 10;

export function gunzip(packed: Buffer): Unpacked {
  const zlib: typeof import('node:zlib') = require('node:zlib');
  // The archive ends with its content's size: one chunk that large saves joining many.
  const size = packed.length < 4 ? 0 : packed.readUInt32LE(packed.length - 4);
  const chunkSize =
    Math.min(size, packed.length * PLAUSIBLE_RATIO, MAX_BYTES) + zlib.constants.Z_DEFAULT_CHUNK;

  const inflate = (finishFlush: number): Buffer | undefined => {
    try {
      return zlib.gunzipSync(packed, { chunkSize, finishFlush, maxOutputLength: MAX_BYTES });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
      return undefined;
    }
  };

  const bytes = inflate(zlib.constants.Z_FINISH);
  if (bytes) return { bytes, whole: true };
  return { bytes: inflate(zlib.constants.Z_SYNC_FLUSH) ?? Buffer.alloc(0), whole: false };
}
