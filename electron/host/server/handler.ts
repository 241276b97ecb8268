import { Hono } from "hono";
import { LIMITS } from "../../../engine/formats/files/limits";
import type { Api, Failure } from "../contract";
import { failureOf } from "../failures";
import type { Caller } from "../platform";
import type { Projects } from "../user/projects";
import type { Calls } from "./calls";
import { eventStream } from "./events";
import { INPUTS, readInput, SUBSCRIPTION } from "./inputs";
import { servePage } from "./pages";
import type { LaunchSecret } from "./secret";

export type Handler = (request: Request) => Response | Promise<Response>;

/** Room for the largest file as base64. */
const MOST_REQUEST_BYTES = 1.5 * LIMITS.fileBytes;

const STATUS: Record<Failure["code"], number> = { refused: 400, conflict: 409, problems: 422, failed: 500 };
const API_HEADERS = { "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff" };

const WRONG_SECRET = "This page does not belong to the running studio. Open the address that it printed.";

export function refusal(status: number, message: string): Response {
  return Response.json({ code: "refused", message } satisfies Failure, { status, headers: API_HEADERS });
}

function isCall(name: string): name is keyof Api {
  return Object.hasOwn(INPUTS, name);
}

interface Parts {
  secret: LaunchSecret;
  calls: Calls;
  projects: Projects;
  /** The build's output folder. */
  built: string;
}

export function createHandler({ secret, calls, projects, built }: Parts): Handler {
  // Hono's own way of finding the path assumes http, and the Electron shell has a scheme of its own.
  const app = new Hono<{ Variables: { caller: Caller } }>({ getPath: ({ url }) => new URL(url).pathname });

  async function answer<Name extends keyof Api>(
    name: Name,
    request: Request,
    caller: Caller,
  ): Promise<unknown> {
    return calls[name](await readInput(request, INPUTS[name]), caller);
  }

  app.use("/api/*", async (context, next) => {
    const admitted = secret.check(context.req.header("X-Tortuga-Secret"));
    if (!admitted) return refusal(403, WRONG_SECRET);
    if (Number(context.req.header("Content-Length")) > MOST_REQUEST_BYTES) {
      return refusal(413, "That is too much to send to the studio at once.");
    }

    context.set("caller", admitted.caller);
    await next();
  });

  app.post("/api/events", async (context) => {
    const { window, project } = await readInput(context.req.raw, SUBSCRIPTION);
    const stream = eventStream(window, project === undefined ? undefined : projects.get(project));
    return new Response(stream, { headers: { ...API_HEADERS, "Content-Type": "application/x-ndjson" } });
  });

  app.post("/api/:name", async (context) => {
    const name = context.req.param("name");
    if (!isCall(name)) return context.notFound();

    const result = await answer(name, context.req.raw, context.get("caller"));
    return Response.json(result ?? null, { headers: API_HEADERS });
  });

  app.get("*", async (context) => (await servePage(built, context.req.path)) ?? context.notFound());

  app.notFound(() => refusal(404, "The studio has nothing at this address."));
  app.onError((error) => {
    const failure = failureOf(error);
    return Response.json(failure, { status: STATUS[failure.code], headers: API_HEADERS });
  });

  return (request) => app.fetch(request);
}
