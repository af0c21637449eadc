// A bundler's loader, which Node must be able to load as it is.

/** In prism-react-renderer's bundle: what follows `var Prism = …` in the source file of its grammars. */
const GRAMMARS = /(?<=^\/\/ src\/prism-langs\.ts\nvar Prism = .*\n)[^]*?(?=^\/\/ src\/)/m;

/** @param {string} source */
module.exports = function withoutGrammars(source) {
  if (!GRAMMARS.test(source)) throw new Error('prism-react-renderer has a new layout. Update without-grammars.cjs.');
  return source.replace(GRAMMARS, '');
};
