import type { ComponentChildren } from 'preact';
import { useMessage } from '../messages/localized.tsx';
import { useOwnText } from '../messages/use-own-text.ts';
import type { PlacedProblem } from './problem.ts';
import { useProblemText } from './use-problem-text.ts';

/** Puts the innermost row before `text`, and then each row around that. */
function InRows({
  rows: [row, ...outer],
  text,
}: Pick<PlacedProblem, 'rows'> & { text: string | undefined }): ComponentChildren {
  const t = useOwnText();
  const list = useMessage(row?.list);
  if (!row) return text;
  const placed = t('rowProblem', '{{list}}, row {{row}}: {{problem}}', {
    list,
    row: row.number,
    problem: text,
  });
  return <InRows rows={outer} text={placed} />;
}

/** A problem as it reads away from its input: with the name of its field, and its row. */
export function ProblemEntry({ label, rows, problem: found }: PlacedProblem) {
  const t = useOwnText();
  const field = useMessage(label);
  const problem = useProblemText(found, field);
  const named = !field || problem?.includes(field);
  const text = named ? problem : t('fieldProblem', '{{field}}: {{problem}}', { field, problem });
  return <InRows rows={rows} text={text} />;
}
