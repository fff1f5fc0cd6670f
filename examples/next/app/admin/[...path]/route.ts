// A catch-all at the root would answer every unknown path, in place of not-found.tsx.
export { handler as DELETE, handler as GET, handler as PATCH, handler as POST, handler as PUT } from "@/lib/handler";
