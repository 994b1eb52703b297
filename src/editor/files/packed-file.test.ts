import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from './packed-file.ts';

test('carries any bytes through JSON unchanged', () => {
  const text = fc.string({ unit: 'binary' }).map((rest) => new TextEncoder().encode(`\uFEFF${rest}`));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), text), (bytes) => {
      expect(unpack(JSON.parse(JSON.stringify(pack(bytes))))).toEqual(bytes);
    }),
    { seed: 1 },
  );
});
