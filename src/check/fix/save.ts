import { join } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff/lib/patch/create.js';
import { encodeText } from '../../markdown/decode.ts';
import type { Document } from '../read/document.ts';
import { writeWhole } from '../site/files.ts';
import type { Site } from '../site/site.ts';

export const saveTranslation = (site: Site, { file, saved }: Document): Promise<void> =>
  writeWhole(join(site.dir, file), encodeText(saved));

export const patchBetween = ({ file, saved }: Document, after: Document): string =>
  createTwoFilesPatch(`a/${file}`, `b/${file}`, saved.text, after.saved.text, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
