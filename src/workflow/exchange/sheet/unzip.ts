import { Unzip, UnzipInflate } from 'fflate';
import { CatalogError } from '../../../catalog/catalog-error.ts';
import { assertExpandedSize } from '../limits.ts';

/** Deflate expands at most about a thousandfold, so a step passes the limit by 16 MB at most. */
const STEP = 16_384;

const damaged = () =>
  new CatalogError([{ cause: 'The workbook is damaged or cut short', fix: 'Save it again as .xlsx' }]);

/** The text of each part that is `wanted`. What comes out is counted, since the sizes in a zip may be false. */
export function unzipTexts(bytes: Uint8Array, wanted: RegExp): Map<string, string> {
  const texts = new Map<string, string>();
  let [size, unfinished] = [0, 0];
  const unzip = new Unzip((part) => {
    if (!wanted.test(part.name)) return;
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let text = '';
    unfinished++;
    part.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      assertExpandedSize(size);
      text += decoder.decode(chunk, { stream: !isLast });
      if (!isLast) return;
      texts.set(part.name, text);
      unfinished--;
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let start = 0; start < bytes.length; start += STEP) {
      unzip.push(bytes.subarray(start, start + STEP), start + STEP >= bytes.length);
    }
  } catch (error) {
    throw error instanceof CatalogError ? error : damaged();
  }
  if (unfinished > 0) throw damaged();
  return texts;
}
