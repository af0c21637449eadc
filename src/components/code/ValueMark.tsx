import useIsBrowser from '@docusaurus/useIsBrowser';
import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import type { ValueRange } from '../../template/render.ts';
import { useJumpToField } from '../forms/field-jump.ts';
import { placeholderIn, useReader } from '../state/reader.ts';
import { text } from '../text.tsx';
import type * as Editor from './editor/open-editor.tsx';

const END_OF_PRESS = ['mouseup', 'dragend', 'contextmenu'];

function loadEditor(): Promise<typeof Editor | undefined> {
  return import('./editor/open-editor.tsx').catch(() => undefined);
}

function isInSelection(mark: HTMLElement): boolean {
  const selection = getSelection();
  return selection?.isCollapsed === false && selection.containsNode(mark, true);
}

/** Chromium starts no selection at the first character of a focusable span, so this one is not while a button is down. */
function allowSelection({ currentTarget: mark }: MouseEvent<HTMLElement>): void {
  mark.removeAttribute('tabindex');
  for (const type of END_OF_PRESS) addEventListener(type, () => (mark.tabIndex = 0), { once: true });
}

/** A value in code. A span and not a link or button, because text selection cannot start inside those. */
export function ValueMark({ range, children }: { range: ValueRange; children: string }): ReactNode {
  const { name, filled, secret } = range;
  const { declaration, revealed } = useReader();
  const isMasked = !revealed.includes(name) && secret && filled;
  const jumpToField = useJumpToField();
  const hint = text(filled ? 'value.change' : 'value.fillIn', { label: placeholderIn(declaration, name).label });

  async function edit(event: MouseEvent<HTMLElement> | KeyboardEvent<HTMLElement>): Promise<void> {
    // Inside a checklist's label, the click would also tick the item.
    event.preventDefault();
    const mark = event.currentTarget;
    const editor = await loadEditor();
    // Dragging over a value ends in a click too.
    if (event.type === 'click' && isInSelection(mark)) return;
    if (editor) editor.openEditor(name, mark);
    else jumpToField(name, mark);
  }

  return (
    <span
      className="lockstep-value"
      data-placeholder={name}
      data-filled={filled}
      data-secret={(secret && filled) || undefined}
      data-masked={isMasked || undefined}
      {...(useIsBrowser() && {
        role: 'button',
        'aria-haspopup': 'dialog',
        tabIndex: 0,
        title: hint,
        // With this head start no early keystroke is lost, and a phone still takes the focus as the tap's doing.
        onPointerEnter: loadEditor,
        onFocus: loadEditor,
        onMouseDown: allowSelection,
        onClick: edit,
        onKeyDown: (event) => (event.key === 'Enter' || event.key === ' ') && !event.repeat && edit(event),
      })}
    >
      {isMasked ? <span aria-hidden>{children}</span> : children}
    </span>
  );
}
