// What only the browser can do for the page as a whole. The server calls these.
window.Canopy = Object.assign(window.Canopy ?? {}, {
  remember(name, value) {
    const path = new URL(document.baseURI).pathname;
    const secure = location.protocol === 'https:' ? '; secure' : '';
    document.cookie = `${name}=${value}; path=${path}; max-age=31536000; samesite=lax${secure}`;
  },

  setLanguage(language, onlineText, offlineText) {
    document.documentElement.lang = language;
    Object.assign(window.Vaadin.connectionIndicator ?? {}, { onlineText, offlineText });
  },

  reportSystemScheme(root) {
    const dark = matchMedia('(prefers-color-scheme: dark)');
    const report = () => root.dispatchEvent(new CustomEvent('system-scheme', { detail: dark.matches }));
    dark.addEventListener('change', report);
    if (dark.matches) report();
  },

  // The top layer stacks in order of showing, so the toasts show themselves again above a dialog.
  keepOnTop(region) {
    if (!region.isConnected) return;
    if (document.querySelector('vaadin-dialog[opened], vaadin-confirm-dialog[opened]')) region.togglePopover(false);
    region.togglePopover(true);
  },

  applyLook(attributes) {
    Object.entries(attributes).forEach(([name, value]) => document.documentElement.setAttribute(name, value));
  },

  // The clipboard API is missing on plain HTTP, which is usual on a home network.
  async copy(field) {
    field.inputElement.select();
    try {
      await navigator.clipboard.writeText(field.value);
      return true;
    } catch {
      return document.execCommand('copy');
    }
  },
});

// Vaadin's calendar is a dialog with no name, which its box does not point to.
addEventListener('opened-changed', ({ target: picker, detail }) => {
  if (picker.localName !== 'vaadin-date-picker' || !detail.value) return;
  requestAnimationFrame(() => {
    const calendar = picker.querySelector('[role=dialog]');
    if (!calendar) return;
    calendar.id = `${picker.inputElement.id}-calendar`;
    calendar.ariaLabel = picker.label;
    picker.inputElement.setAttribute('aria-controls', calendar.id);
  });
}, true);
