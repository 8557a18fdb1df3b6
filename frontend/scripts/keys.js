// Keyboard shortcuts. The sheet that lists them is Shortcuts.java.
(() => {
  const ROW_COMMANDS = {
    x: 'tick', e: 'edit', m: 'move', d: 'date', s: 'select', Delete: 'delete', Backspace: 'delete',
  };
  const ON_THE_ROW_ITSELF = { ' ': 'tick', Enter: 'details' };
  const STEPS = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };
  const OVERLAYS = ['dialog', 'confirm-dialog', 'context-menu', 'select', 'combo-box', 'date-picker', 'time-picker']
    .map((name) => `vaadin-${name}[opened]`).join();
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((found) => found.checkVisibility());
  const rowsOf = (list) => [...(list?.querySelectorAll('.task') ?? [])];
  const ask = (name) =>
    document.querySelector('vaadin-app-layout').dispatchEvent(new CustomEvent('shortcut', { detail: name }));

  function focusOrAsk(selector, name) {
    const field = shown(selector)[0];
    if (field) field.focus();
    else ask(name);
  }

  function step(row, by, reorder) {
    const rows = rowsOf(row?.parentElement ?? document.querySelector('.tasks'));
    const next = row ? rows[rows.indexOf(row) + by] : rows[0];
    if (next && reorder && row?.matches('.ordered > .editable')) Canopy.command(row, by < 0 ? 'before' : 'after', next);
    else if (!reorder) next?.focus();
  }

  // True if the key was ours.
  function press(event) {
    const { target } = event;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const typing = target.matches('textarea, input:not([type=checkbox], [type=radio]), vaadin-select *');
    const row = target.closest('.task');
    if (key === 'Escape') {
      if (target.closest('.task-editor')) return false;
      if (typing) (target.closest('.side-panel') ?? target)[target.closest('.side-panel') ? 'focus' : 'blur']();
      else (shown('.selection-close')[0] ?? shown('.side-panel-close').at(-1))?.click();
      return false;
    }
    if (key === 'Enter' && target.matches('.details-title textarea')) {
      target.closest('.side-panel').focus();
    } else if (typing) {
      if (key !== 'ArrowDown' || !target.closest('.screen > .entry')) return false;
      step(null, 1, false);
    } else if (key === 'z' && !event.altKey) {
      if (!event.repeat) ask(event.shiftKey ? 'redo' : 'undo');
    } else if (event.ctrlKey || event.metaKey) return false;
    else if (key in STEPS && (row || target === document.body || key.length === 1)) step(row, STEPS[key], event.altKey);
    // A key that is held down must not work its way through the list.
    else if (event.altKey || event.repeat) return false;
    else if (key === 'n') focusOrAsk('.screen > .entry .entry-field', 'add');
    else if (key === '/') focusOrAsk('.search-field', 'search');
    else if (key === '?') ask('sheet');
    else if (row && key in ROW_COMMANDS) Canopy.command(row, ROW_COMMANDS[key]);
    else if (target === row && key in ON_THE_ROW_ITSELF) Canopy.command(row, ON_THE_ROW_ITSELF[key]);
    else return false;
    return true;
  }

  // While capturing, so that an overlay which this key is about to close still counts as open.
  document.addEventListener('keydown', (event) => {
    const signedIn = document.querySelector('vaadin-app-layout');
    if (signedIn && event.key && !event.isComposing && !document.querySelector(OVERLAYS) && press(event)) {
      event.preventDefault();
    }
  }, true);

  // When the focused row is moved or removed, or its editor or panel closes, the focus stays among the rows.
  let last;
  document.addEventListener('focusin', ({ target }) => {
    const row = target.closest?.('.task');
    if (row) last = { target, id: row.dataset.id, list: row.parentElement, index: rowsOf(row.parentElement).indexOf(row) };
    else if (last && target.closest?.('.side-panel')) last.target = target;
    else if (!target.closest?.('vaadin-dialog')) last = undefined;
  });
  new MutationObserver((changes) => {
    const lost = last && document.activeElement === document.body
      && changes.some((change) => [...change.removedNodes].some((node) => node.contains(last.target)));
    if (lost) {
      const rows = rowsOf(last.list);
      (rows.find((row) => row.dataset.id === last.id) ?? rows[last.index] ?? rows.at(-1))?.focus({ preventScroll: true });
    }
  }).observe(document.body, { childList: true, subtree: true });
})();
