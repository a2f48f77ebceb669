// When the focused control goes away or is disabled, the browser drops the focus to the top of the page. This keeps it
// where the work is: on the nearest part of the page that is left, and back on the control if that is enabled again.

/** Dialogs and menus hand the focus back a moment after they close, and they go first. */
const WAIT_MS = 60;
const FLOATING = '[role=dialog], [role=menu], .floating';

function ancestorsOf(element: HTMLElement | null): HTMLElement[] {
  return element && element !== document.body ? [element, ...ancestorsOf(element.parentElement)] : [];
}

function holdFocus(element: HTMLElement): boolean {
  if (!element.matches('[tabindex], a[href], button, input, select, textarea, summary')) {
    element.tabIndex = -1;
    element.dataset.holdsFocus = '';
    element.addEventListener(
      'blur',
      () => ['tabindex', 'data-holds-focus'].forEach((name) => element.removeAttribute(name)),
      { once: true },
    );
  }
  element.focus({ preventScroll: true });
  return document.activeElement === element;
}

export function keepFocus(): void {
  /** The control last focused, then all that held it; and likewise the last outside any dialog or menu. */
  let [last, lastOnPage]: HTMLElement[][] = [[], []];
  let timer: number | undefined;

  function check(): void {
    timer = undefined;
    const active = document.activeElement as HTMLElement;
    const isLost = active === document.body || active.matches(':disabled');
    if (!isLost && !('holdsFocus' in active.dataset)) return;
    const [control] = last;
    if (!isLost) return void (control?.isConnected && control.focus({ preventScroll: true }));
    if (!control) return;
    const left = [...last, ...lastOnPage].filter((each) => each.isConnected && each.id !== 'app');
    if (!left.some(holdFocus)) document.querySelector('h1')?.focus();
  }

  document.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement) || 'holdsFocus' in target.dataset) return;
    last = ancestorsOf(target);
    if (!target.closest(FLOATING)) lastOnPage = last;
  });
  // A click on empty space gives the focus up on purpose.
  document.addEventListener('pointerdown', ({ target }) => last[0]?.contains(target as Node) || (last = []), true);
  new MutationObserver(() => (timer ??= window.setTimeout(check, WAIT_MS))).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled'],
  });
}
