import type { Api, Failure } from "../../../electron/host/contract";
import { launch } from "./launch";

export type Input<Name extends keyof Api> = Parameters<Api[Name]>[0];
export type Output<Name extends keyof Api> = ReturnType<Api[Name]>;

export class HostError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

const UNREACHABLE = "The studio's host does not answer. Is the tortuga command still running?";

export async function post(route: string, body: unknown): Promise<Response> {
  const response = await fetch(`/api/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-Tortuga-Secret": launch.secret },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new HostError({ code: "failed", message: UNREACHABLE });
  });

  if (!response.ok) throw new HostError(await response.json());
  return response;
}

/** Makes one of the contract's calls. It rejects with a `HostError`. */
export async function call<Name extends keyof Api>(name: Name, input: Input<Name>): Promise<Output<Name>> {
  return (await post(name, input)).json();
}
