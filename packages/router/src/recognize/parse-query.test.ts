import { expect, test } from "vitest";
import { parseQuery } from "./parse-query.ts";

const refusal = (code) => expect.objectContaining({ name: "RoutingError", code });

test.each([
  ["", {}],
  ["?a=1&&b=2&", { a: "1", b: "2" }],
  ["a=1&a=2", { a: "2" }],
  ["a&b=&=c", { a: null, b: "" }],
  ["a=b=c;d", { a: "b=c;d" }],
  ["a+b=c+%2B%C3%A9&p=100%", { "a b": "c +é", p: "100%" }],
  ["a[]=1&a[]=2", { a: ["1", "2"] }],
  ["a%5Bb%5D%5Bc%5D=1&a[d]=2", { a: { b: { c: "1" }, d: "2" } }],
  ["a[4294967294]=x", { a: { 4294967294: "x" } }],
  ["a[][x]=1&a[][y]=2&a[][x]=3", { a: [{ x: "1", y: "2" }, { x: "3" }] }],
  ["a[][x][]=1&a[][x][]=2", { a: [{ x: ["1", "2"] }] }],
  ["a[][x][y]=1&a[][x][z]=2&a[][x][y]=3", { a: [{ x: { y: "1", z: "2" } }, { x: { y: "3" } }] }],
  ["a[]=1&a[][x]=2&a[]=3", { a: ["1", { x: "2" }, "3"] }],
  ["a[][]=1&a[][]=2", { a: [["1"], ["2"]] }],
  ["a[b=1&[c]=2&d]=3&e[f]g=4&h[[i]]=5", { "a[b": "1", "[c]": "2", "d]": "3", "e[f]g": "4", "h[[i]]": "5" }],
])("%s", (text, expected) => {
  expect(parseQuery(text)).toEqual(expected);
});

test.each(["a=1&a[b]=2", "a=1&a[]=2", "a[]=1&a[b]=2", "a[b]=1&a[]=2"])("%s mixes two kinds of value", (text) => {
  expect(() => parseQuery(text)).toThrow(refusal("bad_query"));
});

test("the names of Object's members are just words", () => {
  const query = parseQuery("__proto__[x]=1&constructor[prototype][x]=2&a[][__proto__][x]=3");
  expect(JSON.stringify(query)).toBe(
    '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"2"}},"a":[{"__proto__":{"x":"3"}}]}',
  );
  expect([query.x, query.toString, {}.x]).toEqual([undefined, undefined, undefined]);
});

test("a name may have 64 keys", () => {
  expect(parseQuery(`a${"[b]".repeat(63)}=1`)).toHaveProperty(`a${".b".repeat(63)}`, "1");
  expect(() => parseQuery(`a${"[b]".repeat(64)}=1`)).toThrow(refusal("too_deep"));
  expect(() => parseQuery(`a${"[]".repeat(1e6)}=1`)).toThrow(refusal("too_deep"));
});

test("a query may have 4,096 pairs", () => {
  expect(parseQuery("a[]=1&".repeat(4096)).a).toHaveLength(4096);
  expect(() => parseQuery("a[]=1&".repeat(4097))).toThrow(refusal("bad_query"));
});

test("refuses escapes that are not UTF-8, and what is no string", () => {
  expect(() => parseQuery("a=%FF")).toThrow(refusal("bad_escape"));
  expect(() => parseQuery(new URLSearchParams())).toThrow(refusal("invalid_argument"));
});
