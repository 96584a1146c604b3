import { MessageCircleQuestionMark } from "lucide-react";
import { forbidden, notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { Tabs } from "@/components/ui/tabs";
import { personId } from "@/lib/access/access";
import { signedInActor } from "@/lib/auth/current-actor";
import { askWho } from "@/lib/inspect/ask-who";
import { questionForm } from "@/lib/inspect/question-form";
import { mayInspectAnywhere } from "@/lib/inspect/right";
import { askWhy, VISITOR } from "@/lib/inspect/why";
import { routes } from "@/lib/routes";
import { titlesByName } from "@/lib/rows/offer";
import { QuestionPickers } from "./question-pickers";
import { WhoAnswer } from "./who-answer";
import { WhyAnswer } from "./why-answer";

type Params = Record<string, string | string[] | undefined>;

export default async function AccessPage({ searchParams }: { searchParams: Promise<Params> }): Promise<ReactNode> {
  const actor = await signedInActor();
  const params = await searchParams;
  const param = (name: string): string | undefined => [params[name]].flat()[0] || undefined;
  const [isWho, isInspector] = [param("ask") === "who", mayInspectAnywhere(actor.access)];
  if (isWho && !isInspector) forbidden();

  const form = questionForm(actor.access, { resource: param("resource"), action: param("action") }, isWho);
  const resource = param("resource") ?? form.resource;
  const deed = { resource, action: param("action") ?? form.action, row: param("row"), field: param("field") };
  const person = param("person") ?? personId(actor.access) ?? VISITOR;
  const isComplete = deed.row !== undefined || !form.row?.required;
  const paging = { q: param("q"), cursor: param("cursor") };
  const answer = isComplete ? await (isWho ? askWho(actor, deed, paging) : askWhy(actor, person, deed)) : undefined;
  if (answer?.ok === false && answer.reason === "not-found") notFound();
  if (answer?.ok === false && answer.reason === "forbidden") forbidden();

  const titles = await titlesByName(actor, [
    { resource: "people", name: person },
    ...(form.row && deed.row ? [{ resource: form.row.resource, name: deed.row }] : []),
  ]);
  const query = { ...deed, person: param("person"), ask: isWho ? "who" : undefined };
  const whoQuery = deed.action === "create" ? { resource } : query;
  return (
    <Page title="Access" description="Find out why someone can or cannot do something, and where to change it.">
      <div className="max-w-4xl">
        {isInspector && (
          <Tabs
            label="Questions"
            tabs={[
              { label: "Why", href: routes.access({ ...query, ask: null }), current: !isWho },
              { label: "Who can", href: routes.access({ ...whoQuery, ask: "who" }), current: isWho },
            ]}
          />
        )}
        {/* The fields that are hidden on every row are named only for a row that can be asked about. */}
        <QuestionPickers
          form={{ ...form, fields: answer?.ok ? form.fields : [] }}
          query={query}
          titles={titles}
          person={isWho || !isInspector ? null : person}
          visitor={VISITOR}
        />
        <div className="mt-6">
          {!answer && (
            <EmptyState icon={<MessageCircleQuestionMark />} title="Choose which one you mean">
              {isWho
                ? "Everyone who can do it will be listed here, with the reason."
                : "The answer will stand here, with each step that leads to it."}
            </EmptyState>
          )}
          {answer?.ok === false && <Notice tone="danger">{answer.message}</Notice>}
          {answer?.ok && "people" in answer && <WhoAnswer who={answer} query={{ ...query, ...paging }} />}
          {answer?.ok && "verdict" in answer && <WhyAnswer why={answer} />}
        </div>
      </div>
    </Page>
  );
}
