export { handleAuthRequest as GET, handleAuthRequest as POST } from "@/lib/entry/dashboard/sign-in/endpoint";
