/** Which ASCII codes a class holds, as 1 or 0. On short texts, a loop over such a table beats calling a RegExp. */
export function characterTable(characterClass: Pick<RegExp, "test">): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => Number(characterClass.test(String.fromCharCode(code))));
}
