"use client";

import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { buttonClass, type ButtonLook } from "./button-class";
import { Link } from "./link";

type ButtonProps = ComponentProps<"button"> & ButtonLook & { pending?: boolean };

/** While `pending` it keeps its focus and its width, and ignores clicks. A submit button waits with its form. */
export function Button({ variant, size, pending, className, children, onClick, ...props }: ButtonProps): ReactNode {
  const form = useFormStatus();
  const isSubmit = props.type === "submit";
  const isPending = pending ?? (isSubmit && form.pending);
  return (
    <button
      type="button"
      aria-busy={isPending || undefined}
      className={clsx(buttonClass({ variant, size }), "relative", className)}
      onClick={isPending ? (event) => event.preventDefault() : onClick}
      // Leaving a field can show its error, which would move the button away in the middle of the click.
      onMouseDown={isSubmit ? (event) => event.preventDefault() : undefined}
      {...props}
    >
      <span className={clsx("inline-flex min-w-0 items-center gap-1.5", isPending && "opacity-0")}>{children}</span>
      {isPending && <LoaderCircle className="absolute animate-spin" />}
    </button>
  );
}

export function LinkButton({
  variant,
  size,
  className,
  ...props
}: ComponentProps<typeof Link> & ButtonLook): ReactNode {
  return <Link className={clsx(buttonClass({ variant, size }), className)} {...props} />;
}
