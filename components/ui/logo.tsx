import type { ReactNode } from "react";

export function Logo({ className = "size-6" }: { className?: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 24 24" className={`shrink-0 fill-accent ${className}`}>
      <rect width="24" height="24" rx="6" />
      <path d="M7.5 18.5v-8a4.5 4.5 0 0 1 9 0v8z" fill="white" />
      <circle cx="14" cy="13.5" r="1" />
    </svg>
  );
}
