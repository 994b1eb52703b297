/** Some browsers read the blob only once the user has picked a place for it. */
const KEEP_MS = 60_000;

export function download(name: string, content: Blob | Uint8Array): void {
  // With a text type, a browser may add an extension of its own.
  const blob =
    content instanceof Blob ? content : new Blob([content as BlobPart], { type: 'application/octet-stream' });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
