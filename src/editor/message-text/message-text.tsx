import type { SyntaxName } from '../../localization/messages/template.ts';
import { splitCodes } from './split-codes.ts';

interface MessageTextProps {
  text: string;
  syntax: SyntaxName;
  /** Whatever starts after this many characters is left out. A code is never cut. */
  longest?: number;
}

/** A message as it is written. Each code is set apart, or right-to-left text would shuffle its pieces. */
export function MessageText({ text, syntax, longest = Infinity }: MessageTextProps) {
  let room = longest;
  const nodes = splitCodes(text, syntax).map((run) => {
    const shown = run.text.slice(0, Math.max(0, room));
    room -= run.text.length;
    if (!shown || !run.isCode) return shown;
    return (
      <bdi class="pt-code" dir="ltr" translate={false}>
        {run.text}
      </bdi>
    );
  });
  return <>{nodes}</>;
}
