import type { Delivery } from "./delivery.ts";

/** What trailers and markers say of whom they belong to. */
export interface Signature {
  readonly app: string;
  /** The app's folder in the target. Absent for the root. */
  readonly path?: string | undefined;
}

/** A name that no app has any more is taken for this app's former name, if it was delivered to the same folder. */
export function isOurs(delivery: Pick<Delivery, "app" | "desired" | "sender">, signature: Signature): boolean {
  return (
    signature.app === delivery.app || (!delivery.sender.hasApp(signature.app) && isSameFolder(delivery, signature))
  );
}

export function isSameFolder({ desired }: Pick<Delivery, "desired">, { path = "" }: Signature): boolean {
  return path === desired.folder;
}
