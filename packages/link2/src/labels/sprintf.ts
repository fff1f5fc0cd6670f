const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };

/** The most digits after the point that `Intl` writes on Node 20. */
const MAX_PRECISION = 20;

/** Writes a value by one of Ruby's `sprintf` formats, such as `.2f` or `05d`. Text that is no number stays as it is. */
export function sprintf(format: string, value: string): string {
  const [, flags = "", width = "", digits, type = ""] = /^([-+ 0]*)(\d*)(?:\.(\d+))?(\w)$/.exec(format) ?? [];
  const precision = digits === undefined ? undefined : Number(digits);
  const pad = (text: string): string => (flags.includes("-") ? text.padEnd(+width) : text.padStart(+width));
  if (type === "s") return pad([...value].slice(0, precision).join(""));

  const number = Number(value);
  if (value.trim() === "" || !Number.isFinite(number)) return pad(value);
  const sign = number < 0 ? "-" : (/\+/.exec(flags) ?? / /.exec(flags) ?? [""])[0];
  const magnitude = writeNumber(Math.abs(number), type.toLowerCase(), precision);
  const padsWithZeros = flags.includes("0") && !flags.includes("-");
  const text = pad(sign + (padsWithZeros ? magnitude.padStart(+width - sign.length, "0") : magnitude));
  return type === type.toUpperCase() ? text.toUpperCase() : text;
}

function writeNumber(number: number, type: string, precision: number | undefined): string {
  const decimals = Math.min(precision ?? 6, MAX_PRECISION);
  if (type === "e") return number.toExponential(decimals).replace(/(?<=e[+-])\d$/, "0$&");
  if (type === "f") {
    return number.toLocaleString("en", {
      useGrouping: false,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      roundingMode: "halfEven",
    });
  }
  return BigInt(Math.trunc(number))
    .toString(RADIXES[type])
    .padStart(precision ?? 0, "0");
}
