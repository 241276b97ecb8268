// Electron allows most things by default. Here everything is denied that the studio does not need.
import type { Session, WebContents } from "electron";
import { PREVIEW_PATH } from "../host/server/pages";
import { isOwnAddress, ORIGIN } from "./scheme";

const STUDIO_PERMISSIONS = ["clipboard-read", "clipboard-sanitized-write", "fullscreen"];
const NETWORK = ["http://*/*", "https://*/*", "ws://*/*", "wss://*/*"];

/** The preview's address is the studio's too, so only the top frame counts. */
function isGranted(permission: string, address: string, isMainFrame: boolean): boolean {
  return isMainFrame && isOwnAddress(address) && STUDIO_PERMISSIONS.includes(permission);
}

export function lockSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl, isMainFrame }) =>
    answer(isGranted(permission, requestingUrl, isMainFrame)),
  );
  session.setPermissionCheckHandler((_contents, permission, origin, { isMainFrame }) =>
    isGranted(permission, origin, isMainFrame),
  );
  session.setDevicePermissionHandler(() => false);
  session.webRequest.onBeforeRequest({ urls: NETWORK }, (_details, answer) => answer({ cancel: true }));
}

/** The page reloads itself to open another project, which counts as a navigation. */
function mayLoad(address: string, isMainFrame: boolean): boolean {
  return address.split("#")[0] === ORIGIN + (isMainFrame ? "/" : PREVIEW_PATH);
}

export function lockContents(contents: WebContents): void {
  const check = (event: { url: string; isMainFrame: boolean; preventDefault(): void }): void => {
    if (!mayLoad(event.url, event.isMainFrame)) event.preventDefault();
  };

  contents.on("will-navigate", check);
  contents.on("will-frame-navigate", check);
  contents.on("will-redirect", check);
  contents.on("will-attach-webview", (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: "deny" }));
}
