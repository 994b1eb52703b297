import type { SourceFile } from '../../catalog/catalog.ts';
import type { TextPlace } from '../../workflow/state/judge.ts';
import {
  type FileWrite,
  type Translation,
  writeTranslations,
} from '../../workflow/state/write-translations.ts';
import { editedFile, fileDrafts } from './file-drafts.ts';
import type { PlacedEdit } from './place.ts';
import { pendingAcceptances } from './review.ts';
import type { Workspace } from './workspace.ts';

function translationOf({ resource, culture, key, field, value, engine, source }: PlacedEdit): Translation {
  return { resource, culture, key, engine, source, [field]: value };
}

/** The resource files and the state files that these changes alter. */
export function changedFiles(
  { base, state }: Workspace,
  edits: readonly PlacedEdit[],
  accepted: readonly TextPlace[],
): FileWrite[] {
  return writeTranslations(base.peek(), state.peek() ?? new Map(), [
    ...edits.map(translationOf),
    ...accepted,
  ]);
}

/** Every file, with the draft in it. Where the state is unknown none is written, since it would replace the real one. */
export function allFiles(workspace: Workspace): SourceFile[] {
  const [base, state, edits] = [workspace.base.peek(), workspace.state.peek(), workspace.edits.peek()];
  const resources = [...base.resources.values()].flatMap(({ files }) => [...files.values()]);
  const changed = state
    ? changedFiles(workspace, edits, pendingAcceptances(workspace))
    : fileDrafts(edits).map((draft) => editedFile(base, draft));
  const all = [...resources, ...(state?.values() ?? []), ...changed];
  return [...new Map(all.map((file) => [file.path, file])).values()];
}
