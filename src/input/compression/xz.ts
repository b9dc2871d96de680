import { LzmaDecoder } from './lzma';
import { Output, type Unpacked } from './output';

const STREAM_MAGIC = '\xfd7zXZ\0';
const STREAM_HEADER_SIZE = 12;
const STREAM_FOOTER_SIZE = 12;
const LZMA2_FILTER = 0x21;

/**
 * Unpacks the xz container with its default filter, LZMA2; the other filters are for machine code and sound.
 * Written here because each published decoder is native, asynchronous, or installs a native one as it runs.
 */
export function unxz(packed: Buffer): Unpacked {
  return Output.of((output) => {
    const input = new Cursor(packed);
    while (packed.toString('latin1', input.position, input.position + 6) === STREAM_MAGIC) {
      readStream(input, output);
      while (packed[input.position] === 0) input.position++;
    }
  });
}

function readStream(input: Cursor, output: Output): void {
  const checkType = input.take(STREAM_HEADER_SIZE).readUInt8(7);
  const checkSize = checkType === 0 ? 0 : 4 << Math.floor((checkType - 1) / 3);
  for (let headerSize = input.byte(); headerSize !== 0; headerSize = input.byte()) {
    checkBlockHeader(new Cursor(input.take(headerSize * 4 + 3)));
    readChunks(input, output);
    input.align();
    input.take(checkSize);
  }
  // The index: two sizes for each block, then a checksum.
  for (let sizes = 2 * input.varint(); sizes > 0; sizes--) input.varint();
  input.align();
  if (input.take(4 + STREAM_FOOTER_SIZE).toString('latin1', 14) !== 'YZ') throw new Error('no footer');
}

function checkBlockHeader(header: Cursor): void {
  const flags = header.byte();
  if (flags & 0x40) header.varint();
  if (flags & 0x80) header.varint();
  if (header.varint() !== LZMA2_FILTER) throw new Error('unknown filter');
}

/** LZMA2: each chunk starts with a byte that says if it is stored or packed, and what it resets. */
function readChunks(input: Cursor, output: Output): void {
  const lzma = new LzmaDecoder(output);
  for (let control = input.byte(); control !== 0; control = input.byte()) {
    if (control === 1 || control >= 0xe0) lzma.resetDictionary();
    if (control <= 2) {
      output.write(input.take(input.size()));
    } else if (control >= 0x80) {
      const size = ((control & 0x1f) << 16) + input.size();
      const packedSize = input.size();
      if (control >= 0xc0) lzma.setProperties(input.byte());
      if (control >= 0xa0) lzma.resetState();
      lzma.decode(input.take(packedSize), packedSize, size);
    } else {
      throw new Error('unknown chunk');
    }
    output.trust();
  }
}

/** Reads on through bytes, and throws once it is past their end. */
class Cursor {
  position = 0;

  constructor(private readonly bytes: Buffer) {}

  byte(): number {
    return this.bytes.readUInt8(this.position++);
  }

  size(): number {
    return (this.byte() << 8) + this.byte() + 1;
  }

  varint(): number {
    const byte = this.byte();
    return byte < 0x80 ? byte : byte - 0x80 + 0x80 * this.varint();
  }

  /** Fewer than `count` at the end of the bytes: the read after that throws. */
  take(count: number): Buffer {
    this.position += count;
    return this.bytes.subarray(this.position - count, this.position);
  }

  align(): void {
    this.position += -this.position & 3;
  }
}
