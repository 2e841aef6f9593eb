/** Tells, from what git says, a fault that may pass from one that will not. */

const PASSING_FAULTS = [
  // The server is overloaded, or stumbled.
  /(returned error:|HTTP) (5\d\d|429|408)|Internal Server Error|Bad Gateway|Service Unavailable/i,
  /fatal error in commit_refs|Unable to determine if workflow can be created or updated due to timeout/,
  // The line broke.
  /curl (18|28|35|52|55|56|92)\b|Empty reply|(Recv|Send) failure|transfer closed|stream \d+ was not closed cleanly/i,
  /Connection (reset|timed out|closed)|Failed to connect|too slow|gave no answer|early EOF|unexpected disconnect/i,
  /GnuTLS recv error|TLS connection was non-properly terminated|Error in the pu(ll|sh) function/,
  /SSL_(read|write)\b|SSL_ERROR_SYSCALL|schannel: (server closed abruptly|failed to receive handshake)/,
  /Could not resolve host:|Temporary failure in name resolution/,
];

const REFUSED_TOKEN =
  /returned error: 40[134]|HTTP 40[134]|Authentication failed|could not read (Username|Password)|repository .*not found|Authorization error|Git credentials for .* not found/i;

export function isPassingFault(output: string): boolean {
  return PASSING_FAULTS.some((fault) => fault.test(output));
}

/** Whether the server answered 401, 403 or 404. */
export function isRefusedToken(output: string): boolean {
  return REFUSED_TOKEN.test(output);
}

/** Whether a fetch failed only because the remote has no such commit. */
export function isUnknownCommit(output: string): boolean {
  return /not our ref|unadvertised object/.test(output);
}
