import type { MenuDescription, StudioInfo } from "./contract";

/** Names the window that a call came from, where the shell gave it a name. */
export type Caller = string | undefined;

/** What differs between the Electron shell and browser mode. */
export interface Platform {
  shell: StudioInfo["shell"];
  /** Shows a file or a folder in the system's file manager. */
  reveal(file: string): Promise<void> | void;
  /** Null when the user cancels. */
  chooseFolder?(request: { title: string; start?: string }, caller: Caller): Promise<string | null>;
  setMenus?(menus: MenuDescription[], caller: Caller): void;
  moveToTrash?(file: string): Promise<void>;
  projectOpened?(root: string): void;
}
