import type { Message, Resource, ResourceFile } from '../../catalog.ts';
import type { Finding } from '../finding.ts';

export type NoticeKind = 'unread' | 'culture' | 'source' | 'dialect' | 'syntax' | 'duplicate';

/** A warning about how the folder is read. What does not apply to it, such as a key, is empty. */
export interface Notice extends Omit<Finding, 'kind'> {
  kind: NoticeKind;
}

export function noticeIn(
  resource: Resource,
  file: ResourceFile,
  warning: Pick<Notice, 'kind' | 'cause' | 'fix'>,
  at?: Pick<Message, 'line' | 'column'>,
): Notice {
  return {
    ...warning,
    severity: 'warning',
    resource: resource.name,
    culture: file.culture || resource.sourceCulture,
    key: '',
    file: file.shownPath,
    line: at?.line,
    column: at?.column,
  };
}
