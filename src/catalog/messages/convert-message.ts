import { TYPE } from '@formatjs/icu-messageformat-parser';
import { unquoteTags } from '../../localization/messages/icu-tree.ts';
import type { Placeholder, SyntaxName } from '../../localization/messages/template.ts';
import { escapeIcu, icuElements } from './parse-icu.ts';
import { escapeDotnet, type Piece, parsePieces } from './parse-pieces.ts';

/** `undefined` for an ICU message that is more than text and plain arguments. */
function piecesOf(text: string, syntax: SyntaxName): Piece[] | undefined {
  if (syntax !== 'icu') return parsePieces(text, syntax);
  try {
    const elements = icuElements(text);
    const pieces = elements.flatMap((element): Piece[] => {
      if (element.type === TYPE.literal) return [unquoteTags(element.value)];
      return element.type === TYPE.argument ? [{ raw: `{${element.value}}`, name: element.value }] : [];
    });
    return pieces.length === elements.length ? pieces : undefined;
  } catch {
    return undefined;
  }
}

const formatSpecifier = ({ composite = '' }: Placeholder) =>
  composite.replace(/^[^:]*/, (width) => width.replaceAll(' ', ''));

const ESCAPE: Record<SyntaxName, (text: string) => string> = {
  default: (text) => text,
  dotnet: escapeDotnet,
  icu: escapeIcu,
};

function write(piece: Piece, syntax: SyntaxName): string {
  if (typeof piece === 'string') return ESCAPE[syntax](piece);
  if ('key' in piece || piece.format) return ESCAPE[syntax](piece.raw);
  return `{${piece.name}${formatSpecifier(piece)}}`;
}

function meaning(piece: Piece | undefined): string {
  if (typeof piece !== 'object') return JSON.stringify(piece);
  return JSON.stringify('key' in piece ? [piece.raw] : [piece.name, piece.format, formatSpecifier(piece)]);
}

export interface Converted {
  /** The nearest that the target syntax has. */
  text: string;
  /** What the target syntax cannot express. */
  lost?: string;
}

/** A message in another syntax. The result is parsed again, so any change of meaning is caught. */
export function convertMessage(text: string, from: SyntaxName, to: SyntaxName): Converted {
  if (from === to) return { text };
  const pieces = piecesOf(text, from);
  if (!pieces) return { text, lost: 'its ICU plural, select or format' };
  const converted = pieces.map((piece) => write(piece, to)).join('');
  const reread = piecesOf(converted, to) ?? [];
  const changed = pieces.find((piece, index) => meaning(piece) !== meaning(reread[index]));
  if (changed === undefined) return { text: converted };
  const special = pieces.find(
    (piece) => typeof piece !== 'string' && meaning(piece) !== meaning(piecesOf(write(piece, to), to)?.[0]),
  );
  return { text: converted, lost: typeof special === 'object' ? special.raw : 'its literal braces or $t(…)' };
}
