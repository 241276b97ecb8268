// The line to the type checker's worker, which answers in the order that it is asked.
import { reportFailure } from "../../../base/ui/toasts";
import type { Questions, Reply, Request } from "../worker/protocol";

const worker = new Worker("/monaco/typescript.worker.js", { type: "module", name: "typescript" });
const waiting = new Map<number, (reply: Reply) => void>();
let lastId = 0;
let hasStopped = false;

worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
  waiting.get(data.id)?.(data);
  waiting.delete(data.id);
});

// Nobody may be left waiting: a move asks for imports, and saves queue behind it.
worker.addEventListener("error", () => {
  hasStopped = true;
  for (const [id, answer] of waiting) answer({ id, answer: undefined });
  waiting.clear();
  reportFailure("The type checker stopped. Open the project again to get completion back.");
});

/**
 * Undefined when TypeScript fails on the question, as it does for a file that has just gone.
 * To someone typing, that is the same as having nothing to offer.
 */
export function ask<Question extends keyof Questions>(
  question: Question,
  ...inputs: Parameters<Questions[Question]>
): Promise<ReturnType<Questions[Question]> | undefined> {
  if (hasStopped) return Promise.resolve(undefined);

  const id = ++lastId;
  worker.postMessage({ id, question, inputs } satisfies Request);

  return new Promise((resolve) => {
    waiting.set(id, (reply) => {
      if ("failure" in reply) console.warn(`The type checker failed on "${question}": ${reply.failure}`);
      resolve("answer" in reply ? (reply.answer as ReturnType<Questions[Question]>) : undefined);
    });
  });
}
