import clsx from "clsx";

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
  return clsx("button", VARIANTS[variant], SIZES[size]);
}
