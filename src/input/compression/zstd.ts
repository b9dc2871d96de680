import { LimitError, MAX_ZSTD_WINDOW, MAX_ZSTD_WORK } from '../limits';
import { Output, type Unpacked } from './output';

/** Where fzstd keeps the current frame's window, whose size the archive chooses. */
interface FrameState {
  readonly s: { readonly w?: Uint8Array };
}

export function unzstd(packed: Buffer): Unpacked {
  const { Decompress }: typeof import('fzstd') = require('fzstd');
  return Output.of((output) => {
    let work = 0;
    const decoder = new Decompress((block) => {
      const window = (decoder as unknown as FrameState).s?.w?.length ?? 0;
      work += window;
      if (window > MAX_ZSTD_WINDOW) throw new LimitError('the zstd window', MAX_ZSTD_WINDOW);
      if (work > MAX_ZSTD_WORK) throw new LimitError('the zstd window times its blocks', MAX_ZSTD_WORK);
      output.write(block);
      output.trust();
    });
    decoder.push(packed, true);
  });
}
