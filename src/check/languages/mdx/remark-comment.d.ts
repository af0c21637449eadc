declare module '@slorber/remark-comment' {
  const remarkComment: unknown;
  export default remarkComment;
}
