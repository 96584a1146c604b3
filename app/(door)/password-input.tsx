export { PasswordInput } from "@/components/ui/password-input";
