import { createContext, useContext, useMemo, type ReactNode } from 'react';
import type { Declaration } from '../../template/declaration.ts';
import { blockOptsOut, withoutPlaceholders } from '../../template/scope.ts';
import { useDeclaration } from '../versions.ts';

const IsFilled = createContext<boolean | undefined>(undefined);

/** The plugin puts this around a page whose placeholders are not treated as those of most pages are. */
export function PlaceholderScope({ isFilled, children }: { isFilled?: boolean; children: ReactNode }): ReactNode {
  return <IsFilled.Provider value={isFilled ?? false}>{children}</IsFilled.Provider>;
}

/** The declaration for code at this place: without placeholders where the site, the page or the block has none. */
export function useCodeDeclaration(meta?: string): Declaration {
  const declaration = useDeclaration();
  const isFilled = (useContext(IsFilled) ?? declaration.pages === undefined) && !blockOptsOut(meta);
  return useMemo(() => (isFilled ? declaration : withoutPlaceholders(declaration)), [declaration, isFilled]);
}
