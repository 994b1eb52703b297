/** Stands for a protected piece on the way to an engine and back. */
export interface Mark {
  /** A `value` is a word to the grammar, and a `break` is none. */
  kind: 'value' | 'break' | 'open' | 'close';
  /** Within its sentence. An opening mark shares it with its closing one. */
  id: number;
  /** What a value says, where that is known. It helps the engine with the words around it. */
  word?: string;
}

/** How one engine is best told what to leave alone. */
export interface Markers {
  write(parts: readonly (string | Mark)[]): string;
  /** Only `close` is sure among the kinds that it gives. A mark that makes no sense has an id that none has. */
  read(answer: string): (string | Mark)[];
}

const NO_ID = -1;

/** Splits a text at each match of `pattern`, and puts what `read` makes of the match in its place. */
export function splitAt<T>(
  text: string,
  pattern: RegExp,
  read: (match: RegExpMatchArray) => T | T[],
): (string | T)[] {
  const parts: (string | T)[] = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    const found = read(match);
    parts.push(text.slice(end, match.index), ...(Array.isArray(found) ? found : [found]));
    end = match.index + match[0].length;
  }
  return [...parts, text.slice(end)].filter((part) => part !== '');
}

/** Plain text with `{0}`, and `{1}…{/1}` for a pair. With no letters, they give an engine nothing to translate. */
export const TEXT_MARKERS: Markers = {
  write: (parts) =>
    parts
      .map((part) => (typeof part === 'string' ? part : `{${part.kind === 'close' ? '/' : ''}${part.id}}`))
      .join(''),
  read: (answer) =>
    splitAt<Mark>(answer, /[{｛]\s*(\/?)\s*(\d+)\s*[}｝]/g, ([, slash, id]) => ({
      kind: slash ? 'close' : 'value',
      id: Number(id),
    })),
};

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

const escapeMarkup = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function unescapeMarkup(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,7}|x[\da-f]{1,6}));/gi,
    (entity, name, number) => {
      if (name) return ENTITIES[name.toLowerCase()] ?? entity;
      const code = Number(`0${number}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
    },
  );
}

interface Elements {
  /** The element of a value, and the attributes that protect it. */
  value: string;
  attributes?: string;
  pair: string;
  break: string;
}

/** Markup is read leniently: an engine may add attributes, change quotes, or leave `<` unescaped. */
export function markupMarkers({ value, attributes = '', pair, break: gap }: Elements): Markers {
  const id = String.raw`\s[^<>]*?\bid=["']?(\d+)[^<>]*?`;
  const elements = [
    `<${value}${id}(?:/>|>([^<]*)</${value}>)`,
    `<${gap}${id}>(?:</${gap}>)?`,
    `<${pair}${id}>`,
    `(</${pair}>)`,
    `</?(?:${value}|${gap}|${pair})\\b[^<>]*>`,
  ];
  const pattern = new RegExp(elements.join('|'), 'gi');

  function writePart(part: string | Mark): string {
    if (typeof part === 'string') return escapeMarkup(part);
    if (part.kind === 'open') return `<${pair} id="${part.id}">`;
    if (part.kind === 'close') return `</${pair}>`;
    if (part.kind === 'break') return `<${gap} id="${part.id}"/>`;
    return `<${value}${attributes} id="${part.id}">${escapeMarkup(part.word ?? `{${part.id}}`)}</${value}>`;
  }

  function read(answer: string): (string | Mark)[] {
    const open: number[] = [];
    const parts = splitAt<string | Mark>(
      answer,
      pattern,
      ([, valueId, content = '', breakId, openId, close]) => {
        if (close) return { kind: 'close', id: open.pop() ?? NO_ID };
        if (openId) open.push(Number(openId));
        const mark: Mark = { kind: 'value', id: Number(valueId ?? breakId ?? openId ?? NO_ID) };
        // Words that an engine has drawn into the element belong to the sentence.
        const [before = '', after] = content.split(`{${valueId}}`);
        return after === undefined ? mark : [before, mark, after];
      },
    );
    return parts.map((part) => (typeof part === 'string' ? unescapeMarkup(part) : part));
  }

  return { write: (parts) => parts.map(writePart).join(''), read };
}

export const XML_MARKERS = markupMarkers({ value: 'x', pair: 'g', break: 'br' });

export const HTML_MARKERS = markupMarkers({
  value: 'span',
  attributes: ' translate="no"',
  pair: 'b',
  break: 'br',
});
