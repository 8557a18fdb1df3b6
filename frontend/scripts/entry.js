// The entry box is emptied here, not by the server, so that a reply can never wipe what was typed after Enter.
(() => {
  const MAX_SENT = 200_000;
  const fieldOf = (event) => event.target.closest?.('.entry-field');

  function fill(field, text) {
    field.inputElement.value = text;
    field.inputElement.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  function send(field, type, text) {
    field.dispatchEvent(new CustomEvent(type, { detail: text.slice(0, MAX_SENT) }));
  }

  document.addEventListener('keydown', (event) => {
    const field = fieldOf(event);
    if (field && event.key === 'Enter' && !event.isComposing) {
      send(field, 'entered', field.inputElement.value);
      fill(field, field.refused?.shift() ?? '');
    }
  });

  document.addEventListener('input', (event) => {
    const field = fieldOf(event);
    if (field?.invalid && event.isTrusted && !field.inputElement.value) send(field, 'emptied', '');
  });

  document.addEventListener('paste', (event) => {
    const field = fieldOf(event);
    const text = event.clipboardData.getData('text/plain');
    if (field && /\S\s*[\r\n]\s*\S/.test(text) && text.length <= MAX_SENT) {
      event.preventDefault();
      send(field, 'pasted', text);
    }
  });

  // A page whose server is gone reloads by itself, perhaps in the middle of a word.
  const draftKey = (field) => `canopy-draft ${field.draftOwner} ${location.pathname}${location.search}`;

  addEventListener('pagehide', () => {
    for (const field of document.querySelectorAll('.entry-field')) {
      if (field.inputElement?.value) sessionStorage.setItem(draftKey(field), field.inputElement.value.slice(0, MAX_SENT));
    }
  });

  window.Canopy = Object.assign(window.Canopy ?? {}, {
    async keepAcrossReloads(field, owner) {
      field.draftOwner = owner;
      const draft = sessionStorage.getItem(draftKey(field));
      if (draft) {
        sessionStorage.removeItem(draftKey(field));
        await customElements.whenDefined(field.localName);
        await field.updateComplete;
        fill(field, draft + field.inputElement.value);
      }
    },

    insert(field, text) {
      const { value, selectionStart, selectionEnd } = field.inputElement;
      fill(field, value.slice(0, selectionStart) + text + value.slice(selectionEnd));
      field.focus();
    },

    // If the user is typing the next task already, the refused text returns after that one.
    giveBack(field, text) {
      if (field.inputElement.value) {
        (field.refused ??= []).push(text);
      } else {
        fill(field, text);
        field.focus();
      }
    },
  });
})();
