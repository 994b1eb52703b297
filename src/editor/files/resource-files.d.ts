declare module 'virtual:patois/resource-files' {
  const folder: import('./app-folder.ts').AppFolder;
  export default folder;
}

declare module 'virtual:patois/read-worker' {
  const url: string;
  export default url;
}
