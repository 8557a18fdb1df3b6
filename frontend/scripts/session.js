// The browser's part in time-outs. The server decides; this tells it of activity and wakes it on time.
(() => {
  // Kept per tab, so that each tab returns to its own page.
  const RETURN_PATH = 'canopy-return-path';
  let alarm;

  window.Canopy = Object.assign(window.Canopy ?? {}, {
    reportActivity(root, step) {
      let reported = Date.now();
      // On the login page, the path is still to be used.
      if (!document.querySelector('.guest')) sessionStorage.removeItem(RETURN_PATH);
      for (const type of ['pointerdown', 'keydown', 'wheel']) {
        document.addEventListener(type, () => {
          if (root.isConnected && Date.now() - reported > step) {
            reported = Date.now();
            root.dispatchEvent(new CustomEvent('user-active'));
          }
        }, { capture: true, passive: true });
      }
    },

    wakeIn(root, wait) {
      clearTimeout(alarm);
      alarm = setTimeout(() => root.isConnected && root.dispatchEvent(new CustomEvent('wake')), wait);
    },

    goToLogin(comeBack) {
      const base = new URL(document.baseURI).pathname;
      if (comeBack) sessionStorage.setItem(RETURN_PATH, location.pathname.slice(base.length) + location.search);
      location.assign(`${base}login`);
    },

    reloadWhenHealthy(view) {
      const timer = setInterval(async () => {
        const health = await fetch(new URL('actuator/health', document.baseURI)).catch(() => null);
        if (!view.isConnected) clearInterval(timer);
        else if (health && health.status < 500) location.reload();
      }, 3000);
    },

    goBack: () => location.assign(new URL(document.baseURI).href + (sessionStorage.getItem(RETURN_PATH) ?? '')),

    returnPath: () => sessionStorage.getItem(RETURN_PATH),
  });
})();
