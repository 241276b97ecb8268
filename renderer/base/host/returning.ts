/** Reports that the user has come back to this page from another window or tab. */
export function onReturn(listener: () => void): void {
  let wasAway = false;

  // The page also loses the focus to the game's frame, which is no other window.
  addEventListener("blur", () => {
    wasAway = !(document.activeElement instanceof HTMLIFrameElement);
  });
  addEventListener("focus", () => wasAway && listener());
}
