import fc from 'fast-check';
import { expect, test } from 'vitest';
import { offsetShowing, windowOf } from './grid-geometry.ts';

const [size, room, spare] = [56, 500, 2];

test('renders the selected item and all in view, in order, and few others', () => {
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 10_000 }), fc.nat(), fc.nat(), (count, scrolled, chosen) => {
      const [offset, selected] = [scrolled % (count * size - room), chosen % count];
      const shown = windowOf({ count, size, room, offset }, spare, selected);
      const edges = [offset, offset + room - 1].map((position) => Math.floor(position / size));
      expect(shown).toEqual(expect.arrayContaining([selected, ...edges]));
      expect(shown).toEqual([...new Set(shown)].sort((a, b) => a - b));
      expect(shown.length).toBeLessThanOrEqual(room / size + 2 * spare + 3);
    }),
    { seed: 1 },
  );
});

test('renders the last items when a filter has left the offset past the end', () => {
  expect(windowOf({ count: 3, size, room, offset: 9000 }, spare, 0)).toEqual([0, 1, 2]);
});

test('scrolls no further than it takes to show an item', () => {
  const axis = { count: 100, size, room, offset: 560 };
  expect([2, 12, 30].map((index) => offsetShowing(axis, index))).toEqual([112, 560, 31 * size - room]);
});
