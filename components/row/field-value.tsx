import type { ReactNode } from "react";
import { Badge, RoleBadge, type RoleLook } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { routes } from "@/lib/base/routes";
import { fileIn } from "@/lib/model/resources/file-value";
import type { Field } from "@/lib/model/resources/resource";
import { isEmpty, textsOf, type Value } from "@/lib/model/resources/value";
import { HIDDEN, optionLabel, type ValueContext, valueText } from "@/lib/model/resources/value-text";
import { FileLink } from "./file-link";

export interface FieldValueProps extends ValueContext {
  field: Field;
  value: Value | undefined;
  /** Gives roles their own colours. */
  roles?: readonly RoleLook[];
  /** Links lead to the public pages. */
  isPublic?: boolean;
  /** It has more than one line to stand in, so an image can be large. */
  isRoomy?: boolean;
}

/** One value, on the server or in the browser. One that is hidden on this row is undefined. */
export function FieldValue({ field, value, roles, isPublic, isRoomy, ...context }: FieldValueProps): ReactNode {
  // A field of a role is also absent from everyone who does not hold that role.
  if (value === undefined && !field.roles) return <HiddenValue />;
  if (isEmpty(value)) return field.emptyLabel ?? <NoValue />;
  const text = valueText(field, value, context);
  switch (field.type) {
    case "longText":
      return (
        // Each line takes its own direction, as it did when it was typed.
        <span className="block whitespace-pre-wrap [unicode-bidi:plaintext]">{text}</span>
      );
    case "date":
    case "dateTime":
      return <time dateTime={String(value)}>{text}</time>;
    case "choice":
    case "choices":
      return (
        <span className="inline-flex max-w-full flex-wrap gap-1 align-middle">
          {textsOf(value).map((key) => {
            const name = optionLabel(field, key);
            if (!field.ofRoles) return <Badge key={key}>{name}</Badge>;
            return <RoleBadge key={key} role={roles?.find((role) => role.key === key) ?? { key, name, color: null }} />;
          })}
        </span>
      );
    case "file":
    case "image": {
      const file = fileIn(value);
      return file && <FileLink file={file} isImage={field.type === "image"} isPublic={isPublic} isRoomy={isRoomy} />;
    }
    case "email":
      return <Outbound href={`mailto:${encodeURIComponent(text).replace("%40", "@")}`} text={text} />;
    case "phone":
      return <Outbound href={`tel:${text.replace(/[^+\d]/g, "")}`} text={text} />;
    case "url":
      return /^https?:\/\//i.test(text) ? <Outbound href={text} text={text.replace(/^https:\/\//, "")} /> : text;
    case "reference":
    case "references":
      return textsOf(value).map((id, index) => (
        <span key={id}>
          {index > 0 && ", "}
          <Reference href={(isPublic ? routes.publicRow : routes.row)(field.to ?? "", id)} title={context.titles[id]} />
        </span>
      ));
    default:
      return <bdi>{text}</bdi>;
  }
}

function NoValue(): ReactNode {
  return (
    <span role="img" aria-label="Empty" className="text-control">
      –
    </span>
  );
}

function HiddenValue(): ReactNode {
  return <span className="text-muted italic">{HIDDEN}</span>;
}

function Outbound({ href, text }: { href: string; text: string }): ReactNode {
  return (
    <a href={href} rel="noreferrer nofollow" dir="ltr" className="quiet-link">
      {text}
    </a>
  );
}

function Reference({ href, title }: { href: string; title: string | undefined }): ReactNode {
  if (title === undefined) return <HiddenValue />;
  return (
    <Link href={href} className="quiet-link">
      <bdi>{title}</bdi>
    </Link>
  );
}
