import { useRef, useState } from 'react';

const PAUSE_MS = 900;

/** One more character, or a word that an input method is still composing. A paste is neither. */
export function isKeystroke({ inputType, data, isComposing }: InputEvent): boolean {
  return isComposing || (inputType === 'insertText' && data?.length === 1);
}

/** True from a keystroke until a pause, or until a change that is no keystroke. */
export function useTyping(): [boolean, (isTyped: boolean) => void] {
  const [isTyping, setTyping] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  function noteChange(isTyped: boolean): void {
    clearTimeout(timer.current);
    setTyping(isTyped);
    if (isTyped) timer.current = setTimeout(() => setTyping(false), PAUSE_MS);
  }
  return [isTyping, noteChange];
}
