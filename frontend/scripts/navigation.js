// Keeps the page and its address together. The address changes at once, and the server is asked for each address in
// turn, so the last one wins.
//
// Vaadin's own router only loads the first view. It undoes each move until the server has answered, and loses one that
// comes meanwhile or just after: Back then leaves the old view under the new address, and a link drops its query.
(() => {
  /**
   * What Vaadin offers a router in the browser: the element that holds the server's views.
   *
   * @typedef {object} Outlet
   * @property {(place: Location, answers: Record<'continue' | 'prevent', () => void>) => Promise<unknown>} onBeforeEnter
   */

  /** @typedef {{ url: string, state: unknown, replace: boolean, callback: boolean }} ServerMove */

  const address = () => location.pathname + location.search;

  /** @type {Outlet | undefined} */
  let outlet;
  let asked = address();

  /** The number of addresses that the server has yet to reach. */
  let unheard = 0;

  // The drawer marks its current item on this.
  function announce() {
    const { pathname, search } = location;
    dispatchEvent(new CustomEvent('vaadin-navigated', { detail: { pathname, search } }));
  }

  function ask() {
    if (!outlet) return;
    asked = address();
    unheard++;
    // It travels in the same request, and the server's echo parts what it said before from what it says after.
    document.body.dispatchEvent(new Event('address-asked'));
    outlet.onBeforeEnter(location, { continue: announce, prevent: announce });
  }

  /**
   * @param {string} url
   * @param {boolean} replace
   * @param {unknown} state
   */
  function moveTo(url, replace, state) {
    if (replace || url === location.href) history.replaceState(state, '', url);
    else history.pushState(state, '', url);
  }

  /**
   * The link that a click follows within the app, if it does.
   *
   * @param {MouseEvent} click
   */
  function linkOf(click) {
    const link = click.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const plain = click.button === 0 && !(click.shiftKey || click.ctrlKey || click.altKey || click.metaKey);
    if (!link || !plain || click.defaultPrevented || !link.href.startsWith(document.baseURI)) return undefined;
    const leaves = link.matches('[download], [router-ignore]') || !['', '_self'].includes(link.target);
    return leaves || (link.hash && link.pathname === location.pathname) ? undefined : link;
  }

  addEventListener('vaadin-navigated', () => {
    const children = [...(document.getElementById('outlet')?.children ?? [])];
    outlet = /** @type {Outlet | undefined} */ (children.find((child) => 'onBeforeEnter' in child));
    if (address() !== asked) ask();
  }, { once: true });

  // Vaadin's router listens on the window, and leaves a click alone once it has been handled here.
  document.addEventListener('click', (click) => {
    const link = linkOf(click);
    if (!link) return;
    click.preventDefault();
    moveTo(link.href, false, null);
    ask();
    dispatchEvent(new CustomEvent('close-overlay-drawer'));
  });

  // This script is loaded before Vaadin's, so its listeners on the window come first.
  addEventListener('popstate', (event) => {
    event.stopImmediatePropagation();
    if (address() !== asked) ask();
  });

  addEventListener('address-heard', () => unheard--);

  // The server either sends the browser somewhere (a callback), or reports an address that it already shows.
  addEventListener('vaadin-navigate', (event) => {
    event.stopImmediatePropagation();
    const { url, state, replace, callback } = /** @type {CustomEvent<ServerMove>} */ (event).detail;
    // Either is out of date if the user has moved on since.
    if (unheard > 0) return;
    moveTo(new URL(url || '.', document.baseURI).href, replace, state);
    if (callback && address() !== asked) {
      ask();
    } else {
      asked = address();
      if (outlet) announce();
    }
  });
})();
