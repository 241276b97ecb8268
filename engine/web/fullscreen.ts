const SHOWN_MILLISECONDS = 2500;

/**
 * A button that shows while the pointer moves, in the corner of `room` or at the inset that its `--fullscreen`
 * gives. Where a page may not fill the screen there is none.
 */
export function offerFullscreen(stage: HTMLElement, room: HTMLElement, focusGame: () => void): void {
  if (!document.fullscreenEnabled) return;

  const button = Object.assign(document.createElement("button"), { title: "Full screen" });
  button.innerHTML = '<svg viewBox="0 0 9 9" fill="none" stroke="#fff"><path d="M1 4V1h3M8 5v3H5"/></svg>';
  button.style.cssText =
    "position:absolute;inset:var(--fullscreen,10px 10px auto auto);width:1em;height:1em;font-size:calc(36px*var(--zoom,1));display:grid;padding:.22em;border:0;border-radius:8px;background:#0008;cursor:pointer;opacity:0;transition:opacity .3s";
  room.append(button);

  let hiding: ReturnType<typeof setTimeout> | undefined;
  function reveal(): void {
    button.style.opacity = "1";
    clearTimeout(hiding);
    hiding = setTimeout(() => button.style.setProperty("opacity", "0"), SHOWN_MILLISECONDS);
  }

  for (const type of ["pointermove", "pointerdown"]) stage.addEventListener(type, reveal);
  button.onfocus = reveal;
  button.onclick = () => {
    (document.fullscreenElement ? document.exitFullscreen() : stage.requestFullscreen()).catch(() => {});
    // Or the game's own Enter and Space would press it again.
    focusGame();
  };
}
