import type { Position } from '../../markdown/page.ts';
import type { HeadingId } from '../read/markup/heading-ids.ts';

// What the rules that span pages need to know of each page. It is plain data, so it can be cached.

export interface Mention extends Position {
  text: string;
}

export interface References {
  file: string;
  /** Links to a place on another page. */
  anchors: Mention[];
  /** Paths of files that the build reads. */
  imports: Mention[];
  images: Mention[];
}

/** A heading of the original whose id leads nowhere in the translation. */
export interface LostHeading extends Pick<HeadingId, 'id' | 'certain'> {
  originalLine: number;
  /** Missing if the translation lacks the section. */
  line?: number;
}

export interface TranslationFacts extends References {
  locale: string;
  lostHeadings: LostHeading[];
  /** Components that neither it nor its original imports, and that the original does not use. */
  newComponents: Mention[];
}

export interface OriginalFacts extends References {
  /** The components that it uses without importing them. */
  components: string[];
}

export interface PageFacts extends OriginalFacts {
  translations: TranslationFacts[];
}
