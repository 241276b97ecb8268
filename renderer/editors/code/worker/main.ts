import { createAnswers } from "./answers";
import type { Reply, Request } from "./protocol";

const answers = createAnswers();

function reply({ id, question, inputs }: Request): Reply {
  try {
    return { id, answer: Reflect.apply(answers[question], answers, inputs) };
  } catch (error) {
    return { id, failure: String(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => postMessage(reply(data)));
