import type { MenuDescription, StudioInfo, WindowAction } from "./contract";

/** Names the window that a call came from, where the shell gave it a name. */
export type Caller = string | undefined;

/** What differs between the Electron shell and browser mode. */
export interface Platform {
  shell: StudioInfo["shell"];
  /** Shows a file or a folder in the system's file manager. */
  reveal(file: string): Promise<void> | void;
  /** Opens an HTML file in the user's browser. */
  openPage?(file: string): Promise<void>;
  /** Null when the user cancels. */
  chooseFolder?(request: { title: string; start?: string }, caller: Caller): Promise<string | null>;
  hasNativeMenus?(caller: Caller): boolean;
  windowAction?(action: WindowAction, caller: Caller): void;
  preferencesChanged?(): void;
  /** The dialog asks before it gives a file that exists. Null when the user cancels. */
  chooseSaveFile?(
    request: { title: string; start: string; extension: string },
    caller: Caller,
  ): Promise<string | null>;
  documentsFolder?(): string;
  /** The proxy that the system's settings give for an address, if any. */
  proxyFor?(address: string): Promise<string | undefined>;
  setMenus?(menus: MenuDescription[], caller: Caller): void;
  moveToTrash?(file: string): Promise<void>;
  projectOpened?(root: string): void;
}
