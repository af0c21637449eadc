import { useThemeConfig } from '@docusaurus/theme-common';
import {
  CodeBlockContextProvider,
  createCodeBlockMetadata,
  useCodeWordWrap,
  type CodeBlockMetadata,
} from '@docusaurus/theme-common/internal';
import StockString from '@lockstep-stock/CodeBlock/Content/String';
import type { Props } from '@theme/CodeBlock/Content/String';
import Layout from '@theme/CodeBlock/Layout';
import { useMemo, type ReactNode } from 'react';
import type { Declaration } from '../../../../template/declaration.ts';
import { renderCode, type ValueRange } from '../../../../template/render.ts';
import { markedText } from '../../../code/marked-text.tsx';
import { useCodeDeclaration } from '../../../code/placeholder-scope.tsx';
import { useShownValues } from '../../../code/shown-values.ts';
import { ValueRanges } from '../../../code/value-ranges.ts';

export * from '@lockstep-stock/CodeBlock/Content/String';

export default function CodeBlockString(props: Props): ReactNode {
  const declaration = useCodeDeclaration(props.metastring);
  const texts = [props.children, props.metastring, props.title].filter((text) => typeof text === 'string');
  const namesPlaceholder = declaration.placeholders.some(({ name }) =>
    texts.some((text) => text.includes(`<${name}>`)),
  );
  return namesPlaceholder ? <PersonalCodeBlock block={props} declaration={declaration} /> : <StockString {...props} />;
}

/** Values go in after magic comments are read, so none can pose as one, and before the copy button sees the code. */
function PersonalCodeBlock({ block, declaration }: { block: Props; declaration: Declaration }): ReactNode {
  const { magicComments, defaultLanguage } = useThemeConfig().prism;
  const values = useShownValues();
  const filled = useMemo(() => {
    const { children: code, className, metastring, language, title, showLineNumbers } = block;
    const source = { code, className, metastring, language, title, showLineNumbers };
    const template = createCodeBlockMetadata({ ...source, magicComments, defaultLanguage });
    const { text, ranges } = renderCode(template.code, template.language, values, declaration);
    const markedTitle = markedText(template.title, values, declaration);
    // The name may be only a tag or a type parameter.
    if (ranges.length === 0 && !markedTitle) return undefined;
    return { metadata: { ...template, title: markedTitle ?? template.title, code: text }, ranges };
  }, [block, magicComments, defaultLanguage, values, declaration]);
  return filled ? <FilledBlock {...filled} /> : <StockString {...block} />;
}

function FilledBlock({ metadata, ranges }: { metadata: CodeBlockMetadata; ranges: ValueRange[] }): ReactNode {
  return (
    <CodeBlockContextProvider metadata={metadata} wordWrap={useCodeWordWrap()}>
      <ValueRanges.Provider value={ranges}>
        <Layout />
      </ValueRanges.Provider>
    </CodeBlockContextProvider>
  );
}
