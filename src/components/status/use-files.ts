import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useEffect, useState } from 'react';

export interface Loading {
  state: 'loading' | 'failed' | 'done';
  retry(): void;
}

const requests = new Map<string, Promise<unknown>>();

function fetchOnce(url: string): Promise<unknown> {
  const request =
    requests.get(url) ??
    fetch(url)
      .then((response) => (response.ok ? response.json() : Promise.reject(new Error(`${response.status} ${url}`))))
      .catch((error: unknown) => {
        requests.delete(url);
        throw error;
      });
  requests.set(url, request);
  return request;
}

/** Fetches JSON files from under the base URL. There is no `files` until all have come. */
export function useFiles<File>(paths: string[]): Loading & { files?: File[] } {
  const { baseUrl } = useDocusaurusContext().siteConfig;
  const wanted = paths.join(' ');
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{ wanted: string; attempt: number; files?: File[] }>();
  useEffect(() => {
    if (!wanted) return;
    let isWanted = true;
    void Promise.all(wanted.split(' ').map((path) => fetchOnce(baseUrl + path) as Promise<File>))
      .catch(() => undefined)
      .then((files) => isWanted && setAnswer({ wanted, attempt, files }));
    return () => void (isWanted = false);
  }, [baseUrl, wanted, attempt]);

  const retry = (): void => setAttempt(attempt + 1);
  if (!wanted) return { state: 'done', retry };
  if (answer?.wanted !== wanted || answer.attempt !== attempt) return { state: 'loading', retry };
  return { state: answer.files ? 'done' : 'failed', files: answer.files, retry };
}
