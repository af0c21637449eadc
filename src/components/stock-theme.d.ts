// The plugin makes these aliases, by which a wrapper reaches the part that the site's themes supply.
// Each wrapper exports all that its part does, since a site's ejected copy may export more than a component.
declare module '@lockstep-stock/CodeBlock/Content/String' {
  export { default } from '@theme/CodeBlock/Content/String';
}
declare module '@lockstep-stock/TOCItems/Tree' {
  export { default } from '@theme/TOCItems/Tree';
}
declare module '@lockstep-stock/CodeBlock/Content' {
  export { default } from '@theme/CodeBlock/Content';
}
declare module '@lockstep-stock/CodeInline' {
  export { default } from '@theme/CodeInline';
}
declare module '@lockstep-stock/DocItem/Content' {
  export { default } from '@theme/DocItem/Content';
}
declare module '@lockstep-stock/MDXContent' {
  export { default } from '@theme/MDXContent';
}
declare module '@lockstep-stock/MDXComponents/Heading' {
  export { default } from '@theme/MDXComponents/Heading';
}
declare module '@lockstep-stock/DocItem/TOC/Desktop' {
  export { default } from '@theme/DocItem/TOC/Desktop';
}
