// Vaadin sends what was done offline once the connection is back, but only if the page lasts until then. So each edit
// is numbered, the server confirms the numbers, and the next page of this tab names those that it never did.
(() => {
  const KEPT = 'canopy-unconfirmed-';
  let edits = [];
  let count = 0;
  let cut = false;

  const root = () => document.querySelector('[data-confirmed]');
  const confirmed = () => Number(root()?.dataset.confirmed ?? count);
  const unconfirmed = () => edits.filter((edit) => edit.number > confirmed());
  const ask = () => root()?.dispatchEvent(new CustomEvent('confirm-edits', { detail: ++count }));

  // Vaadin says "loading" during each request, also one that has no chance.
  function isCut() {
    const state = window.Vaadin?.connectionState?.state;
    if (state !== 'loading') cut = ['reconnecting', 'connection-lost'].includes(state);
    return cut;
  }

  // The question travels in the same request as the edit.
  function note(name) {
    const offline = isCut();
    ask();
    edits = [...unconfirmed(), { number: count, name, offline }];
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
    if (unconfirmed().some((edit) => edit.offline || isCut())) event.preventDefault();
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
