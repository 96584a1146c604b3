import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "bg-accent text-white shadow-control hover:bg-accent-hover",
  secondary: "border border-line-strong bg-raised shadow-control hover:bg-hover",
  ghost: "text-muted hover:bg-hover hover:text-ink",
  danger: "bg-danger text-white shadow-control hover:brightness-90",
};

const SIZES = { md: "h-9 px-3 sm:h-8", sm: "h-7 px-2", icon: "size-9 sm:size-8", smallIcon: "size-7" };

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  /** An icon button needs an `aria-label`. */
  size?: keyof typeof SIZES;
}

export function buttonClass({ variant = "secondary", size = "md" }: ButtonLook = {}): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap transition-colors",
    "disabled:pointer-events-none disabled:opacity-50",
    VARIANTS[variant],
    SIZES[size],
  );
}

type ButtonProps = ComponentProps<"button"> & ButtonLook & { pending?: boolean };

/** While `pending` it keeps its focus and its width, and ignores clicks. */
export function Button({ variant, size, pending, className, children, onClick, ...props }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-busy={pending || undefined}
      className={clsx(buttonClass({ variant, size }), "relative", className)}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      // Leaving a field can show its error, which would move the button away in the middle of the click.
      onMouseDown={props.type === "submit" ? (event) => event.preventDefault() : undefined}
      {...props}
    >
      <span className={clsx("inline-flex min-w-0 items-center gap-1.5", pending && "opacity-0")}>{children}</span>
      {pending && <LoaderCircle className="absolute animate-spin" />}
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
