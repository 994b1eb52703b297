import { splitPluralKey } from '../../catalog/messages/plural-keys.ts';
import { type Cell, keysOf, placeIn } from '../workspace/cell.ts';
import { valueInFile } from '../workspace/place.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { sampleCounts } from './sample-counts.ts';

export interface CellForm {
  key: string;
  /** `undefined` for a text that is no plural form. */
  form: Intl.LDMLPluralRule | undefined;
  counts: number[];
}

/** The texts to fill in for a cell: the forms that its culture needs, and any other that it has. */
export function cellForms(workspace: Workspace, cell: Cell): CellForm[] {
  const { row, culture } = cell;
  if (!row.plural) return [{ key: row.key, form: undefined, counts: [] }];
  const base = workspace.base.value;
  const samples = sampleCounts(culture, row.plural === 'ordinal');
  const source = { row, culture: base.defaultCulture };
  return keysOf(row).flatMap((key) => {
    const form = key === row.key ? undefined : splitPluralKey(key)?.form;
    const place = placeIn(cell, key);
    const written = valueInFile(base, place) || workspace.editAt(place);
    // Any language may word "none" apart, and will want to where the source does.
    const offered = form === 'zero' && workspace.valueAt(placeIn(source, key));
    const counts = (form && samples.get(form)) ?? (form === 'zero' ? [0] : undefined);
    return (form && samples.has(form)) || written || offered ? [{ key, form, counts: counts ?? [] }] : [];
  });
}
