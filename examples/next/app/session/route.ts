export { handler as DELETE, handler as POST } from "@/lib/handler";
