import { useHistory } from '@docusaurus/router';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { Fragment, useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { focusHeading } from '../route/focus-heading.ts';
import { getReader } from '../state/reader.ts';
import { text, usePlural } from '../text.tsx';
import { findSections, type Hit } from './find-sections.ts';

export default function SearchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { baseUrl } = useDocusaurusContext().siteConfig;
  const history = useHistory();
  const plural = usePlural();
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState('');
  const [answer, setAnswer] = useState<{ query: string; hits?: Hit[] }>();
  const hits = (query && answer?.hits) || [];

  useEffect(() => dialog.current?.showModal(), []);
  useEffect(() => {
    if (!query) return;
    let isLatest = true;
    void findSections(query, baseUrl, getReader())
      .catch(() => undefined)
      .then((found) => isLatest && setAnswer({ query, hits: found }));
    return () => {
      isLatest = false;
    };
  }, [query, baseUrl]);

  function open(event: MouseEvent | KeyboardEvent, { url }: Hit): void {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    dialog.current?.close();
    // Staying in the application keeps the reader's secrets, which a page load would forget.
    const [page, anchor] = url.split('#');
    history.push({ pathname: baseUrl + page, search: history.location.search, hash: anchor });
    focusHeading(anchor);
  }

  function moveFocus(event: KeyboardEvent<HTMLDialogElement>): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = Array.from(event.currentTarget.querySelectorAll<HTMLElement>('input, a'));
    stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)?.focus();
  }

  function summary(): string {
    if (!query || !answer) return text('search.hint');
    if (!answer.hits) return text('search.failed');
    return hits.length > 0 ? plural('search.results', hits.length) : text('search.none', { query: answer.query });
  }

  return (
    <dialog
      ref={dialog}
      className="lockstep-dialog search-dialog"
      aria-label={text('search.label')}
      onClose={onClose}
      onKeyDown={moveFocus}
      onClick={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
    >
      <div className="search-dialog__bar">
        <input
          type="text"
          role="searchbox"
          enterKeyHint="search"
          aria-label={text('search.placeholder')}
          placeholder={text('search.placeholder')}
          onChange={({ target }) => setQuery(target.value.trim())}
          onKeyDown={(event) => event.key === 'Enter' && hits[0] && open(event, hits[0])}
        />
        <button type="button" className="lockstep-button" onClick={() => dialog.current?.close()}>
          {text('search.close')}
        </button>
      </div>
      <p role="status" className="lockstep-note">
        {summary()}
      </p>
      <ul>
        {hits.map((hit) => (
          <li key={hit.url}>
            <a href={baseUrl + hit.url} onClick={(event) => open(event, hit)}>
              <strong>{hit.title}</strong>
              {hit.needs && <em className="lockstep-note">{text('search.otherOption', { options: hit.needs })}</em>}
              <span className="lockstep-note">
                {hit.excerpt.map(({ word, isMatch }, index) => (
                  <Fragment key={index}>{isMatch ? <mark>{word}</mark> : word} </Fragment>
                ))}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </dialog>
  );
}
