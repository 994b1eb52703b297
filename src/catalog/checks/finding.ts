import type { Message, ResourceFile } from '../catalog.ts';
import type { Problem } from '../catalog-error.ts';

export type FaultKind =
  | 'missing'
  | 'extra'
  | 'unused'
  | 'undefined'
  | 'placeholder'
  | 'tag'
  | 'plural'
  | 'invalid'
  | 'outdated'
  | 'unreviewed';

export interface Fault {
  kind: FaultKind;
  /** An error shows a visitor a broken text. A warning shows another language, or costs only bytes. */
  severity: 'error' | 'warning';
  cause: string;
  fix: string;
}

export interface Finding extends Fault, Problem {
  resource: string;
  culture: string;
  key: string;
}

export const placeOf = (file: ResourceFile, { line, column }: Message) => ({
  file: file.shownPath,
  line,
  column,
});
