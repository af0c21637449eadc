import Head from '@docusaurus/Head';
import Layout from '@theme/Layout';
import type { ReactNode } from 'react';
import type { StatusSummary } from '../../check/commands/status-types.ts';
import { RichText, text, usePlural } from '../text.tsx';
import { NoHistory, Untracked } from './Caveats.tsx';
import { Command } from './Command.tsx';
import { FilterLink } from './FilterLink.tsx';
import { LocaleTable } from './LocaleTable.tsx';
import { OnePageStatus } from './OnePageStatus.tsx';
import { PageList } from './PageList.tsx';
import { Verdict } from './Verdict.tsx';

/** There is no summary if the check failed. */
export default function StatusPage({ summary, style }: { summary?: StatusSummary; style: string }): ReactNode {
  return (
    <Layout title={text('status.title')} description={text('status.description')}>
      <Head>
        {/* The sitemap, and the search plugins that read built pages, leave out a page with this. */}
        <meta name="robots" content="noindex, nofollow" />
      </Head>
      <style dangerouslySetInnerHTML={{ __html: style }} />
      <main className="container lockstep-status" data-pagefind-ignore="all">
        <h1>{text('status.title')}</h1>
        <p>{text('status.description')}</p>
        {summary ? (
          <Summary summary={summary} />
        ) : (
          <Verdict>
            <RichText id="status.failed" slots={{ command: <Command>lockstep check</Command> }} />
          </Verdict>
        )}
      </main>
    </Layout>
  );
}

function Summary({ summary }: { summary: StatusSummary }): ReactNode {
  const { grid, locales, listed } = summary;
  const hasNothingToTell = listed === 0 && !grid?.locales.length && locales.every(({ checked }) => checked === 0);
  if (hasNothingToTell) return <Verdict isGood>{text('status.none')}</Verdict>;
  return (
    <>
      {grid ? <OnePageStatus summary={summary} grid={grid} /> : <ManyPagesStatus summary={summary} />}
      {listed > 0 && <PageList summary={summary} />}
    </>
  );
}

function ManyPagesStatus({ summary }: { summary: StatusSummary }): ReactNode {
  const plural = usePlural();
  const { pagesWithErrors, fixable, locales } = summary;
  const hasTranslations = locales.some(({ isOriginal, checked }) => !isOriginal && checked > 0);
  const withoutErrors = text(hasTranslations ? 'status.noErrors' : 'status.none');
  return (
    <>
      <Verdict isGood={pagesWithErrors === 0 && hasTranslations}>
        {pagesWithErrors > 0 ? plural('status.withErrors', pagesWithErrors) : withoutErrors}
      </Verdict>
      <NoHistory advice={summary.historyAdvice} />
      <LocaleTable summary={summary} />
      {fixable > 0 && <Fixable count={fixable} />}
      <Untracked locales={summary.untracked} />
    </>
  );
}

function Fixable({ count }: { count: number }): ReactNode {
  const slots = {
    command: <Command>lockstep check --fix</Command>,
    count: <FilterLink filters={{ fixable: 'yes' }}>{count}</FilterLink>,
  };
  return (
    <p className="lockstep-status__next">
      <RichText id="status.fixableCount" slots={slots} />
    </p>
  );
}
