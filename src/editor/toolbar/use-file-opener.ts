import { CatalogError } from '../../catalog/catalog-error.ts';
import type { Desk } from '../desk.ts';
import type { PickedFile } from '../files/picked-files.ts';
import { useText } from '../texts/editor-text.ts';
import type { Outcomes } from './use-outcomes.ts';

export type FileOpener = (picked: PickedFile[] | Promise<PickedFile[]>) => Promise<void>;

export function useFileOpener({ opened, chosen, viewOf }: Desk, outcomes: Outcomes): FileOpener {
  const t = useText();
  return (picked) =>
    outcomes.run(t('files.refused'), async () => {
      const files = await picked;
      if (files.length === 0) return { text: t('files.none'), failed: true };
      const problems = await opened.open(files);
      if (opened.files.peek().length > 0) chosen.value = 'opened';
      // A search that was meant for earlier files could hide all of these.
      viewOf(opened.workspace).choose({ query: '', show: 'all', culture: '' });
      if (problems.length > 0) throw new CatalogError(problems);
      return undefined;
    });
}
