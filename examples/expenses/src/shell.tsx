import { CultureSelector, Link } from 'patois';
import type { ComponentChildren } from 'preact';

export function Shell({ children }: { children?: ComponentChildren }) {
  return (
    <>
      <header class="bar">
        <Link href="/" class="brand" translate={false}>
          Tally
        </Link>
        <CultureSelector class="selector" />
      </header>
      <main>{children}</main>
    </>
  );
}
