import type { editor } from "monaco-editor/editor";
import { pathOf } from "../models/addresses";
import type { Questions } from "../worker/protocol";
import { ask } from "./checker";
import { whenLoaded } from "./sources";

type FileQuestion = Exclude<keyof Questions, "update">;
type AfterPath<Question extends FileQuestion> =
  Parameters<Questions[Question]> extends [string, ...infer Rest] ? Rest : never;

/** Asks about a model's file. Undefined when the file has gone by the time of the answer. */
export async function askAbout<Question extends FileQuestion>(
  model: editor.ITextModel,
  question: Question,
  ...inputs: AfterPath<Question>
): Promise<ReturnType<Questions[Question]> | undefined> {
  await whenLoaded();

  const all: unknown[] = [pathOf(model.uri), ...inputs];
  const answer = await ask(question, ...(all as Parameters<Questions[Question]>));
  return model.isDisposed() ? undefined : answer;
}
