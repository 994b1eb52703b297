/** The first and last byte that a `Range` header asks for. `undefined` unless it names exactly one range. */
function rangeOf(header: string, size: number): [first: number, last: number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header) ?? [];
  if (from) return [Number(from), to ? Math.min(Number(to), size - 1) : size - 1];
  if (to) return [Math.max(size - Number(to), 0), size - 1];
  return undefined;
}

/** The part of a kept file that a request asks for, as a server would send it. Audio and video come in parts. */
export async function partFor(request: Request, whole: Response): Promise<Response> {
  const header = request.headers.get('Range');
  if (!header) return whole;
  const body = await whole.clone().blob();
  const range = rangeOf(header, body.size);
  if (!range) return whole;

  const [first, last] = range;
  if (first > last)
    return new Response(null, { status: 416, headers: { 'Content-Range': `bytes */${body.size}` } });
  const headers = new Headers(whole.headers);
  headers.delete('Content-Encoding');
  headers.set('Content-Range', `bytes ${first}-${last}/${body.size}`);
  headers.set('Content-Length', String(last - first + 1));
  return new Response(body.slice(first, last + 1), { status: 206, headers });
}
