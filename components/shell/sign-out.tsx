import { LogOut } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { signOut } from "./actions";

export function SignOut(): ReactNode {
  return (
    <form action={signOut} className="flex">
      <Button type="submit" variant="ghost" size="icon" aria-label="Sign out" title="Sign out">
        <LogOut />
      </Button>
    </form>
  );
}
