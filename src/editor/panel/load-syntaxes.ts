import { formatCompositeValue } from '../../localization/dotnet/format-value.ts';
import { parseDotnet } from '../../localization/messages/parse-dotnet.ts';
import type { Syntaxes } from '../../localization/messages/template.ts';

/** A draft or an opened file may need any syntax, whichever the app links in. */
export const loadSyntaxes = async (): Promise<Syntaxes> => ({
  dotnet: parseDotnet,
  composite: formatCompositeValue,
  icu: (await import('../../localization/messages/parse-icu.ts')).parseIcu,
});
