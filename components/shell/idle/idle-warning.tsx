import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { signOut } from "../actions";

export function IdleWarning({ endsAt, onStay }: { endsAt: number; onStay: () => void }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, Math.round((endsAt - now) / 1000));

  return (
    <Dialog
      open
      onOpenChange={onStay}
      title="Are you still there?"
      description={
        <>
          You will be signed out in{" "}
          <span role="timer" className="font-medium text-ink">
            {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, "0")}
          </span>
          , as nothing has happened for a while.
        </>
      }
    >
      <form action={signOut} className="flex justify-end gap-2">
        <Button type="submit">Sign out now</Button>
        <Button variant="primary" autoFocus onClick={onStay}>
          Stay signed in
        </Button>
      </form>
    </Dialog>
  );
}
