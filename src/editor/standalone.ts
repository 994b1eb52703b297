// The plugin imports this by path, with the extension of its own files.
export { StandalonePage } from './standalone-page.tsx';
