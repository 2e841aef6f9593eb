const DECIMAL = /^[-+]?(\d+\.\d*|\.\d+|\d+(?=e))(e[-+]?\d+)?$/i;

/** YAML's `1.10` and `0.50` are kept as text, so that they print as written. This gives their number back. */
export function numberOf(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" && DECIMAL.test(value) && String(Number(value)) !== value
    ? Number(value)
    : undefined;
}
