CREATE TABLE "group_paths" (
	"inner_group" uuid NOT NULL,
	"outer_group" uuid NOT NULL,
	"path" uuid[] NOT NULL,
	"from" timestamp (3) with time zone,
	"until" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "groups" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"source" text DEFAULT 'manual' NOT NULL,
	"sso_group" text
);
--> statement-breakpoint
CREATE TABLE "memberships" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"group" uuid NOT NULL,
	"person" uuid,
	"subgroup" uuid,
	"from" timestamp (3) with time zone,
	"until" timestamp (3) with time zone,
	"manager" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"hash" text PRIMARY KEY NOT NULL,
	"sealed" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "jobs" (
	"id" uuid PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"payload" json,
	"reference" text,
	"attempts" integer DEFAULT 0 NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone,
	"last_error" text,
	"failed_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "link_entries" (
	"link_index" bigint NOT NULL,
	"source" uuid NOT NULL,
	"anchor" uuid,
	"listed" uuid NOT NULL,
	CONSTRAINT "link_entries_link_index_source_pk" PRIMARY KEY("link_index","source")
);
--> statement-breakpoint
CREATE TABLE "holder_stamps" (
	"holder" text PRIMARY KEY NOT NULL,
	"stamp" uuid DEFAULT gen_random_uuid() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "project_fields" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"project" uuid NOT NULL,
	"resource" text NOT NULL,
	"field" text NOT NULL,
	"label" text NOT NULL,
	"type" text NOT NULL,
	"help" text,
	"required" boolean,
	"default" json,
	"min" json,
	"max" json,
	"decimals" integer,
	"min_length" integer,
	"max_length" integer,
	"pattern" text,
	"pattern_help" text,
	"currency" text,
	"options" json,
	CONSTRAINT "project_fields_field_unique" UNIQUE("field")
);
--> statement-breakpoint
CREATE TABLE "join_links" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"project" uuid NOT NULL,
	"role" text NOT NULL,
	"token" text NOT NULL,
	CONSTRAINT "join_links_token_unique" UNIQUE("token")
);
--> statement-breakpoint
CREATE TABLE "reminders" (
	"about" uuid NOT NULL,
	"person" uuid NOT NULL,
	"occasion" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "reminders_about_person_occasion_pk" PRIMARY KEY("about","person","occasion")
);
--> statement-breakpoint
CREATE TABLE "requests" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"person" uuid NOT NULL,
	"name" text NOT NULL,
	"email" text NOT NULL,
	"role" text NOT NULL,
	"project" uuid,
	"project_name" text,
	"until" timestamp (3) with time zone,
	"reason" text,
	"by_link" boolean NOT NULL,
	"status" text NOT NULL,
	"lapses_at" timestamp (3) with time zone NOT NULL,
	"decided_by" uuid,
	"answer" text,
	"assignment" uuid
);
--> statement-breakpoint
CREATE TABLE "review_items" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"review" uuid NOT NULL,
	"resource" text NOT NULL,
	"row" uuid NOT NULL,
	"project" uuid,
	"person" uuid,
	"group" uuid,
	"role" text,
	"member_of" uuid,
	"holder" text NOT NULL,
	"what" text NOT NULL,
	"until" timestamp (3) with time zone,
	"how" text NOT NULL,
	"given_by" uuid,
	"given_at" timestamp (3) with time zone NOT NULL,
	"last_sign_in_at" timestamp (3) with time zone,
	"two_step" boolean,
	"decision" text,
	"decided_by" uuid,
	"decided_at" timestamp (3) with time zone,
	"outcome" text,
	"note" text
);
--> statement-breakpoint
CREATE TABLE "reviews" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"name" text NOT NULL,
	"project" uuid,
	"roles" json,
	"opens_on" text NOT NULL,
	"due_on" text NOT NULL,
	"on_silence" text NOT NULL,
	"repeat_months" integer,
	"status" text NOT NULL,
	"progress" text,
	"closed_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "scim_groups" (
	"group" uuid PRIMARY KEY NOT NULL,
	"attributes" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "scim_users" (
	"person" uuid PRIMARY KEY NOT NULL,
	"attributes" jsonb,
	"names" text[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sso_memberships" (
	"membership" uuid PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "passkeys" (
	"id" text PRIMARY KEY NOT NULL,
	"person" uuid NOT NULL,
	"name" text NOT NULL,
	"public_key" text NOT NULL,
	"counter" bigint NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"last_used_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "webhook_deliveries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"webhook" uuid NOT NULL,
	"entry" uuid,
	"event" text NOT NULL,
	"status" text NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"answer" text,
	"is_queued" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhook_senders" (
	"webhook" uuid PRIMARY KEY NOT NULL,
	"sealed_secret" text NOT NULL,
	"position" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhooks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"url" text NOT NULL,
	"resources" json,
	"actions" json,
	"active" boolean NOT NULL,
	"owner" uuid NOT NULL,
	"failing_since" timestamp (3) with time zone,
	"why_off" text
);
--> statement-breakpoint
ALTER TABLE "password_links" DROP CONSTRAINT "password_links_person_unique";--> statement-breakpoint
DROP INDEX "audit_at";--> statement-breakpoint
DROP INDEX "people_name";--> statement-breakpoint
DROP INDEX "people_text";--> statement-breakpoint
DROP INDEX "projects_name";--> statement-breakpoint
ALTER TABLE "assignments" ALTER COLUMN "person" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "assignments" ADD COLUMN "_group" uuid;--> statement-breakpoint
ALTER TABLE "shares" ADD COLUMN "row_key" text;--> statement-breakpoint
ALTER TABLE "shares" ADD COLUMN "_group" uuid;--> statement-breakpoint
ALTER TABLE "shares" ADD COLUMN "passed_on_from" uuid;--> statement-breakpoint
ALTER TABLE "accounts" ADD COLUMN "rescued_until" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "password_links" ADD COLUMN "source" text DEFAULT 'staff' NOT NULL;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "confirmed_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "api_keys" ADD COLUMN "last_scim_call_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "deleted_rows" ADD COLUMN "went_with" uuid;--> statement-breakpoint
ALTER TABLE "registrations" ADD COLUMN "join_link" uuid;--> statement-breakpoint
ALTER TABLE "roles" ADD COLUMN "requestable" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "roles" ADD COLUMN "max_days" integer;--> statement-breakpoint
ALTER TABLE "settings" ADD COLUMN "two_step_for_administrators" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "settings" ADD COLUMN "sso_required" json;--> statement-breakpoint
ALTER TABLE "settings" ADD COLUMN "sso_domains" json;--> statement-breakpoint
ALTER TABLE "settings" ADD COLUMN "scim_attributes" json;--> statement-breakpoint
ALTER TABLE "types" ADD COLUMN "limits" json;--> statement-breakpoint
ALTER TABLE "types" ADD COLUMN "effects" json;--> statement-breakpoint
ALTER TABLE "sso_links" ADD COLUMN "carried" json;--> statement-breakpoint
ALTER TABLE "group_paths" ADD CONSTRAINT "group_paths_inner_group_groups_id_fk" FOREIGN KEY ("inner_group") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "group_paths" ADD CONSTRAINT "group_paths_outer_group_groups_id_fk" FOREIGN KEY ("outer_group") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_group_groups_id_fk" FOREIGN KEY ("group") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_subgroup_groups_id_fk" FOREIGN KEY ("subgroup") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "project_fields" ADD CONSTRAINT "project_fields_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "join_links" ADD CONSTRAINT "join_links_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "join_links" ADD CONSTRAINT "join_links_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "requests" ADD CONSTRAINT "requests_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "requests" ADD CONSTRAINT "requests_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "requests" ADD CONSTRAINT "requests_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "review_items" ADD CONSTRAINT "review_items_review_reviews_id_fk" FOREIGN KEY ("review") REFERENCES "public"."reviews"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scim_groups" ADD CONSTRAINT "scim_groups_group_groups_id_fk" FOREIGN KEY ("group") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scim_users" ADD CONSTRAINT "scim_users_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sso_memberships" ADD CONSTRAINT "sso_memberships_membership_memberships_id_fk" FOREIGN KEY ("membership") REFERENCES "public"."memberships"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "passkeys" ADD CONSTRAINT "passkeys_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_webhooks_id_fk" FOREIGN KEY ("webhook") REFERENCES "public"."webhooks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_senders" ADD CONSTRAINT "webhook_senders_webhook_webhooks_id_fk" FOREIGN KEY ("webhook") REFERENCES "public"."webhooks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_owner_people_id_fk" FOREIGN KEY ("owner") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "group_paths_inner" ON "group_paths" USING btree ("inner_group");--> statement-breakpoint
CREATE INDEX "group_paths_outer" ON "group_paths" USING btree ("outer_group");--> statement-breakpoint
CREATE UNIQUE INDEX "groups_key" ON "groups" USING btree ("key");--> statement-breakpoint
CREATE INDEX "groups_name" ON "groups" USING btree ("name");--> statement-breakpoint
CREATE UNIQUE INDEX "memberships_key" ON "memberships" USING btree ("key");--> statement-breakpoint
CREATE INDEX "memberships_group" ON "memberships" USING btree ("group","person","from","until");--> statement-breakpoint
CREATE INDEX "memberships_person" ON "memberships" USING btree ("person");--> statement-breakpoint
CREATE INDEX "memberships_until" ON "memberships" USING btree ("until") WHERE until is not null;--> statement-breakpoint
CREATE INDEX "memberships_subgroup" ON "memberships" USING btree ("subgroup") WHERE subgroup is not null;--> statement-breakpoint
CREATE INDEX "idempotency_keys_expires_at" ON "idempotency_keys" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "jobs_due" ON "jobs" USING btree ("kind","due_at","id") WHERE failed_at is null;--> statement-breakpoint
CREATE INDEX "link_entries_anchor" ON "link_entries" USING btree ("link_index","anchor","listed");--> statement-breakpoint
CREATE UNIQUE INDEX "project_fields_key" ON "project_fields" USING btree ("key");--> statement-breakpoint
CREATE INDEX "project_fields_project" ON "project_fields" USING btree ("project");--> statement-breakpoint
CREATE UNIQUE INDEX "join_links_key" ON "join_links" USING btree ("key");--> statement-breakpoint
CREATE INDEX "join_links_project" ON "join_links" USING btree ("project");--> statement-breakpoint
CREATE UNIQUE INDEX "requests_key" ON "requests" USING btree ("key");--> statement-breakpoint
CREATE INDEX "requests_person" ON "requests" USING btree ("person");--> statement-breakpoint
CREATE INDEX "requests_project" ON "requests" USING btree ("project");--> statement-breakpoint
CREATE INDEX "requests_assignment" ON "requests" USING btree ("assignment");--> statement-breakpoint
CREATE UNIQUE INDEX "requests_pending" ON "requests" USING btree ("person","role",coalesce(project, person)) WHERE status = 'pending';--> statement-breakpoint
CREATE UNIQUE INDEX "review_items_row" ON "review_items" USING btree ("review","row");--> statement-breakpoint
CREATE INDEX "review_items_holder" ON "review_items" USING btree ("review","holder","id");--> statement-breakpoint
CREATE INDEX "review_items_person" ON "review_items" USING btree ("person");--> statement-breakpoint
CREATE INDEX "review_items_open" ON "review_items" USING btree ("id") WHERE outcome is null;--> statement-breakpoint
CREATE UNIQUE INDEX "reviews_key" ON "reviews" USING btree ("key");--> statement-breakpoint
CREATE INDEX "scim_users_names" ON "scim_users" USING gin ("names") WITH (fastupdate=false);--> statement-breakpoint
CREATE INDEX "passkeys_person" ON "passkeys" USING btree ("person");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_webhook" ON "webhook_deliveries" USING btree ("webhook","created_at");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_queued" ON "webhook_deliveries" USING btree ("webhook","id") WHERE is_queued;--> statement-breakpoint
CREATE UNIQUE INDEX "webhooks_key" ON "webhooks" USING btree ("key");--> statement-breakpoint
ALTER TABLE "assignments" ADD CONSTRAINT "assignments__group_groups_id_fk" FOREIGN KEY ("_group") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shares" ADD CONSTRAINT "shares__group_groups_id_fk" FOREIGN KEY ("_group") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "assignments_group" ON "assignments" USING btree ("_group") WHERE _group is not null;--> statement-breakpoint
CREATE INDEX "shares_group" ON "shares" USING btree ("_group") WHERE _group is not null;--> statement-breakpoint
CREATE INDEX "shares_passed_on_from" ON "shares" USING btree ("passed_on_from") WHERE passed_on_from is not null;--> statement-breakpoint
CREATE INDEX "password_links_person" ON "password_links" USING btree ("person");--> statement-breakpoint
CREATE INDEX "audit_definitions" ON "audit" USING btree ("id") WHERE resource in ('roles', 'types');--> statement-breakpoint
CREATE INDEX "deleted_rows_went_with" ON "deleted_rows" USING btree ("went_with") WHERE went_with is not null;--> statement-breakpoint
CREATE INDEX "people_unusual_email" ON "people" USING btree ("email") WHERE (email ~ '[^a-z0-9@._+-]|xn--');--> statement-breakpoint
CREATE INDEX "records_text" ON "records" USING gin (replace(replace(replace(replace(replace(replace(replace(replace(replace((case when octet_length((coalesce(key, '') || jsonb_path_query_array(added, '$.*')::text)) = length((coalesce(key, '') || jsonb_path_query_array(added, '$.*')::text)) then lower((coalesce(key, '') || jsonb_path_query_array(added, '$.*')::text) collate "C") else translate(replace(replace(replace(regexp_replace(normalize(lower((coalesce(key, '') || jsonb_path_query_array(added, '$.*')::text) collate "und-x-icu") collate "C", nfd), '[\u0300-\u036f]', '', 'g'), 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'øłđıς’‘ʼ', 'oldiσ''''''') end), ' ', ''), '(', ''), ')', ''), '.', ''), '/', ''), '-', ''), '–', ''), ' ', ''), ' ', '') gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "audit_at" ON "audit" USING btree ("at","action","resource");--> statement-breakpoint
CREATE INDEX "people_name" ON "people" USING btree ((left(name, 200) collate natural_order),"id");--> statement-breakpoint
CREATE INDEX "people_text" ON "people" USING gin (replace(replace(replace(replace(replace(replace(replace(replace(replace((case when octet_length((name || ',' || email || ',' || coalesce(key, '') || added::text)) = length((name || ',' || email || ',' || coalesce(key, '') || added::text)) then lower((name || ',' || email || ',' || coalesce(key, '') || added::text) collate "C") else translate(replace(replace(replace(regexp_replace(normalize(lower((name || ',' || email || ',' || coalesce(key, '') || added::text) collate "und-x-icu") collate "C", nfd), '[\u0300-\u036f]', '', 'g'), 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'øłđıς’‘ʼ', 'oldiσ''''''') end), ' ', ''), '(', ''), ')', ''), '.', ''), '/', ''), '-', ''), '–', ''), ' ', ''), ' ', '') gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "projects_name" ON "projects" USING btree ((left(name, 200) collate natural_order),"id");--> statement-breakpoint
CREATE VIEW "public"."held" AS (select * from (
    select id, person, role, project, "from", until, added, null::uuid as membership, null::uuid[] as through
    from assignments
    union all
    select a.id, m.person, a.role, a.project, greatest(a."from", m."from", p."from"), least(a.until, m.until, p.until),
      a.added, m.id, p.path
    from assignments a join group_paths p on p.outer_group = a._group join memberships m on m."group" = p.inner_group
    where a._group is not null
      and (greatest(a."from", m."from", p."from") < least(a.until, m.until, p.until)) is not false
  ) branches where person is not null);--> statement-breakpoint
CREATE VIEW "public"."in_group" AS (select m.id, m.person, p.outer_group as "group", p.path as through,
    greatest(m."from", p."from") as "from", least(m.until, p.until) as until,
    m.manager and p.outer_group = p.inner_group as manager
  from memberships m join group_paths p on p.inner_group = m."group"
  where m.person is not null and (greatest(m."from", p."from") < least(m.until, p.until)) is not false);