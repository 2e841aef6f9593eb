import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withTempFolder } from "../support/cleanup.ts";
import { failure, type UserError, usageError } from "../support/problem.ts";
import { childEnvironment, registerSecret } from "../support/secrets.ts";
import { programPath } from "./program-path.ts";

/** Checks a private SSH key, and gives a function that signs commits with it. */
export async function signerFor(key: string): Promise<(payload: string) => Promise<string>> {
  registerSecret(key.trim());
  if ((await sshKeygen(key, ["-y", "-P", ""])) === undefined) {
    throw usageError("the signing key is not a private SSH key without a passphrase", {
      hint: 'make one with `ssh-keygen -t ed25519 -N ""`, and give all of the file that does not end in .pub.',
    });
  }
  return async (payload) => {
    const signature = await sshKeygen(key, ["-Y", "sign", "-n", "git"], payload);
    if (signature) return signature;
    throw failure("ssh-keygen could not sign the commit", { hint: "signing needs OpenSSH 8.2 or later." });
  };
}

/** ssh-keygen takes a key only from a file, which lasts no longer than the call. */
function sshKeygen(key: string, args: readonly string[], input = ""): Promise<string | undefined> {
  return withTempFolder(async (folder) => {
    const file = join(folder, "key");
    // A secret store may change line ends and drop the last one.
    writeFileSync(file, `${key.trim().replaceAll("\r\n", "\n")}\n`, { mode: 0o600 });
    const program = programPath("ssh-keygen");
    if (program === undefined) throw sshKeygenNotFound();
    const { status, stdout, error } = spawnSync(program, [...args, "-f", file], {
      input,
      env: childEnvironment(),
    });
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") throw sshKeygenNotFound();
    return status === 0 ? stdout.toString() : undefined;
  });
}

function sshKeygenNotFound(): UserError {
  return failure("ssh-keygen was not found", { hint: "install OpenSSH, which signs the commits." });
}
