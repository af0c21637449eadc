// Docusaurus types `@theme/*` but not the alias by which a theme reaches the component that it wraps.
declare module '@theme-init/CodeBlock/Content' {
  export { default } from '@theme/CodeBlock/Content';
}
declare module '@theme-init/CodeInline' {
  export { default } from '@theme/CodeInline';
}
declare module '@theme-init/DocItem/Content' {
  export { default } from '@theme/DocItem/Content';
}
declare module '@theme-init/MDXComponents' {
  export { default } from '@theme/MDXComponents';
}
declare module '@theme-init/MDXComponents/Heading' {
  export { default } from '@theme/MDXComponents/Heading';
}
declare module '@theme-init/DocItem/TOC/Desktop' {
  export { default } from '@theme/DocItem/TOC/Desktop';
}
