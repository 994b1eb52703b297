import type { ComponentChildren } from 'preact';

interface NoticeProps {
  text: string;
  details?: string | undefined;
  children?: ComponentChildren;
}

/** Something that went wrong, and perhaps a button to mend it. */
export function Notice({ text, details, children }: NoticeProps) {
  return (
    <div role="alert" class="pt-notice">
      <p>
        {text}{' '}
        {details && (
          <span lang="en" dir="ltr">
            {details}
          </span>
        )}
      </p>
      {children}
    </div>
  );
}
