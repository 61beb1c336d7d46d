// Conveniences. Every page can be read without them.
(() => {
  function revealTarget() {
    const target = document.getElementById(location.hash.slice(1));
    for (let outer = target?.closest('details'); outer; outer = outer.parentElement.closest('details')) outer.open = true;
    target?.scrollIntoView();
  }

  /** @param {HTMLElement} figure */
  function addCopyButton(figure) {
    const button = Object.assign(document.createElement('button'), { textContent: 'Copy' });
    button.addEventListener('click', () =>
      navigator.clipboard.writeText(figure.querySelector('pre').textContent).then(
        () => (button.textContent = 'Copied'),
        () => (button.textContent = 'Not allowed'),
      ),
    );
    button.addEventListener('blur', () => (button.textContent = 'Copy'));
    figure.querySelector('figcaption').append(button);
  }

  const sidebar = document.querySelector('.sidebar');
  const shown = sidebar?.querySelector('[aria-current]');
  if (shown) sidebar.scrollTop = shown.offsetTop - sidebar.clientHeight / 2;
  if (navigator.clipboard) document.querySelectorAll('figure').forEach(addCopyButton);
  addEventListener('hashchange', revealTarget);
  if (location.hash) revealTarget();
})();
