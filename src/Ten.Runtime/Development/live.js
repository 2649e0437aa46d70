// Keeps an open page in step with the development server.
(() => {
  const script = document.currentScript;
  const scrollKey = "ten-scroll:" + location.pathname;
  let events;

  const saved = sessionStorage.getItem(scrollKey);
  if (saved) {
    sessionStorage.removeItem(scrollKey);
    const restore = () => scrollTo({ ...JSON.parse(saved), behavior: "instant" });
    restore();
    addEventListener("load", restore);
  }

  function reload() {
    events.close();
    sessionStorage.setItem(scrollKey, JSON.stringify({ left: scrollX, top: scrollY }));
    location.reload();
  }

  // The old sheet stays until the new one has loaded, so the page never shows unstyled.
  function swapStyles({ data }) {
    if (data === script.dataset.styles) return;
    script.dataset.styles = data;
    for (const old of document.querySelectorAll('link[rel~="stylesheet"]:not([data-ten-old])')) {
      const url = new URL(old.href);
      if (url.origin !== location.origin) continue;
      url.searchParams.set("ten", Date.now());
      const fresh = old.cloneNode();
      fresh.href = url;
      fresh.onload = fresh.onerror = () => old.remove();
      old.dataset.tenOld = "";
      old.after(fresh);
    }
  }

  function showOverlay(html) {
    const shown = document.getElementById("ten-overlay");
    if (shown?.hasAttribute("data-of-page")) return;
    shown?.remove();
    document.body.insertAdjacentHTML("beforeend", html);
  }

  function connect() {
    events?.close();
    // A browser allows a server only six connections, so a hidden tab gives up its own and catches up when shown.
    if (document.hidden) return;
    const source = (events = new EventSource(new URL("events", script.src)));
    source.addEventListener("version", ({ data }) => data !== script.dataset.version && reload());
    source.addEventListener("styles", swapStyles);
    source.addEventListener("overlay", ({ data }) => showOverlay(JSON.parse(data)));
    source.onerror = () => {
      source.close();
      setTimeout(() => source === events && connect(), 400);
    };
  }

  document.addEventListener("click", ({ target }) => target.closest?.("#ten-overlay button")?.closest("#ten-overlay").remove());
  document.addEventListener("visibilitychange", connect);
  addEventListener("pagehide", () => events?.close());
  addEventListener("pageshow", connect);
})();
