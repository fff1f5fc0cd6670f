import { expect, test } from "vitest";
import { normalizeHost, splitHost } from "./host.ts";

test.each(["acme.example.com..", "acme..example.com", ".example.com", "."])("%s has an empty label", (name) => {
  expect([splitHost(name), normalizeHost(name)]).toEqual([undefined, undefined]);
});

test("one last dot is no empty label", () => {
  expect(splitHost("acme.example.com.")).toEqual(["acme", "example.com"]);
  expect(normalizeHost("Acme.example.com.")).toBe("acme.example.com.");
});
