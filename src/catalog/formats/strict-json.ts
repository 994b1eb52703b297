import { createScanner } from 'jsonc-parser';
import { applySplices, type Splice, spaceStart } from '../editing/splice.ts';

/** Valid JSON with comments, without its comments and trailing commas. All else stays as it is. */
export function strictJson(text: string): string {
  const scanner = createScanner(text);
  const splices: Splice[] = [];
  let comma: number | undefined;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    const token = text.slice(start, end);
    if (token.startsWith('/')) splices.push([spaceStart(text, start), end, '']);
    else if (token.trim()) {
      if (comma !== undefined && '}]'.includes(token)) splices.push([comma, comma + 1, '']);
      comma = token === ',' ? start : undefined;
    }
  }
  return applySplices(text, splices).trimStart() || '{}\n';
}
