import type { Notice } from '../checks/folder/notice.ts';
import type { KeyUse } from './usage.ts';

function hasSourceInCode(uses: readonly KeyUse[], name: string): boolean {
  const calls = uses.filter(({ resource, kind }) => resource === name && kind !== 'probe');
  return calls.length > 0 && calls.every(({ defaultText }) => defaultText !== undefined);
}

/** A resource needs no source file if each call for it gives a default text. */
export const withoutSourcesInCode = (notices: readonly Notice[], uses: readonly KeyUse[]): Notice[] =>
  notices.filter(({ kind, resource }) => kind !== 'source' || !hasSourceInCode(uses, resource));
