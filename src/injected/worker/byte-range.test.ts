import { expect, it } from 'vitest';
import { partFor } from './byte-range.ts';

it.each([
  ['bytes=2-4', 206, 'bytes 2-4/10', '234'],
  ['bytes=0-', 206, 'bytes 0-9/10', '0123456789'],
  ['bytes=8-99', 206, 'bytes 8-9/10', '89'],
  ['bytes=-3', 206, 'bytes 7-9/10', '789'],
  ['bytes=-99', 206, 'bytes 0-9/10', '0123456789'],
  ['bytes=10-', 416, 'bytes */10', ''],
  ['bytes=0-1,4-5', 200, null, '0123456789'],
])('answers %s with %i', async (Range, status, range, text) => {
  const part = await partFor(
    new Request('http://app.invalid/', { headers: { Range } }),
    new Response('0123456789'),
  );
  expect([part.status, part.headers.get('Content-Range'), await part.text()]).toEqual([status, range, text]);
});
