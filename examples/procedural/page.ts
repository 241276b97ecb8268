import { rgb } from "tortuga";

export const NIGHT = rgb(24, 20, 37);

export interface Page {
  title: string;
  hint: string;
  update?(): void;
  render(): void;
}
