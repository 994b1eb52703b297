import type { SourceFile } from '../../catalog/catalog.ts';

const CRC_TABLE = /* @__PURE__ */ Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 0xff] as number) ^ (crc >>> 8);
  return ~crc;
}

const u16 = (value: number) => [value & 0xff, (value >>> 8) & 0xff];
const u32 = (value: number) => [...u16(value), ...u16(value >>> 16)];

const VERSION = 20;
const UTF8_NAMES = 0x800;

/** An uncompressed archive. A download cannot name a folder, and `de/Cart.json` needs its own. */
export function zip(files: readonly SourceFile[], date: Date): Blob {
  const time = (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1);
  const day = ((date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  const entries: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const { path, bytes } of files) {
    const name = new TextEncoder().encode(path);
    const shared = [
      ...[VERSION, UTF8_NAMES, 0, time, day].flatMap(u16),
      ...[crc32(bytes), bytes.length, bytes.length].flatMap(u32),
      ...[name.length, 0].flatMap(u16),
    ];
    const header = Uint8Array.from([...u32(0x04034b50), ...shared, ...name]);
    const location = [...[0, 0, 0].flatMap(u16), ...[0, offset].flatMap(u32)];
    entries.push(header, bytes);
    directory.push(Uint8Array.from([...u32(0x02014b50), ...u16(VERSION), ...shared, ...location, ...name]));
    offset += header.length + bytes.length;
  }
  const size = directory.reduce((sum, { length }) => sum + length, 0);
  const counts = [0, 0, files.length, files.length].flatMap(u16);
  const end = Uint8Array.from([...u32(0x06054b50), ...counts, ...u32(size), ...u32(offset), ...u16(0)]);
  return new Blob([...entries, ...directory, end] as BlobPart[], { type: 'application/zip' });
}
