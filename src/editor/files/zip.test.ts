import { expect, test } from 'vitest';
import { filesOf } from '../../../fixtures/resources/sample-files.ts';
import { zip } from './zip.ts';

test("writes a directory that leads to each file's name, checksum and bytes", async () => {
  const blob = zip(filesOf({ 'de/Größe.json': '123456789', 'b.json': '' }), new Date(2030, 0, 2));
  const archive = Buffer.from(await blob.arrayBuffer());
  const found = [];
  for (let at = archive.readUInt32LE(archive.length - 6); archive.readUInt32LE(at) === 0x02014b50; ) {
    const [size, nameLength] = [archive.readUInt32LE(at + 24), archive.readUInt16LE(at + 28)];
    const start = archive.readUInt32LE(at + 42) + 30 + nameLength;
    const name = archive.toString('utf8', at + 46, at + 46 + nameLength);
    found.push([name, archive.readUInt32LE(at + 16), archive.toString('utf8', start, start + size)]);
    at += 46 + nameLength;
  }
  // This is CRC-32's standard check value.
  expect(found).toEqual([
    ['de/Größe.json', 0xcbf43926, '123456789'],
    ['b.json', 0, ''],
  ]);
});
