import type { ParseResult } from 'vite';

const MARK = /^[\s*]*translators?\s*:\s*/i;

/** Each translator comment, by the offset of the first thing after it. */
export function translatorComments(code: string, comments: ParseResult['comments']): Map<number, string> {
  const found = new Map<number, string>();
  // In JSX a comment stands in braces of its own.
  const gap = /\s*(\}\s*(?=[<{]))?/y;
  let open: { text: string; next: number } | undefined;
  for (const { type, value, start, end } of comments) {
    const lines = value.replace(MARK, '').split(/\r\n?|\n/);
    const text = lines
      .map((line) => line.replace(/^\s*\*?/, '').trim())
      .join(' ')
      .trim();
    const continued: string | undefined = type === 'Line' && open?.next === start ? open.text : undefined;
    gap.lastIndex = end;
    const next = end + (gap.exec(code)?.[0].length ?? 0);
    if (MARK.test(value)) open = { text, next };
    else open = continued === undefined ? undefined : { text: `${continued} ${text}`.trim(), next };
    if (open?.text) found.set(next, open.text);
  }
  return found;
}
