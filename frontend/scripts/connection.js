// Vaadin sends what was done offline once the connection is back, but only if the page lasts until then. So each edit
// is numbered, the server confirms the numbers, and the next page of this tab names those that it never did.
(() => {
  const KEPT = 'canopy-unconfirmed-';
  let edits = [];
  let count = 0;

  const root = () => document.querySelector('[data-confirmed]');
  const isCut = () => ['reconnecting', 'connection-lost'].includes(window.Vaadin?.connectionState?.state);
  const confirmed = () => Number(root()?.dataset.confirmed ?? count);
  const unconfirmed = () => edits.filter((edit) => edit.number > confirmed());
  const ask = () => root()?.dispatchEvent(new CustomEvent('confirm-edits', { detail: ++count }));

  // The question travels in the same request as the edit.
  function note(name) {
    ask();
    edits = [...unconfirmed(), { number: count, name }];
  }

  const onEach = (type, listener) => document.addEventListener(type, listener, { capture: true });

  onEach('entered', ({ detail }) => detail.trim() && note(detail));
  onEach('change', ({ target }) => {
    const ticked = target.closest('.task > .task-tick');
    if (ticked) note(ticked.parentElement.querySelector('.task-title')?.textContent ?? '');
    else if (isCut() && !target.closest('.entry-field')) note('');
  });
  onEach('task-command', () => isCut() && note(''));
  onEach('click', ({ target }) => isCut() && target.closest('button, vaadin-button') && note(''));

  // Vaadin leaves its banner up after a request that it had to repeat, so an answer to a question takes it down. The
  // answer also shows Vaadin whether anything that was pushed meanwhile has been lost.
  let asking = false;
  setInterval(() => {
    if (!root() || confirmed() < count) return;
    if (asking && isCut()) window.Vaadin.connectionState.state = 'connected';
    asking = isCut();
    if (asking) ask();
  }, 1000);

  addEventListener('beforeunload', (event) => {
    if (isCut() && unconfirmed().length > 0) event.preventDefault();
  });

  addEventListener('pagehide', () => {
    const names = [...new Set(unconfirmed().map((edit) => edit.name))];
    if (names.length > 0) sessionStorage.setItem(KEPT + root().dataset.account, JSON.stringify(names));
  });

  window.Canopy = Object.assign(window.Canopy ?? {}, {
    reportUnconfirmed(page) {
      const key = KEPT + page.dataset.account;
      const names = sessionStorage.getItem(key);
      // The login page is about to be left.
      if (names && !document.querySelector('.guest')) {
        sessionStorage.removeItem(key);
        page.dispatchEvent(new CustomEvent('unconfirmed-edits', { detail: JSON.parse(names) }));
      }
    },
  });
})();
