import { useHistory, useLocation } from '@docusaurus/router';
import { useEffect } from 'react';
import { PRESET_PARAMETER } from '../../template/site-data.ts';
import { getReader, linkedPreset, showLinked, useReader } from '../state/reader.ts';

/** Follows a link to a preset from within the site, and takes a preset out of the address once it has done its work. */
export function usePresetLink(): void {
  const history = useHistory();
  const { search, key } = useLocation();
  const { linked } = useReader();

  useEffect(() => {
    const preset = linkedPreset(search);
    if (preset && history.action === 'PUSH') showLinked(preset);
  }, [history, search, key]);

  useEffect(() => {
    // Otherwise a reload would bring the preset back over what the reader has chosen since.
    if (!linkedPreset(search) || getReader().linked) return;
    const query = new URLSearchParams(search);
    query.delete(PRESET_PARAMETER);
    history.replace({ ...history.location, search: query.toString() });
  }, [history, search, key, linked]);
}
