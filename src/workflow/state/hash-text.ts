const encoder = new TextEncoder();

const hex = (half: number) => half.toString(16).padStart(8, '0');

/**
 * FNV-1a of 64 bits over UTF-8, since a browser's own digests are asynchronous. Line ends and composition
 * are evened out first: Git and editors change them, and the text is still the same.
 */
export function hashText(text: string): string {
  let high = 0xcbf29ce4;
  let low = 0x84222325;
  for (const byte of encoder.encode(text.replace(/\r\n?/g, '\n').normalize())) {
    // The prime is 2 ** 40 + 0x1b3.
    const mixed = (low ^ byte) >>> 0;
    const product = mixed * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (mixed << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return hex(high) + hex(low);
}
