import type { Section } from '../../markdown/sections.ts';
import { InputError } from '../../template/input-error.ts';
import { readPast, type Past } from '../cause/past.ts';
import { checkOriginal, checkTranslation, type Run } from '../check-page.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { NONE_KNOWN } from '../filter/known-findings.ts';
import { openHistory } from '../history/history.ts';
import { alignSections } from '../pair/align-sections.ts';
import { once } from '../read/remember.ts';
import { lineOfMessage, translatedStrings } from '../read/ui-strings.ts';
import { readAcceptedText, sectionText, textKey, type AcceptedText } from '../records/accepted-text.ts';
import { digestOf, sectionDigests } from '../records/accepted.ts';
import { acceptCommand } from '../records/commands.ts';
import { currentRecord } from '../records/current-record.ts';
import type { SectionChange } from '../report/section-changes.ts';
import { selectSite } from '../site/site.ts';
import type { Finding, HistoryGap } from '../types.ts';
import { followedVersion, lastWorkedOn, textOfVersion, versionsOf, type SectionVersion } from './followed-text.ts';
import { SectionChoice, type SectionOptions } from './section-choice.ts';
import { squeezed } from '../read/squeezed.ts';

interface Work extends Run {
  locale: string;
  choice: SectionChoice;
  texts: AcceptedText;
  gaps: Set<HistoryGap>;
}

type Before = Pick<SectionChange, 'before' | 'since'>;

const fromVersion = (version?: SectionVersion): Before | undefined =>
  version?.page && { before: textOfVersion(version), since: version.page.replacedBy };

/** Makes a function that gives what a section's translator had before them, if that is not today's text. */
async function earlierTextFinder(
  work: Work,
  pair: PagePair,
  past: Past,
  findings: Finding[],
): Promise<(section: Section, index: number) => Before | undefined> {
  const { site, locale, texts, history } = work;
  const { original, translation } = pair;
  const record = currentRecord(site, locale);
  const accepted = record?.accepted.get(original.file);
  const ownPast = readPast(site, translation, await history.of(translation.file, translation.saved.text));

  return (section, index) => {
    const [counterpart, now] = [pair.sections()[index], sectionText(original.page, section)];
    const versions = once(() => versionsOf(original, past, index));
    const differs = (found?: Before): found is Before =>
      found !== undefined && squeezed(found.before) !== squeezed(now);
    const byContent = (): Before | undefined => {
      const workedOn = (counterpart && lastWorkedOn(translation, ownPast, counterpart)) ?? ownPast.createdAt;
      const today = { document: original, section };
      return fromVersion(
        followedVersion([today, ...versions()], { document: translation, section: counterpart }, workedOn),
      );
    };
    if (!accepted) return [byContent()].find(differs);

    const digests = [...(accepted.get(section.id) ?? [])];
    const isStale = !digests.includes(sectionDigests(original)[index] ?? '');
    const hasOldCode = findings.some(({ cause, canonical, line }) => {
      const [place, at] = canonical ? [section, canonical.line] : [counterpart, line];
      return (
        (cause === 'outdated' || cause === 'unknown') && place !== undefined && at >= place.line && at <= place.endLine
      );
    });
    if (!isStale && !hasOldCode) return undefined;
    if (digests.length === 0) return [byContent()].find(differs) ?? { before: '' };
    const recordedAs = record?.recordedAs.get(original.file) ?? original.file;
    const stored = digests
      .map((digest) => texts.get(textKey(recordedAs, section.id, digest)))
      .find((text) => text !== undefined);
    const hasDigest = ({ document, section: own }: SectionVersion): boolean =>
      own !== undefined && digests.includes(sectionDigests(document)[document.sections().indexOf(own)] ?? '');
    const recorded = stored === undefined ? isStale && fromVersion(versions().find(hasDigest)) : { before: stored };
    return [recorded || undefined].find(differs) ?? [byContent()].find(differs) ?? (isStale ? {} : undefined);
  };
}

/** Sections that the translation still has, and that the original has dropped. */
function droppedSections({ original, translation, sections }: PagePair, past: Past): [Section, Section, Before][] {
  const leftOver = translation.sections().filter((section) => !sections().includes(section));
  const found = new Map<Section, [Section, Section, Before]>();
  for (const page of leftOver.length > 0 ? past.pages : []) {
    const document = page.document();
    if (document.sections().length !== translation.sections().length) continue;
    const kept = new Set(alignSections(original.sections(), document.sections()));
    const ours = alignSections(document.sections(), translation.sections());
    document.sections().forEach((section, index) => {
      const own = ours[index];
      const isStillThere =
        kept.has(section) ||
        original.page.text.includes(sectionText(document.page, section).split('\n').slice(1).join('\n'));
      if (own && leftOver.includes(own) && !isStillThere && !found.has(own))
        found.set(own, [section, own, { before: sectionText(document.page, section), since: page.replacedBy }]);
    });
    break;
  }
  return [...found.values()];
}

async function pageChanges(work: Work, file: string, translated: string): Promise<SectionChange[]> {
  const { site, locale, choice, gaps } = work;
  const { original, result } = await checkOriginal(work, file);
  if (!original) throw new InputError(result.findings[0]?.message ?? `${file} cannot be read.`);
  const sections = original.document.sections();
  const chosen = sections.filter(({ id }) => choice.offer(file, id));
  if (chosen.length === 0) return [];
  const {
    pair,
    result: { findings },
  } = await checkTranslation(work, original, translated, locale);
  if (!pair) throw new InputError(findings[0]?.message ?? `${translated} cannot be read.`);

  const past = await original.past();
  const isRecorded = currentRecord(site, locale)?.accepted.has(file);
  const findEarlier = await earlierTextFinder(work, pair, past, findings);
  const changes = chosen.flatMap((section): SectionChange[] => {
    const index = sections.indexOf(section);
    const earlier = findEarlier(section, index);
    const { id, title, line } = section;
    const accept = isRecorded ? acceptCommand(site, locale, file, id) : undefined;
    const translation = { file: translated, line: pair.sections()[index]?.line };
    return earlier
      ? [
          {
            file,
            line,
            id,
            title,
            translation,
            after: sectionText(original.document.page, section),
            accept,
            ...earlier,
          },
        ]
      : [];
  });
  if (past.gap && (!isRecorded || changes.some(({ before }) => before === undefined))) gaps.add(past.gap);
  const dropped = chosen.length === sections.length ? droppedSections(pair, past) : [];
  return [
    ...changes,
    ...dropped.map(([{ id, title }, own, earlier]) => ({
      file,
      id,
      title,
      translation: { file: translated, line: own.line },
      after: '',
      ...earlier,
    })),
  ];
}

function stringChanges({ site, locale, choice, texts }: Work): SectionChange[] {
  return translatedStrings(site, locale).flatMap(({ file, id, recordedId, original, text }) => {
    const digests = currentRecord(site, locale)?.accepted.get(file)?.get(recordedId);
    if (!choice.offer(file, recordedId) || !digests || digests.has(digestOf(original))) return [];
    const before = [...digests].map((digest) => texts.get(textKey(file, recordedId, digest))).find(Boolean);
    const accept = acceptCommand(site, locale, file, recordedId);
    return {
      file,
      id,
      title: id,
      translation: { file, line: lineOfMessage(text, id) },
      before,
      after: original,
      accept,
    };
  });
}

/** What changed in the original of each stale or outdated section. */
export async function diff(options: SectionOptions): Promise<{ changes: SectionChange[]; gaps: HistoryGap[] }> {
  const site = await selectSite(options);
  const history = openHistory(site, site.config.history);
  const [changes, gaps] = [[] as SectionChange[], new Set<HistoryGap>()];
  try {
    for (const locale of site.locales) {
      const choice = new SectionChoice(options.sections);
      const work = { site, history, known: NONE_KNOWN, locale, choice, texts: readAcceptedText(site, locale), gaps };
      for (const { file, translations } of site.pages) {
        const translated = translations.get(locale);
        if (translated) changes.push(...(await pageChanges(work, file, translated)));
      }
      changes.push(...stringChanges(work));
      choice.validate(locale);
    }
  } finally {
    await history.close();
  }
  return { changes, gaps: [...gaps] };
}
