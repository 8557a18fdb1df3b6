// Pointer gestures on task rows. Each ends in a command, which the list's one server-side listener takes.
(() => {
  const DOUBLE_CLICK_MS = 300;
  const CONTROLS = 'a, button, input, vaadin-text-field, .task-grip, .cart-controls';
  const rowAt = (event) => (event.target.closest?.(CONTROLS) ? null : event.target.closest?.('.task'));
  let opening;

  function command(row, name, other) {
    row.parentElement?.dispatchEvent(
      new CustomEvent('task-command', { detail: { id: row.dataset.id, command: name, other: other?.dataset.id } }),
    );
  }

  document.addEventListener('click', (event) => {
    const row = rowAt(event);
    clearTimeout(opening);
    if (!row || row.matches('.editing')) return;
    if (event.ctrlKey || event.metaKey || row.querySelector('.task-select:not([hidden])')) {
      command(row, 'select');
    } else if (event.pointerType === 'touch') {
      command(row, 'details');
    } else if (event.detail === 1 && getSelection().isCollapsed) {
      opening = setTimeout(() => command(row, 'details'), DOUBLE_CLICK_MS);
    }
  });

  document.addEventListener('dblclick', (event) => {
    const row = rowAt(event);
    if (row) command(row, 'edit');
  });

  // The second click of a double click would tick a repeating task twice, or the row that has moved up.
  document.addEventListener('click', (event) => {
    if (event.detail > 1 && event.target.closest?.('.task-tick, .task-action')) {
      event.preventDefault();
      event.stopPropagation();
    }
  }, true);

  // Pointer events, since touch screens have no HTML drag and drop.
  document.addEventListener('pointerdown', (down) => {
    const grip = down.target.closest?.('.task-grip');
    if (!grip || down.button !== 0) return;
    const row = grip.closest('.task');
    const drag = new AbortController();
    let target;
    const mark = (next) => {
      target?.row.removeAttribute('data-drop');
      target = next;
      target?.row.setAttribute('data-drop', target.side);
    };
    const end = () => {
      mark(undefined);
      row.removeAttribute('data-dragged');
      drag.abort();
    };
    down.preventDefault();
    grip.setPointerCapture(down.pointerId);
    row.setAttribute('data-dragged', '');
    document.addEventListener('pointermove', (move) => {
      const others = [...row.parentElement.children].filter((other) => other !== row);
      const middle = (other) => other.getBoundingClientRect().top + other.offsetHeight / 2;
      const below = others.find((other) => move.clientY < middle(other));
      mark(others.length ? { row: below ?? others.at(-1), side: below ? 'before' : 'after' } : undefined);
      target?.row.scrollIntoView({ block: 'nearest' });
    }, drag);
    document.addEventListener('pointerup', () => {
      if (target) command(row, target.side, target.row);
      end();
    }, drag);
    document.addEventListener('pointercancel', end, drag);
  });

  function scrollerOf(node) {
    const parent = node.assignedSlot ?? node.parentElement ?? node.parentNode?.host;
    if (!parent) return document.scrollingElement;
    return /auto|scroll/.test(getComputedStyle(parent).overflowY) ? parent : scrollerOf(parent);
  }

  // Paging adds and drops rows above those in sight. Not every browser makes up for that, and none at the very top.
  document.addEventListener('click', ({ target }) => {
    const list = target.closest?.('.pager')?.parentElement.querySelector('.tasks');
    if (!list) return;
    const scroller = scrollerOf(list);
    const topOf = (row) => row.getBoundingClientRect().top;
    const paging = new AbortController();
    let held;
    const note = () => {
      const row = [...list.children].find((line) => topOf(line) >= 0) ?? list.lastElementChild;
      held = { row, top: topOf(row) };
    };
    note();
    scroller.addEventListener('scroll', note, paging);
    new MutationObserver((changes, observer) => {
      observer.disconnect();
      paging.abort();
      if (held.row.isConnected) scroller.scrollBy(0, topOf(held.row) - held.top);
    }).observe(list, { childList: true });
  }, true);

  const near = new IntersectionObserver((seen) => {
    for (const { target } of seen.filter((entry) => entry.isIntersecting)) {
      near.unobserve(target);
      target.click();
    }
  }, { scrollMargin: '400px' });

  window.Canopy = Object.assign(window.Canopy ?? {}, {
    command,
    clickWhenNear(button) {
      near.unobserve(button);
      near.observe(button);
    },
    scrollToTop(screen) {
      if (screen.isConnected) scrollerOf(screen).scrollTo(0, 0);
    },

    reveal(id) {
      requestAnimationFrame(() => document.querySelector(`.task[data-id="${id}"]`)?.scrollIntoView({ block: 'nearest' }));
    },
  });
})();
