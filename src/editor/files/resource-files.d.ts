declare module 'virtual:patois/resource-files' {
  const folder: import('./app-folder.ts').AppFolder;
  export default folder;
}
