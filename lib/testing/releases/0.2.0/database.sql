create extension pg_trgm;
create collation if not exists natural_order (provider = icu, locale = 'und-u-kn-true');
create table migrations (position integer primary key, hash text not null);
CREATE TABLE "assignments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"person" uuid NOT NULL,
	"role" text NOT NULL,
	"project" uuid,
	"from" timestamp (3) with time zone,
	"until" timestamp (3) with time zone,
	"added" jsonb DEFAULT '{}'::jsonb NOT NULL
);
CREATE TABLE "overrides" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"project" uuid NOT NULL,
	"role" text NOT NULL,
	"resource" text NOT NULL,
	"action" text NOT NULL,
	"field" text,
	"effect" text NOT NULL,
	CONSTRAINT "overrides_cell" UNIQUE NULLS NOT DISTINCT("project","role","resource","action","field")
);
CREATE TABLE "shares" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"resource" text NOT NULL,
	"row" uuid NOT NULL,
	"project" uuid,
	"person" uuid,
	"role" text,
	"actions" json NOT NULL,
	"fields" json,
	"until" timestamp (3) with time zone,
	"shared_by" uuid
);
CREATE TABLE "accounts" (
	"person" uuid PRIMARY KEY NOT NULL,
	"password_hash" text,
	"last_sign_in_at" timestamp (3) with time zone
);
CREATE TABLE "password_links" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"person" uuid NOT NULL,
	"made_by" uuid,
	CONSTRAINT "password_links_person_unique" UNIQUE("person")
);
CREATE TABLE "sessions" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"person" uuid NOT NULL,
	"last_active_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"device" text,
	"address" text,
	"awaits_code" boolean DEFAULT false NOT NULL,
	"viewing_as" uuid,
	"viewing_until" timestamp (3) with time zone
);
CREATE TABLE "setup_tokens" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
CREATE TABLE "api_key_secrets" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"api_key" uuid NOT NULL,
	CONSTRAINT "api_key_secrets_api_key_unique" UNIQUE("api_key")
);
CREATE TABLE "api_keys" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"name" text NOT NULL,
	"person" uuid NOT NULL,
	"read_only" boolean NOT NULL,
	"resources" json,
	"expires_at" timestamp (3) with time zone,
	"last_used_at" timestamp (3) with time zone
);
CREATE TABLE "audit" (
	"id" uuid PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"actor" uuid,
	"via" text,
	"action" text NOT NULL,
	"resource" text NOT NULL,
	"row" uuid,
	"project" uuid,
	"changes" json,
	"reason" text,
	"salt" uuid,
	"erased" text
);
CREATE TABLE "audit_allowances" (
	"source" text PRIMARY KEY NOT NULL,
	"hour" text NOT NULL,
	"used" integer NOT NULL
);
CREATE TABLE "audit_head" (
	"id" integer PRIMARY KEY DEFAULT 1 NOT NULL,
	"position" bigint NOT NULL,
	"hash" text NOT NULL
);
CREATE TABLE "audit_links" (
	"id" uuid PRIMARY KEY NOT NULL,
	"entries" uuid[] NOT NULL,
	"digests" text[] NOT NULL,
	"digest" text NOT NULL,
	"position" bigint,
	"hash" text,
	CONSTRAINT "audit_links_position_unique" UNIQUE("position")
);
CREATE TABLE "deleted_rows" (
	"id" uuid PRIMARY KEY NOT NULL,
	"resource" text NOT NULL,
	"stored" json NOT NULL
);
CREATE TABLE "file_parts" (
	"file" uuid NOT NULL,
	"start" integer NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "file_parts_file_start_pk" PRIMARY KEY("file","start")
);
CREATE TABLE "files" (
	"id" uuid PRIMARY KEY NOT NULL,
	"resource" text NOT NULL,
	"field" text NOT NULL,
	"row" uuid,
	"uploader" text,
	"expires_at" timestamp (3) with time zone,
	"name" text NOT NULL,
	"size" integer NOT NULL,
	"type" text NOT NULL,
	"thumbnail" "bytea"
);
CREATE TABLE "import_jobs" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person" uuid NOT NULL,
	"resource" text NOT NULL,
	"project" uuid,
	"file_name" text,
	"file" "bytea",
	"outline" json NOT NULL,
	"state" text NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"choices" json,
	"terms" json,
	"progress" json,
	"summary" json,
	"refused" "bytea",
	"added" json,
	"failure" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
CREATE TABLE "email_changes" (
	"person" uuid PRIMARY KEY NOT NULL,
	"email" text NOT NULL,
	"token_hash" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "email_changes_token_hash_unique" UNIQUE("token_hash")
);
CREATE TABLE "outbox" (
	"id" uuid PRIMARY KEY NOT NULL,
	"recipient" text NOT NULL,
	"subject" text NOT NULL,
	"paragraphs" json NOT NULL,
	"link_label" text,
	"link_path" text,
	"sealed_path" text,
	"footnote" text,
	"attempts" integer DEFAULT 0 NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
CREATE TABLE "applicants" (
	"person" uuid PRIMARY KEY NOT NULL,
	"confirmed" boolean NOT NULL
);
CREATE TABLE "invitation_links" (
	"invitation" uuid PRIMARY KEY NOT NULL,
	"token_hash" text NOT NULL,
	"made_by" uuid NOT NULL,
	CONSTRAINT "invitation_links_token_hash_unique" UNIQUE("token_hash")
);
CREATE TABLE "invitations" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"email" text NOT NULL,
	"roles" jsonb NOT NULL,
	"project" uuid,
	"from" timestamp (3) with time zone,
	"until" timestamp (3) with time zone,
	"details" json,
	"expires_at" timestamp (3) with time zone NOT NULL
);
CREATE TABLE "registrations" (
	"token_hash" text PRIMARY KEY NOT NULL,
	"role" text NOT NULL,
	"values" json NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
CREATE TABLE "roles" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"color" text,
	"scope" text NOT NULL,
	"rank" integer DEFAULT 0 NOT NULL,
	"creator" boolean DEFAULT false NOT NULL,
	"two_step" boolean DEFAULT false NOT NULL,
	"includes" json,
	"allow" json,
	"deny" json,
	"max_holders" integer,
	"max_projects" integer,
	"excludes" json,
	CONSTRAINT "roles_key_unique" UNIQUE("key")
);
CREATE TABLE "settings" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"name" text NOT NULL,
	"time_zone" text NOT NULL,
	"idle_minutes" integer DEFAULT 60 NOT NULL,
	"session_minutes" integer DEFAULT 1440 NOT NULL,
	"sso_creates_people" boolean DEFAULT false NOT NULL,
	"sso_groups_claim" text DEFAULT 'groups' NOT NULL,
	"sso_group_roles" json,
	"registration_open" boolean DEFAULT false NOT NULL,
	"registration_roles" jsonb,
	"registration_approval" boolean DEFAULT true NOT NULL
);
CREATE TABLE "stamps" (
	"id" integer PRIMARY KEY DEFAULT 1 NOT NULL,
	"policy" uuid DEFAULT gen_random_uuid() NOT NULL,
	"access" uuid DEFAULT gen_random_uuid() NOT NULL
);
CREATE TABLE "types" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"label" text,
	"singular" text,
	"scope" text NOT NULL,
	"external" boolean DEFAULT false NOT NULL,
	"fields" json,
	"actions" json,
	"without" json,
	"rules" json,
	"unique" json,
	"limit" json,
	CONSTRAINT "types_key_unique" UNIQUE("key")
);
CREATE TABLE "people" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"name" text NOT NULL,
	"email" text NOT NULL,
	"active" boolean DEFAULT true NOT NULL,
	"privacy" json,
	"added" jsonb DEFAULT '{}'::jsonb NOT NULL
);
CREATE TABLE "projects" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"name" text NOT NULL,
	"parent" uuid,
	"archived" boolean DEFAULT false NOT NULL,
	"path" uuid[] DEFAULT '{}' NOT NULL,
	"added" jsonb DEFAULT '{}'::jsonb NOT NULL
);
CREATE TABLE "records" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text,
	"version" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"created_by" uuid,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"record_type" text NOT NULL,
	"project" uuid,
	"owner" uuid,
	"added" jsonb DEFAULT '{}'::jsonb NOT NULL
);
CREATE TABLE "sso_assignments" (
	"assignment" uuid PRIMARY KEY NOT NULL
);
CREATE TABLE "sso_links" (
	"issuer" text NOT NULL,
	"subject" text NOT NULL,
	"person" uuid NOT NULL,
	CONSTRAINT "sso_links_issuer_subject_pk" PRIMARY KEY("issuer","subject"),
	CONSTRAINT "sso_links_person_issuer_unique" UNIQUE("person","issuer")
);
CREATE TABLE "throttles" (
	"account" text NOT NULL,
	"address" text NOT NULL,
	"kind" text NOT NULL,
	"until" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "throttles_account_address_kind_pk" PRIMARY KEY("account","address","kind")
);
CREATE TABLE "two_steps" (
	"person" uuid PRIMARY KEY NOT NULL,
	"sealed_secret" text NOT NULL,
	"last_period" integer NOT NULL,
	"recovery_hashes" text[] NOT NULL,
	"rescue_hash" text,
	"created_at" timestamp (3) with time zone NOT NULL
);
ALTER TABLE "assignments" ADD CONSTRAINT "assignments_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "assignments" ADD CONSTRAINT "assignments_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE no action ON UPDATE no action;
ALTER TABLE "assignments" ADD CONSTRAINT "assignments_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "overrides" ADD CONSTRAINT "overrides_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "overrides" ADD CONSTRAINT "overrides_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE no action ON UPDATE no action;
ALTER TABLE "shares" ADD CONSTRAINT "shares_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "shares" ADD CONSTRAINT "shares_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE no action ON UPDATE no action;
ALTER TABLE "accounts" ADD CONSTRAINT "accounts_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "password_links" ADD CONSTRAINT "password_links_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "password_links" ADD CONSTRAINT "password_links_made_by_people_id_fk" FOREIGN KEY ("made_by") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "api_key_secrets" ADD CONSTRAINT "api_key_secrets_api_key_api_keys_id_fk" FOREIGN KEY ("api_key") REFERENCES "public"."api_keys"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "file_parts" ADD CONSTRAINT "file_parts_file_files_id_fk" FOREIGN KEY ("file") REFERENCES "public"."files"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "import_jobs" ADD CONSTRAINT "import_jobs_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "email_changes" ADD CONSTRAINT "email_changes_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "applicants" ADD CONSTRAINT "applicants_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "invitation_links" ADD CONSTRAINT "invitation_links_invitation_invitations_id_fk" FOREIGN KEY ("invitation") REFERENCES "public"."invitations"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "invitation_links" ADD CONSTRAINT "invitation_links_made_by_people_id_fk" FOREIGN KEY ("made_by") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "projects" ADD CONSTRAINT "projects_parent_projects_id_fk" FOREIGN KEY ("parent") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "records" ADD CONSTRAINT "records_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "records" ADD CONSTRAINT "records_owner_people_id_fk" FOREIGN KEY ("owner") REFERENCES "public"."people"("id") ON DELETE set null ON UPDATE no action;
ALTER TABLE "sso_assignments" ADD CONSTRAINT "sso_assignments_assignment_assignments_id_fk" FOREIGN KEY ("assignment") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "sso_links" ADD CONSTRAINT "sso_links_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "two_steps" ADD CONSTRAINT "two_steps_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
CREATE UNIQUE INDEX "assignments_key" ON "assignments" USING btree ("key");
CREATE INDEX "assignments_person" ON "assignments" USING btree ("person");
CREATE INDEX "assignments_project" ON "assignments" USING btree ("project","role","person","from","until");
CREATE INDEX "assignments_role" ON "assignments" USING btree ("role","person","project","from","until");
CREATE INDEX "assignments_until" ON "assignments" USING btree ("until") WHERE until is not null;
CREATE UNIQUE INDEX "overrides_key" ON "overrides" USING btree ("key");
CREATE UNIQUE INDEX "shares_key" ON "shares" USING btree ("key");
CREATE INDEX "shares_row" ON "shares" USING btree ("row");
CREATE INDEX "shares_person" ON "shares" USING btree ("person");
CREATE INDEX "shares_role" ON "shares" USING btree ("role");
CREATE INDEX "password_links_made_by" ON "password_links" USING btree ("made_by");
CREATE INDEX "sessions_person" ON "sessions" USING btree ("person");
CREATE UNIQUE INDEX "api_keys_key" ON "api_keys" USING btree ("key");
CREATE INDEX "api_keys_person" ON "api_keys" USING btree ("person");
CREATE INDEX "audit_row" ON "audit" USING btree ("row","id");
CREATE INDEX "audit_project" ON "audit" USING btree ("project","id");
CREATE INDEX "audit_actor" ON "audit" USING btree ("actor","id");
CREATE INDEX "audit_at" ON "audit" USING btree ("at");
CREATE INDEX "audit_links_unsealed" ON "audit_links" USING btree ("id") WHERE position is null;
CREATE INDEX "files_row" ON "files" USING btree ("row");
CREATE INDEX "files_uploader" ON "files" USING btree ("uploader") WHERE uploader is not null;
CREATE INDEX "files_expiring" ON "files" USING btree ("expires_at") WHERE expires_at is not null;
CREATE INDEX "import_jobs_person" ON "import_jobs" USING btree ("person");
CREATE INDEX "outbox_due" ON "outbox" USING btree ("due_at");
CREATE INDEX "invitation_links_made_by" ON "invitation_links" USING btree ("made_by");
CREATE UNIQUE INDEX "invitations_key" ON "invitations" USING btree ("key");
CREATE INDEX "invitations_email" ON "invitations" USING btree ("email");
CREATE INDEX "invitations_project" ON "invitations" USING btree ("project");
CREATE UNIQUE INDEX "people_email" ON "people" USING btree ("email");
CREATE UNIQUE INDEX "people_key" ON "people" USING btree ("key");
CREATE INDEX "people_name" ON "people" USING btree ((left(name, 200) collate "und-x-icu"),"id");
CREATE INDEX "people_text" ON "people" USING gin ((case when octet_length((name || ' ' || email || ' ' || coalesce(key, '') || ' ' || added::text)) = length((name || ' ' || email || ' ' || coalesce(key, '') || ' ' || added::text)) then lower((name || ' ' || email || ' ' || coalesce(key, '') || ' ' || added::text) collate "C") else translate(regexp_replace(normalize(lower((name || ' ' || email || ' ' || coalesce(key, '') || ' ' || added::text) collate "und-x-icu") collate "C", nfd), '[\u0300-\u036f]', '', 'g'), 'øłđıς’‘ʼ', 'oldiσ''''''') end) gin_trgm_ops);
CREATE UNIQUE INDEX "projects_key" ON "projects" USING btree ("key");
CREATE INDEX "projects_name" ON "projects" USING btree ((left(name, 200) collate "und-x-icu"),"id");
CREATE INDEX "projects_parent" ON "projects" USING btree ("parent");
CREATE INDEX "projects_path" ON "projects" USING gin ("path");
CREATE UNIQUE INDEX "records_key" ON "records" USING btree ("record_type","key") WHERE key is not null;
CREATE INDEX "records_newest" ON "records" USING btree ("record_type","id");
CREATE INDEX "records_project" ON "records" USING btree ("project","record_type","id");
CREATE INDEX "records_owner" ON "records" USING btree ("owner");
CREATE INDEX "throttles_until" ON "throttles" USING btree ("until");
CREATE TABLE "group_paths" (
	"inner_group" uuid NOT NULL,
	"outer_group" uuid NOT NULL,
	"path" uuid[] NOT NULL,
	"from" timestamp (3) with time zone,
	"until" timestamp (3) with time zone
);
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
CREATE TABLE "idempotency_keys" (
	"hash" text PRIMARY KEY NOT NULL,
	"sealed" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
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
CREATE TABLE "link_entries" (
	"link_index" bigint NOT NULL,
	"source" uuid NOT NULL,
	"anchor" uuid,
	"listed" uuid NOT NULL,
	CONSTRAINT "link_entries_link_index_source_pk" PRIMARY KEY("link_index","source")
);
CREATE TABLE "holder_stamps" (
	"holder" text PRIMARY KEY NOT NULL,
	"stamp" uuid DEFAULT gen_random_uuid() NOT NULL
);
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
CREATE TABLE "reminders" (
	"about" uuid NOT NULL,
	"person" uuid NOT NULL,
	"occasion" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "reminders_about_person_occasion_pk" PRIMARY KEY("about","person","occasion")
);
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
CREATE TABLE "scim_groups" (
	"group" uuid PRIMARY KEY NOT NULL,
	"attributes" jsonb NOT NULL
);
CREATE TABLE "scim_users" (
	"person" uuid PRIMARY KEY NOT NULL,
	"attributes" jsonb,
	"names" text[] NOT NULL
);
CREATE TABLE "sso_memberships" (
	"membership" uuid PRIMARY KEY NOT NULL
);
CREATE TABLE "passkeys" (
	"id" text PRIMARY KEY NOT NULL,
	"person" uuid NOT NULL,
	"name" text NOT NULL,
	"public_key" text NOT NULL,
	"counter" bigint NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"last_used_at" timestamp (3) with time zone
);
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
CREATE TABLE "webhook_senders" (
	"webhook" uuid PRIMARY KEY NOT NULL,
	"sealed_secret" text NOT NULL,
	"position" bigint NOT NULL
);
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
ALTER TABLE "password_links" DROP CONSTRAINT "password_links_person_unique";
DROP INDEX "audit_at";
DROP INDEX "people_name";
DROP INDEX "people_text";
DROP INDEX "projects_name";
ALTER TABLE "assignments" ALTER COLUMN "person" DROP NOT NULL;
ALTER TABLE "assignments" ADD COLUMN "_group" uuid;
ALTER TABLE "shares" ADD COLUMN "row_key" text;
ALTER TABLE "shares" ADD COLUMN "_group" uuid;
ALTER TABLE "shares" ADD COLUMN "passed_on_from" uuid;
ALTER TABLE "accounts" ADD COLUMN "rescued_until" timestamp (3) with time zone;
ALTER TABLE "password_links" ADD COLUMN "source" text DEFAULT 'staff' NOT NULL;
ALTER TABLE "sessions" ADD COLUMN "confirmed_at" timestamp (3) with time zone;
ALTER TABLE "api_keys" ADD COLUMN "last_scim_call_at" timestamp (3) with time zone;
ALTER TABLE "deleted_rows" ADD COLUMN "went_with" uuid;
ALTER TABLE "registrations" ADD COLUMN "join_link" uuid;
ALTER TABLE "roles" ADD COLUMN "requestable" boolean DEFAULT false NOT NULL;
ALTER TABLE "roles" ADD COLUMN "max_days" integer;
ALTER TABLE "settings" ADD COLUMN "two_step_for_administrators" boolean DEFAULT false NOT NULL;
ALTER TABLE "settings" ADD COLUMN "sso_required" json;
ALTER TABLE "settings" ADD COLUMN "sso_domains" json;
ALTER TABLE "settings" ADD COLUMN "scim_attributes" json;
ALTER TABLE "types" ADD COLUMN "limits" json;
ALTER TABLE "types" ADD COLUMN "effects" json;
ALTER TABLE "sso_links" ADD COLUMN "carried" json;
ALTER TABLE "group_paths" ADD CONSTRAINT "group_paths_inner_group_groups_id_fk" FOREIGN KEY ("inner_group") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "group_paths" ADD CONSTRAINT "group_paths_outer_group_groups_id_fk" FOREIGN KEY ("outer_group") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_group_groups_id_fk" FOREIGN KEY ("group") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_subgroup_groups_id_fk" FOREIGN KEY ("subgroup") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "project_fields" ADD CONSTRAINT "project_fields_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "join_links" ADD CONSTRAINT "join_links_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "join_links" ADD CONSTRAINT "join_links_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE no action ON UPDATE no action;
ALTER TABLE "requests" ADD CONSTRAINT "requests_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "requests" ADD CONSTRAINT "requests_role_roles_key_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("key") ON DELETE no action ON UPDATE no action;
ALTER TABLE "requests" ADD CONSTRAINT "requests_project_projects_id_fk" FOREIGN KEY ("project") REFERENCES "public"."projects"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "review_items" ADD CONSTRAINT "review_items_review_reviews_id_fk" FOREIGN KEY ("review") REFERENCES "public"."reviews"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "scim_groups" ADD CONSTRAINT "scim_groups_group_groups_id_fk" FOREIGN KEY ("group") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "scim_users" ADD CONSTRAINT "scim_users_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "sso_memberships" ADD CONSTRAINT "sso_memberships_membership_memberships_id_fk" FOREIGN KEY ("membership") REFERENCES "public"."memberships"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "passkeys" ADD CONSTRAINT "passkeys_person_people_id_fk" FOREIGN KEY ("person") REFERENCES "public"."people"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_webhooks_id_fk" FOREIGN KEY ("webhook") REFERENCES "public"."webhooks"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "webhook_senders" ADD CONSTRAINT "webhook_senders_webhook_webhooks_id_fk" FOREIGN KEY ("webhook") REFERENCES "public"."webhooks"("id") ON DELETE cascade ON UPDATE no action;
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_owner_people_id_fk" FOREIGN KEY ("owner") REFERENCES "public"."people"("id") ON DELETE no action ON UPDATE no action;
CREATE INDEX "group_paths_inner" ON "group_paths" USING btree ("inner_group");
CREATE INDEX "group_paths_outer" ON "group_paths" USING btree ("outer_group");
CREATE UNIQUE INDEX "groups_key" ON "groups" USING btree ("key");
CREATE INDEX "groups_name" ON "groups" USING btree ("name");
CREATE UNIQUE INDEX "memberships_key" ON "memberships" USING btree ("key");
CREATE INDEX "memberships_group" ON "memberships" USING btree ("group","person","from","until");
CREATE INDEX "memberships_person" ON "memberships" USING btree ("person");
CREATE INDEX "memberships_until" ON "memberships" USING btree ("until") WHERE until is not null;
CREATE INDEX "memberships_subgroup" ON "memberships" USING btree ("subgroup") WHERE subgroup is not null;
CREATE INDEX "idempotency_keys_expires_at" ON "idempotency_keys" USING btree ("expires_at");
CREATE INDEX "jobs_due" ON "jobs" USING btree ("kind","due_at","id") WHERE failed_at is null;
CREATE INDEX "link_entries_anchor" ON "link_entries" USING btree ("link_index","anchor","listed");
CREATE UNIQUE INDEX "project_fields_key" ON "project_fields" USING btree ("key");
CREATE INDEX "project_fields_project" ON "project_fields" USING btree ("project");
CREATE UNIQUE INDEX "join_links_key" ON "join_links" USING btree ("key");
CREATE INDEX "join_links_project" ON "join_links" USING btree ("project");
CREATE UNIQUE INDEX "requests_key" ON "requests" USING btree ("key");
CREATE INDEX "requests_person" ON "requests" USING btree ("person");
CREATE INDEX "requests_project" ON "requests" USING btree ("project");
CREATE INDEX "requests_assignment" ON "requests" USING btree ("assignment");
CREATE UNIQUE INDEX "requests_pending" ON "requests" USING btree ("person","role",coalesce(project, person)) WHERE status = 'pending';
CREATE UNIQUE INDEX "review_items_row" ON "review_items" USING btree ("review","row");
CREATE INDEX "review_items_holder" ON "review_items" USING btree ("review","holder","id");
CREATE INDEX "review_items_person" ON "review_items" USING btree ("person");
CREATE INDEX "review_items_open" ON "review_items" USING btree ("id") WHERE outcome is null;
CREATE UNIQUE INDEX "reviews_key" ON "reviews" USING btree ("key");
CREATE INDEX "scim_users_names" ON "scim_users" USING gin ("names") WITH (fastupdate=false);
CREATE INDEX "passkeys_person" ON "passkeys" USING btree ("person");
CREATE INDEX "webhook_deliveries_webhook" ON "webhook_deliveries" USING btree ("webhook","created_at");
CREATE INDEX "webhook_deliveries_queued" ON "webhook_deliveries" USING btree ("webhook","id") WHERE is_queued;
CREATE UNIQUE INDEX "webhooks_key" ON "webhooks" USING btree ("key");
ALTER TABLE "assignments" ADD CONSTRAINT "assignments__group_groups_id_fk" FOREIGN KEY ("_group") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;
ALTER TABLE "shares" ADD CONSTRAINT "shares__group_groups_id_fk" FOREIGN KEY ("_group") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;
CREATE INDEX "assignments_group" ON "assignments" USING btree ("_group") WHERE _group is not null;
CREATE INDEX "shares_group" ON "shares" USING btree ("_group") WHERE _group is not null;
CREATE INDEX "shares_passed_on_from" ON "shares" USING btree ("passed_on_from") WHERE passed_on_from is not null;
CREATE INDEX "password_links_person" ON "password_links" USING btree ("person");
CREATE INDEX "audit_definitions" ON "audit" USING btree ("id") WHERE resource in ('roles', 'types');
CREATE INDEX "deleted_rows_went_with" ON "deleted_rows" USING btree ("went_with") WHERE went_with is not null;
CREATE INDEX "people_unusual_email" ON "people" USING btree ("email") WHERE (email ~ '[^a-z0-9@._+-]|xn--');
CREATE INDEX "records_text" ON "records" USING gin (replace(replace(replace(replace(replace(replace(replace(replace(replace((case when octet_length((coalesce(key, '') || jsonb_path_query_array(added, '$.*')::text)) = length((coalesce(key, '') || jsonb_path_query_array(added, '$.*')::text)) then lower((coalesce(key, '') || jsonb_path_query_array(added, '$.*')::text) collate "C") else translate(replace(replace(replace(regexp_replace(normalize(lower((coalesce(key, '') || jsonb_path_query_array(added, '$.*')::text) collate "und-x-icu") collate "C", nfd), '[\u0300-\u036f]', '', 'g'), 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'øłđıς’‘ʼ', 'oldiσ''''''') end), ' ', ''), '(', ''), ')', ''), '.', ''), '/', ''), '-', ''), '–', ''), ' ', ''), ' ', '') gin_trgm_ops);
CREATE INDEX "audit_at" ON "audit" USING btree ("at","action","resource");
CREATE INDEX "people_name" ON "people" USING btree ((left(name, 200) collate natural_order),"id");
CREATE INDEX "people_text" ON "people" USING gin (replace(replace(replace(replace(replace(replace(replace(replace(replace((case when octet_length((name || ',' || email || ',' || coalesce(key, '') || added::text)) = length((name || ',' || email || ',' || coalesce(key, '') || added::text)) then lower((name || ',' || email || ',' || coalesce(key, '') || added::text) collate "C") else translate(replace(replace(replace(regexp_replace(normalize(lower((name || ',' || email || ',' || coalesce(key, '') || added::text) collate "und-x-icu") collate "C", nfd), '[\u0300-\u036f]', '', 'g'), 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'øłđıς’‘ʼ', 'oldiσ''''''') end), ' ', ''), '(', ''), ')', ''), '.', ''), '/', ''), '-', ''), '–', ''), ' ', ''), ' ', '') gin_trgm_ops);
CREATE INDEX "projects_name" ON "projects" USING btree ((left(name, 200) collate natural_order),"id");
CREATE VIEW "public"."held" AS (select * from (
    select id, person, role, project, "from", until, added, null::uuid as membership, null::uuid[] as through
    from assignments
    union all
    select a.id, m.person, a.role, a.project, greatest(a."from", m."from", p."from"), least(a.until, m.until, p.until),
      a.added, m.id, p.path
    from assignments a join group_paths p on p.outer_group = a._group join memberships m on m."group" = p.inner_group
    where a._group is not null
      and (greatest(a."from", m."from", p."from") < least(a.until, m.until, p.until)) is not false
  ) branches where person is not null);
CREATE VIEW "public"."in_group" AS (select m.id, m.person, p.outer_group as "group", p.path as through,
    greatest(m."from", p."from") as "from", least(m.until, p.until) as until,
    m.manager and p.outer_group = p.inner_group as manager
  from memberships m join group_paths p on p.inner_group = m."group"
  where m.person is not null and (greatest(m."from", p."from") < least(m.until, p.until)) is not false);

-- A replica checks no foreign keys, so the tables may come in any order.
set session_replication_role = replica;

insert into accounts (person, password_hash, last_sign_in_at, rescued_until) overriding system value values
('01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'scrypt$32768$8$3$9A4rBd72iktEsBuUBFEd9A$7qAjLa0WTB5IEikANeIRc4oIrmHU2xHJisLNFEVlH1s', '2027-01-02 09:38:16.997+00', NULL),
('01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', 'scrypt$32768$8$3$0c9pg1bz3g2nsOc5bocqsQ$6A9ECCzwD9mESI9p9_6S893-2p90bo8HNeB3dsv9MwY', '2027-01-02 09:38:17.691+00', NULL),
('01a2d5c3-a06c-7578-9d59-c24ad7ca28c7', 'scrypt$32768$8$3$FVh6Ea1uf2GHZtD9ju9WAw$o48wYKcxc4QOXl-qDp2DKGGXhPH_mVHQOrmcbGeAFOo', NULL, NULL);

insert into api_key_secrets (token_hash, api_key) overriding system value values
('e383f82e984afd1353912fef844b33074e05d46c1c9371afdac2e3f8e91aecbb', '01a2d5c3-9f2d-7597-9c10-84d4a630e884');

insert into api_keys (id, key, version, created_at, created_by, updated_at, name, person, read_only, resources, expires_at, last_used_at, last_scim_call_at) overriding system value values
('01a2d5c3-9f2d-7597-9c10-84d4a630e884', NULL, '1', '2027-01-02 09:38:17.005+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.005+00', 'Kept', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'false', NULL, NULL, '2027-01-02 09:38:17.03+00', '2027-01-02 09:38:17.134+00');

insert into applicants (person, confirmed) overriding system value values
('01a2d5c3-a06c-7578-9d59-c24ad7ca28c7', 'true');

insert into assignments (id, key, version, created_at, created_by, updated_at, person, role, project, "from", until, added, _group) overriding system value values
('01a2d5c3-9d2a-7201-ae81-2d7079cdde6f', NULL, '1', '2027-01-02 09:38:16.488+00', NULL, '2027-01-02 09:38:16.488+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'administrator', NULL, NULL, NULL, '{}', NULL),
('01a2d5c3-9d2a-7201-ae81-32720430760d', NULL, '1', '2027-01-02 09:38:16.488+00', NULL, '2027-01-02 09:38:16.488+00', '01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', 'accountant', NULL, NULL, NULL, '{}', NULL),
('01a2d5c3-9d2a-7201-ae81-37c679ae3371', NULL, '1', '2027-01-02 09:38:16.488+00', NULL, '2027-01-02 09:38:16.488+00', NULL, 'guest', NULL, NULL, NULL, '{}', '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4'),
('01a2d5c3-9d2a-7201-ae81-39573dd35792', NULL, '1', '2027-01-02 09:38:16.488+00', NULL, '2027-01-02 09:38:16.488+00', NULL, 'roadie', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, NULL, '{"section": "stage"}', '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4'),
('01a2d5c3-9d2b-70ad-b0a0-ab364cb9264d', NULL, '1', '2027-01-02 09:38:16.488+00', NULL, '2027-01-02 09:38:16.488+00', '01a2d5c3-9d00-75f0-9d18-c00962364c4a', 'owner', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, NULL, '{}', NULL),
('01a2d5c3-9d2b-70ad-b0a0-ae35207cf7e2', NULL, '1', '2027-01-02 09:38:16.488+00', NULL, '2027-01-02 09:38:16.488+00', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', 'drummer', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '2026-01-01 00:00:00+00', NULL, '{"dayRate": 380}', NULL),
('01a2d5c3-9d2b-70ad-b0a0-b23df6938614', NULL, '1', '2027-01-02 09:38:16.488+00', NULL, '2027-01-02 09:38:16.488+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'drummer', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '2025-01-01 00:00:00+00', '2025-06-01 00:00:00+00', '{}', NULL),
('01a2d5c3-a06e-7583-93fc-6b67d5127410', NULL, '1', '2027-01-02 09:38:17.325+00', NULL, '2027-01-02 09:38:17.325+00', '01a2d5c3-a06c-7578-9d59-c24ad7ca28c7', 'guest', NULL, NULL, NULL, '{}', NULL),
('01a2d5c3-a1cb-75cd-99de-72fc8b2741ca', NULL, '1', '2027-01-02 09:38:17.675+00', NULL, '2027-01-02 09:38:17.675+00', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', 'guest', NULL, '2027-01-02 09:38:17.668+00', NULL, '{}', NULL);

insert into audit (id, at, actor, via, action, resource, "row", project, changes, reason, salt, erased) overriding system value values
('01a2d5c3-9cec-711f-bdd4-7af23c82ba6f', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'create', 'types', '01a2d5c3-9caa-7520-a63b-3c5c5e179d76', NULL, '{"key":[null,"bookings"],"label":[null,"Studio bookings"],"singular":[null,"studio booking"],"scope":[null,"project"],"external":[null,false],"fields":[null,{"title":{"type":"text","required":true,"maxLength":80,"indexed":true},"notes":{"type":"longText"},"hours":{"type":"number","min":0,"max":24},"cost":{"type":"money","currency":"EUR"},"catered":{"type":"boolean"},"startsOn":{"type":"date"},"endsOn":{"type":"date"},"doorsAt":{"type":"dateTime"},"status":{"type":"choice","default":"draft","options":["draft",{"value":"firm","label":"Firm booking"}],"indexed":true},"rooms":{"type":"choices","options":["live","booth","control"]},"contact":{"type":"email"},"desk":{"type":"phone"},"map":{"type":"url"},"engineer":{"type":"reference","to":"people","choices":{"active":{"eq":true}}},"follows":{"type":"references","to":"bookings"},"contract":{"type":"file"},"plan":{"type":"image"},"remarks":{"type":"related","from":"remarks","via":"booking"}}],"actions":[null,["confirm"]],"without":[null,["transfer"]],"rules":[null,[{"require":{"endsOn":{"gte":{"ref":"startsOn"}}},"field":"endsOn","message":"It cannot end before it starts."}]],"unique":[null,[["title"]]],"limit":[null,{"max":10,"per":["project"]}],"limits":[null,[{"max":1,"per":["engineer"],"during":["startsOn","endsOn"],"field":"engineer","message":"The engineer is booked."}]]}', NULL, NULL, NULL),
('01a2d5c3-9cec-711f-bdd4-7e27e3a049c4', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'create', 'types', '01a2d5c3-9cac-73e0-b904-257f4308887e', NULL, '{"key":[null,"remarks"],"scope":[null,"workspace"],"external":[null,false],"fields":[null,{"text":{"type":"text"},"booking":{"type":"reference","required":true,"to":"bookings","onDelete":"delete"},"stars":{"type":"number","decimals":0},"team":{"type":"reference","to":"_groups"},"state":{"type":"choice","readOnly":true,"default":"open","options":["open","settled"]},"settledBy":{"type":"reference","readOnly":true,"to":"people"}}],"actions":[null,["settle"]],"limits":[null,[{"max":{"ref":"booking.hours"},"per":["booking"],"sum":"stars","field":"stars","message":"That is too many stars."}]],"effects":[null,{"settle":{"when":{"state":{"eq":"open"}},"set":{"state":"settled","settledBy":{"ref":"actor.id"}}}}]}', NULL, NULL, NULL),
('01a2d5c3-9cec-711f-bdd4-80bb0547b973', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'create', 'types', '01a2d5c3-9cac-73e0-b904-2812bcc517e6', NULL, '{"key":[null,"invoices"],"scope":[null,"workspace"],"external":[null,true],"fields":[null,{"amount":{"type":"money","currency":"USD"}}],"actions":[null,["approve"]]}', NULL, NULL, NULL),
('01a2d5c3-9cec-711f-bdd4-8759adf849b1', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'edit', 'types', '01a2d5c3-9c6f-7059-a447-447f133cdde0', NULL, '{"fields":[null,{"phone":{"type":"phone","personal":true},"kit":{"type":"text","label":"Drum kit","help":"What to set up.","roles":["drummer"]}}]}', NULL, NULL, NULL),
('01a2d5c3-9cec-711f-bdd4-8b8fbe1b35a7', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'edit', 'types', '01a2d5c3-9c6f-7059-a447-496008140f8b', NULL, '{"fields":[null,{"budget":{"type":"money","min":0,"currency":"USD"},"hours":{"type":"total","from":"bookings","via":"project","sum":"hours","where":{"status":{"eq":"draft"}}}}]}', NULL, NULL, NULL),
('01a2d5c3-9cec-711f-bdd4-8f7cd74c9a17', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'edit', 'types', '01a2d5c3-9c6f-7059-a447-4fe47a5ead11', NULL, '{"fields":[null,{"dayRate":{"type":"money","currency":"USD"},"section":{"type":"text","minLength":2,"pattern":"[a-z]+","patternHelp":"Use small letters."}}]}', NULL, NULL, NULL),
('01a2d5c3-9ced-727b-8c22-4f00b49578d0', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'create', 'roles', '01a2d5c3-9cd0-74e5-a9cb-7d216958e1d9', NULL, '{"key":[null,"accountant"],"name":[null,"Accountant"],"description":[null,"Approves the smaller invoices."],"scope":[null,"workspace"],"rank":[null,30],"creator":[null,false],"twoStep":[null,true],"allow":[null,[{"resource":"invoices","actions":["approve"],"when":{"amount":{"lte":5000}}}]],"excludes":[null,["drummer"]],"requestable":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-9ced-727b-8c22-50fd3281bec0', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'create', 'roles', '01a2d5c3-9cd1-746b-b98e-13a75abc85b8', NULL, '{"key":[null,"guest"],"name":[null,"Guest"],"scope":[null,"workspace"],"rank":[null,0],"creator":[null,false],"twoStep":[null,false],"requestable":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-9ced-727b-8c22-558e853505d5', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'create', 'roles', '01a2d5c3-9cd1-746b-b98e-155632744f64', NULL, '{"key":[null,"owner"],"name":[null,"Owner"],"scope":[null,"project"],"rank":[null,50],"creator":[null,true],"twoStep":[null,false],"includes":[null,["drummer"]],"allow":[null,[{"resource":"projects","actions":["view","edit"]}]],"maxHolders":[null,1],"requestable":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-9ced-727b-8c22-58fe8718502d', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'create', 'roles', '01a2d5c3-9cd1-746b-b98e-19c4ff622fce', NULL, '{"key":[null,"drummer"],"name":[null,"Drummer"],"scope":[null,"project"],"rank":[null,10],"creator":[null,false],"twoStep":[null,false],"allow":[null,[{"resource":"projects","actions":["view"],"except":["budget"]},{"resource":"bookings","actions":["view","confirm"],"when":{"owner":{"eq":{"ref":"actor.id"}}}},{"resource":"bookings","actions":["edit"],"when":{"owner":{"eq":{"ref":"actor.id"}}},"check":{"status":{"eq":"draft"}}}]],"maxProjects":[null,3],"requestable":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-9ced-727b-8c22-5e1d170d136d', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'create', 'roles', '01a2d5c3-9cd1-746b-b98e-1ef72b7d0d4a', NULL, '{"key":[null,"roadie"],"name":[null,"Roadie"],"scope":[null,"project"],"rank":[null,5],"creator":[null,false],"twoStep":[null,false],"allow":[null,[{"resource":"projects","actions":["view"],"fields":["name"]},{"resource":"assignments","actions":["view"],"when":{"section":{"eq":{"ref":"assignment.section"}}}}]],"requestable":[null,true],"maxDays":[null,30]}', NULL, NULL, NULL),
('01a2d5c3-9ced-727b-8c22-621a28beea9f', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'edit', 'roles', '01a2d5c3-9c71-72ac-a1af-b1192b5cbf58', NULL, '{"allow":[null,[{"resource":"bookings","actions":["view"],"fields":["title"],"when":{"catered":{"eq":true}}}]]}', NULL, NULL, NULL),
('01a2d5c3-9ced-727b-8c22-66c0a20a23a8', '2027-01-02 09:38:16.418+00', NULL, 'operator', 'edit', 'roles', '01a2d5c3-9c71-72ac-a1af-b79a7868ee2b', NULL, '{"allow":[null,[{"resource":"people","actions":["view"],"fields":["name","phone"]},{"resource":"people","actions":["view","edit"],"fields":["email"],"when":{"id":{"eq":{"ref":"actor.id"}}}},{"resource":"remarks","actions":["view"],"when":{"booking":{"can":"edit"}}},{"resource":"remarks","actions":["view","settle"],"when":{"team":{"in":{"ref":"actor._groups"}}}},{"resource":"bookings","actions":["view"],"fields":["hours"],"when":{"remarks":{"some":{"owner":{"eq":{"ref":"actor.id"}}}}}}]],"deny":[null,[{"resource":"bookings","actions":["confirm"],"when":{"owner":{"eq":{"ref":"actor.id"}}}}]]}', NULL, NULL, NULL),
('01a2d5c3-9d70-72e0-a88e-1e72f823c0f6', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'people', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, '{"name":[null,"Ada Okafor"],"email":[null,"ada@example.test"],"active":[null,true]}', NULL, '24f0c62c-cbf6-40bc-8ac5-d87e14516cec', NULL),
('01a2d5c3-9d71-77c9-ab1e-3354a927c361', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'people', '01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', NULL, '{"key":[null,"cleo"],"name":[null,"كليو مارش"],"email":[null,"cleo@example.test"],"active":[null,true]}', NULL, '2f427c02-20df-449d-b871-04b0531b56a7', NULL),
('01a2d5c3-9d71-77c9-ab1e-3555544d54b6', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'people', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, '{"name":[null,"Dex Müller"],"email":[null,"dex@example.test"],"active":[null,true],"privacy":[null,{"phone":"crew"}],"phone":[null,"+1 202 555 0142"]}', NULL, '6967c387-d784-4bab-bd98-87d33bd35a4d', NULL),
('01a2d5c3-9d71-77c9-ab1e-390dff4a59a2', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'people', '01a2d5c3-9d00-75f0-9d18-c00962364c4a', NULL, '{"name":[null,"Olu Bankole"],"email":[null,"olu@example.test"],"active":[null,true]}', NULL, '1676d83c-1cda-4bd8-a906-6ac7a9206a93', NULL),
('01a2d5c3-9d71-77c9-ab1e-3c6bb96d23fa', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'people', '01a2d5c3-9d00-75f0-9d18-c5fd6df0f75f', NULL, '{"name":[null,"Remy O''Neill"],"email":[null,"remy@example.test"],"active":[null,false]}', NULL, '0af70271-9bbe-450c-9ded-1497d754e4a0', NULL),
('01a2d5c3-9d71-77c9-ab1e-41e998e1b381', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'people', '01a2d5c3-9d00-75f0-9d18-cbf965589c45', NULL, '{"name":[null,"Sol Ibáñez"],"email":[null,"sol@example.test"],"active":[null,true]}', NULL, '9881f9c9-ddcf-4f62-a06d-a19194bc52de', NULL),
('01a2d5c3-9d71-77c9-ab1e-474ebb195bb0', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', '_groups', '01a2d5c3-9d06-7199-a8e5-8ce3e1161068', NULL, '{"key":[null,"runners"],"name":[null,"Runners"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-49747e071939', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', '_groups', '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', NULL, '{"key":[null,"road"],"name":[null,"Road crew"],"description":[null,"Loads the van."]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-4e3895936070', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', '_memberships', '01a2d5c3-9d0b-76da-8d40-eddc24344fbe', NULL, '{"group":[null,"01a2d5c3-9d06-7199-a8e5-8ce3e1161068"],"person":[null,"01a2d5c3-9d00-75f0-9d18-cbf965589c45"],"until":[null,"2099-01-01T00:00:00.000Z"],"manager":[null,true]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-50690a59ed7b', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', '_memberships', '01a2d5c3-9d0c-71e2-92ab-178fecc2b6d1', NULL, '{"group":[null,"01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4"],"subgroup":[null,"01a2d5c3-9d06-7199-a8e5-8ce3e1161068"],"manager":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-542dc6ae5ede', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'projects', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"key":[null,"night-drive"],"name":[null,"Night Drive"],"archived":[null,false],"budget":[null,48200.5]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-596449b3609f', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'projects', '01a2d5c3-9d1c-75c5-b306-1b3908ab5d52', '01a2d5c3-9d1c-75c5-b306-1b3908ab5d52', '{"key":[null,"title-track"],"name":[null,"Title track"],"parent":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"archived":[null,false],"budget":[null,3100]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-5dd2948abf8e', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', '_project-fields', '01a2d5c3-9d21-7616-b059-2688b7ac447e', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"resource":[null,"bookings"],"field":[null,"_own_tempo"],"label":[null,"Tempo"],"type":[null,"number"],"min":[null,40]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-62fcfe573b59', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'assignments', '01a2d5c3-9d2a-7201-ae81-2d7079cdde6f', NULL, '{"person":[null,"01a2d5c3-9d00-75f0-9d18-b5a4895ae726"],"role":[null,"administrator"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-65a1f817ef2d', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'assignments', '01a2d5c3-9d2a-7201-ae81-32720430760d', NULL, '{"person":[null,"01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c"],"role":[null,"accountant"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-6bbea5fb3247', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'assignments', '01a2d5c3-9d2a-7201-ae81-37c679ae3371', NULL, '{"_group":[null,"01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4"],"role":[null,"guest"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-6fe4ee368e6b', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'assignments', '01a2d5c3-9d2a-7201-ae81-39573dd35792', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"_group":[null,"01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4"],"role":[null,"roadie"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"section":[null,"stage"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-71c9fd9a422f', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'assignments', '01a2d5c3-9d2b-70ad-b0a0-ab364cb9264d', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"person":[null,"01a2d5c3-9d00-75f0-9d18-c00962364c4a"],"role":[null,"owner"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-77b89c05cf8d', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'assignments', '01a2d5c3-9d2b-70ad-b0a0-ae35207cf7e2', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"person":[null,"01a2d5c3-9d00-75f0-9d18-bf031d90fb9f"],"role":[null,"drummer"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"from":[null,"2026-01-01T00:00:00.000Z"],"dayRate":[null,380]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-7809a3fb519f', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'assignments', '01a2d5c3-9d2b-70ad-b0a0-b23df6938614', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"person":[null,"01a2d5c3-9d00-75f0-9d18-b5a4895ae726"],"role":[null,"drummer"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"from":[null,"2025-01-01T00:00:00.000Z"],"until":[null,"2025-06-01T00:00:00.000Z"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-7d7b47e684d1', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'overrides', '01a2d5c3-9d31-7677-abb2-23162ddd7699', '01a2d5c3-9d1c-75c5-b306-1b3908ab5d52', '{"project":[null,"01a2d5c3-9d1c-75c5-b306-1b3908ab5d52"],"role":[null,"drummer"],"resource":[null,"projects"],"action":[null,"view"],"field":[null,"budget"],"effect":[null,"allow"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-80c828053d90', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'bookings', '01a2d5c3-9d35-73d5-8a9a-964cc07928cc', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"key":[null,"strings"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"title":[null,"Strings"],"cost":[null,900],"status":[null,"firm"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-86bc73123854', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'bookings', '01a2d5c3-9d35-73d5-8a9a-995b4479ecf2', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"key":[null,"vocals"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"title":[null,"Vocals"],"catered":[null,false],"status":[null,"draft"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-8b51fb6b9f59', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'bookings', '01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', E'{"key":[null,"drums"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"title":[null,"Drums"],"notes":[null,"Bring the \\"big\\" snare.\\n\\tIt''s in C:\\\\kit\\n\\\\."],"hours":[null,7.25],"cost":[null,1250.1],"catered":[null,true],"startsOn":[null,"2027-01-11"],"endsOn":[null,"2027-01-12"],"doorsAt":[null,"2027-01-11T09:30:00.000Z"],"status":[null,"draft"],"rooms":[null,["live","booth"]],"contact":[null,"desk@example.test"],"desk":[null,"+1 202 555 0100"],"map":[null,"https://example.test/map?to=Studio%20B"],"engineer":[null,"01a2d5c3-9d00-75f0-9d18-c00962364c4a"],"follows":[null,["01a2d5c3-9d35-73d5-8a9a-964cc07928cc","01a2d5c3-9d35-73d5-8a9a-995b4479ecf2"]],"owner":[null,"01a2d5c3-9d00-75f0-9d18-bf031d90fb9f"],"_own_tempo":[null,118]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-8cb2de5d1d90', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'remarks', '01a2d5c3-9d4a-7605-af8a-2ee64be07569', NULL, '{"key":[null,"loud"],"text":[null,"Too loud"],"booking":[null,"01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac"],"stars":[null,2],"team":[null,"01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4"],"state":[null,"open"],"owner":[null,"01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-90e03f28b51c', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'shares', '01a2d5c3-9d53-7311-b673-ed946d4818f4', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"resource":[null,"bookings"],"row":[null,"01a2d5c3-9d35-73d5-8a9a-964cc07928cc"],"person":[null,"01a2d5c3-9d00-75f0-9d18-bf031d90fb9f"],"actions":[null,["view"]],"fields":[null,["title"]],"sharedBy":[null,"01a2d5c3-9d00-75f0-9d18-b5a4895ae726"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-97f8461fa7f4', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'shares', '01a2d5c3-9d53-7311-b673-f35ed2ab68fc', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"resource":[null,"bookings"],"row":[null,"01a2d5c3-9d35-73d5-8a9a-995b4479ecf2"],"role":[null,"accountant"],"actions":[null,["view"]],"sharedBy":[null,"01a2d5c3-9d00-75f0-9d18-b5a4895ae726"]}', NULL, NULL, NULL),
('01a2d5c3-9d71-77c9-ab1e-99803ebbda55', '2027-01-02 09:38:16.545+00', NULL, 'operator', 'create', 'shares', '01a2d5c3-9d53-7311-b673-f459947cc6f7', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"resource":[null,"bookings"],"row":[null,"01a2d5c3-9d35-73d5-8a9a-964cc07928cc"],"_group":[null,"01a2d5c3-9d06-7199-a8e5-8ce3e1161068"],"actions":[null,["view"]],"fields":[null,["status"]],"sharedBy":[null,"01a2d5c3-9d00-75f0-9d18-b5a4895ae726"]}', NULL, NULL, NULL),
('01a2d5c3-9d7a-7435-90ec-c7f999646a42', '2027-01-02 09:38:16.566+00', NULL, 'operator', 'edit', 'people', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, '{"kit":[null,"22″ kick 🥁"]}', NULL, 'ac96798a-f6fe-4c61-b078-8725001ac3df', NULL),
('01a2d5c3-9f28-73ea-9b8e-0773482c4fbd', '2027-01-02 09:38:16.999+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, 'session:sign-in', 'people', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-9f38-71bf-83d2-af95a06d28dc', '2027-01-02 09:38:17.013+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, 'create', 'api-keys', '01a2d5c3-9f2d-7597-9c10-84d4a630e884', NULL, '{"name":[null,"Kept"],"person":[null,"01a2d5c3-9d00-75f0-9d18-b5a4895ae726"],"readOnly":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-9f5a-7502-ad44-bfb22f9cf5c5', '2027-01-02 09:38:17.043+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'edit', 'settings', '01a2d5c3-9c6e-70b9-8e81-3608cbbca691', NULL, '{"name":["Stagedoor","Harbour Sound"],"timeZone":["UTC","Pacific/Auckland"],"ssoGroupRoles":[null,[{"group":"guests","role":"guest"}]],"registrationOpen":[false,true],"registrationRoles":[null,["guest"]]}', NULL, NULL, NULL),
('01a2d5c3-9f6b-778e-a768-5462c881eae4', '2027-01-02 09:38:17.06+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', 'people', '01a2d5c3-9f66-7513-a372-d321045f825b', NULL, NULL, NULL, NULL, '8ffa77a783e0228020ab8d85c7ffde6e168d624b0d792f5bbc89390920c14138'),
('01a2d5c3-9f8a-7103-84b9-46b357ec4688', '2027-01-02 09:38:17.071+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'delete', 'people', '01a2d5c3-9f66-7513-a372-d321045f825b', NULL, NULL, NULL, NULL, '957c23a7d12660ebca6c9541111ea4d2d37f541a75b22ee5642e60be2a33901b'),
('01a2d5c3-9f99-721d-8e1e-57913c8276cd', '2027-01-02 09:38:17.104+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', 'bookings', '01a2d5c3-9f90-704b-8eb2-a2d1c19ecb65', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"key":[null,"brass"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"title":[null,"Brass"],"status":[null,"draft"],"owner":[null,"01a2d5c3-9d00-75f0-9d18-b5a4895ae726"]}', NULL, NULL, NULL),
('01a2d5c3-9fa2-7216-8320-b7dc917a0ac9', '2027-01-02 09:38:17.117+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'delete', 'bookings', '01a2d5c3-9f90-704b-8eb2-a2d1c19ecb65', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"key":["brass",null],"project":["01a2d5c3-9d19-74b0-b21a-2d1f44772601",null],"title":["Brass",null],"status":["draft",null],"owner":["01a2d5c3-9d00-75f0-9d18-b5a4895ae726",null]}', NULL, NULL, NULL),
('01a2d5c3-9faa-7485-bb10-9a78c44c4114', '2027-01-02 09:38:17.127+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', '_groups', '01a2d5c3-9fa7-7525-946b-d2d12081c6a1', NULL, '{"name":[null,"Guests"],"ssoGroup":[null,"guests"]}', NULL, NULL, NULL),
('01a2d5c3-9fba-76e1-9c31-927d86e9c825', '2027-01-02 09:38:17.145+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', 'people', '01a2d5c3-9fb9-767f-be30-0fa731827ca4', NULL, '{"name":[null,"synced@example.test"],"email":[null,"synced@example.test"],"active":[null,true]}', NULL, 'f2f21813-1ba3-4620-aafe-49985487da9f', NULL),
('01a2d5c3-9fc8-76fa-a88e-f2334dfe3164', '2027-01-02 09:38:17.158+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', '_groups', '01a2d5c3-9fc7-73b8-b00a-7fcc6a243303', NULL, '{"name":[null,"Synced"]}', NULL, NULL, NULL),
('01a2d5c3-9fd2-74e8-a572-a6095e96102f', '2027-01-02 09:38:17.163+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', '_memberships', '01a2d5c3-9fcc-7005-9037-6d13a6f7a8b4', NULL, '{"group":[null,"01a2d5c3-9fc7-73b8-b00a-7fcc6a243303"],"person":[null,"01a2d5c3-9fb9-767f-be30-0fa731827ca4"],"manager":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-9fe0-716e-9705-9197aadf39d6', '2027-01-02 09:38:17.177+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', '_webhooks', '01a2d5c3-9fda-7135-b09a-12bb1bfcf2fd', NULL, '{"key":[null,"crm"],"url":[null,"https://crm.example.test/hook"],"active":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-9fe7-75f2-bd91-b30fe2d2d138', '2027-01-02 09:38:17.187+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'test', '_webhooks', '01a2d5c3-9fda-7135-b09a-12bb1bfcf2fd', NULL, '{}', NULL, NULL, NULL),
('01a2d5c3-9ffd-7668-9eb2-94d28008b948', '2027-01-02 09:38:17.199+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', 'invitations', '01a2d5c3-9fef-707c-ad57-c44740c68e0c', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"email":[null,"invited@example.test"],"roles":[null,["drummer"]],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"]}', NULL, NULL, NULL),
('01a2d5c3-a00c-7247-bbb0-0ec75a3601b9', '2027-01-02 09:38:17.216+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', '_requests', '01a2d5c3-a001-730c-9a24-e3e36121b378', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"person":[null,"01a2d5c3-9d00-75f0-9d18-b5a4895ae726"],"role":[null,"roadie"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"until":[null,"2027-02-01T11:00:00.000Z"],"reason":[null,"To sit in"],"status":[null,"pending"]}', NULL, NULL, NULL),
('01a2d5c3-a01b-7501-96c0-03077e1ad5cd', '2027-01-02 09:38:17.236+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', '_project-fields', '01a2d5c3-a010-7303-9744-295235bb2ca2', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"],"resource":[null,"bookings"],"field":[null,"_own_9c378fc34a43"],"label":[null,"Tape"],"type":[null,"text"]}', NULL, NULL, NULL),
('01a2d5c3-a025-7293-b877-9c02473b4dc9', '2027-01-02 09:38:17.248+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', '_join-links', '01a2d5c3-a020-7782-9c77-fdb9030159a4', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"role":[null,"drummer"],"project":[null,"01a2d5c3-9d19-74b0-b21a-2d1f44772601"]}', NULL, NULL, NULL),
('01a2d5c3-a02d-7305-ae6f-421f5c25b15f', '2027-01-02 09:38:17.257+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'create', '_reviews', '01a2d5c3-a029-7517-8452-05dd5bf8290f', NULL, '{"name":[null,"Spring"],"opensOn":[null,"2027-01-02"],"dueOn":[null,"2099-03-31"],"onSilence":[null,"keep"]}', NULL, NULL, NULL),
('01a2d5c3-a06d-72f4-8af5-3741cdddd0a2', '2027-01-02 09:38:17.323+00', NULL, 'registration', 'create', 'people', '01a2d5c3-a06c-7578-9d59-c24ad7ca28c7', NULL, '{"name":[null,"Newcomer"],"email":[null,"applicant@example.test"],"active":[null,false]}', NULL, '753fc497-8383-4117-ac8b-4ae83f7fc1f6', NULL),
('01a2d5c3-a072-7770-8f51-8c7e936f2401', '2027-01-02 09:38:17.325+00', NULL, 'registration', 'create', 'assignments', '01a2d5c3-a06e-7583-93fc-6b67d5127410', NULL, '{"person":[null,"01a2d5c3-a06c-7578-9d59-c24ad7ca28c7"],"role":[null,"guest"]}', NULL, NULL, NULL),
('01a2d5c3-a11c-7473-b903-dd31c8b9a400', '2027-01-02 09:38:17.498+00', NULL, 'recovery', 'reset-password', 'people', '01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', NULL, '{}', NULL, 'f35d6fb5-0669-4f1b-91cc-3396147edab6', NULL),
('01a2d5c3-a1bf-775a-894d-9ee1c9f31acd', '2027-01-02 09:38:17.663+00', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, 'session:sign-in', 'people', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a1c8-73b5-8625-d5096dd9b41f', '2027-01-02 09:38:17.672+00', NULL, 'single-sign-on', 'account:sso-linked', 'people', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, NULL, 'id.example.test', NULL, NULL),
('01a2d5c3-a1d1-72fa-a196-7df5739e9c97', '2027-01-02 09:38:17.675+00', NULL, 'single-sign-on', 'create', 'assignments', '01a2d5c3-a1cb-75cd-99de-72fc8b2741ca', NULL, '{"person":[null,"01a2d5c3-9d00-75f0-9d18-bf031d90fb9f"],"role":[null,"guest"],"from":[null,"2027-01-02T09:38:17.668Z"]}', NULL, NULL, NULL),
('01a2d5c3-a1d9-73d5-8185-eeaa3689f815', '2027-01-02 09:38:17.683+00', NULL, 'single-sign-on', 'create', '_memberships', '01a2d5c3-a1d3-76bb-ba24-4b522937f138', NULL, '{"group":[null,"01a2d5c3-9fa7-7525-946b-d2d12081c6a1"],"person":[null,"01a2d5c3-9d00-75f0-9d18-bf031d90fb9f"],"from":[null,"2027-01-02T09:38:17.668Z"],"manager":[null,false]}', NULL, NULL, NULL),
('01a2d5c3-a1dd-7444-80e9-1aa0016dbeb3', '2027-01-02 09:38:17.693+00', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, 'session:sign-in', 'people', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a326-7724-a3c8-35f80279ab0f', '2027-01-02 09:38:18.019+00', NULL, 'visitor', 'refused:sign-in', 'people', NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a3d8-72cf-814c-39d22f337d6d', '2027-01-02 09:38:18.2+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, 'account:two-step-on', 'people', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a480-7183-905b-cbd6841ef580', '2027-01-02 09:38:18.367+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, 'account:passkey-added', 'people', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a4b7-71f6-a1e8-18fa86279fd0', '2027-01-02 09:38:18.416+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'edit', 'bookings', '01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"contract":[null,{"id":"7c18d563-75a9-4934-ae78-e220d4b2a7fd","name":"contract.bin","size":256,"type":"application/octet-stream"}]}', NULL, NULL, NULL),
('01a2d5c3-a4ca-72a2-b292-ea2c0c83049f', '2027-01-02 09:38:18.437+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'key:01a2d5c3-9f2d-7597-9c10-84d4a630e884:Kept', 'edit', 'bookings', '01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '{"plan":[null,{"id":"c2477d54-d087-4033-bd9d-aabef178a506","name":"plan.png","size":171,"type":"image/png"}]}', NULL, NULL, NULL);

insert into audit_head (id, "position", hash) overriding system value values
('1', '73', '55c6129b23f88e45ac84db5c8ea4a9c4d8654ab605c008a183671e0bf17dd964');

insert into audit_links (id, entries, digests, digest, "position", hash) overriding system value values
('01a2d5c3-9ced-727b-8c22-6a3a72fb118b', '{01a2d5c3-9cec-711f-bdd4-7af23c82ba6f,01a2d5c3-9cec-711f-bdd4-7e27e3a049c4,01a2d5c3-9cec-711f-bdd4-80bb0547b973,01a2d5c3-9cec-711f-bdd4-8759adf849b1,01a2d5c3-9cec-711f-bdd4-8b8fbe1b35a7,01a2d5c3-9cec-711f-bdd4-8f7cd74c9a17,01a2d5c3-9ced-727b-8c22-4f00b49578d0,01a2d5c3-9ced-727b-8c22-50fd3281bec0,01a2d5c3-9ced-727b-8c22-558e853505d5,01a2d5c3-9ced-727b-8c22-58fe8718502d,01a2d5c3-9ced-727b-8c22-5e1d170d136d,01a2d5c3-9ced-727b-8c22-621a28beea9f,01a2d5c3-9ced-727b-8c22-66c0a20a23a8}', '{f1a866506a7025b71ddcd314b81c6b5c185982a074865eddf91e0caeb57528a9,0f91c11f9dd0acf0e285292342813865928c5e7295539d0e1cb3a7ff528bdb5d,b53e9a5e89fb7e43702c4cb75518a374cb6e45f9d20e3f789107742b80a5876b,0715b64db14e13ed807a896a9e5132ed4773d449cd0db1402372f152a840ee68,b0332268fea1da2fdbd5d33862d63a10124527c98d87ee69b4174006aa52490d,c8c3514e67ad40a19b9a0e3e51e796665f97d6c7b8e7e9a92ada0f145049a1c2,7c0c6700baaabf61d2d879eb463a1d480b8557967c17aab5e64685eafc1fcf30,9df9069227fa2fae5525dc834baf36eb4b6a8f56fd0682b18ce628d2e07b20aa,ee6ab8a65a1203d1d4f098cd20145954abb1355b6bb2f37e6acf624fad4f9590,aa57e42317ad6f07fc626513e7b2abef7499f485b8bc80bda4860264ae392827,94c0e4d2df76e1432e5cbbc8e6682ab83f37023c9e47740399317f202be77772,c4d7a1ef28a153a66f6a302d08e314d1fe073ddc7380542ca5c1dd13895a681f,b9eb5382cc3e574ca545f001ca5524b29745615b9df1e076ac7bbe478b5222b5}', 'ab3a04b4839d12730e874d9fd662e87eb97cf132dcc66ca336ce3321904788f2', '13', 'c72b72d0822e232fa8cd0e1e7abe8dd8f30282976b80ab4a5b6c3a7be386e5cb'),
('01a2d5c3-9d71-77c9-ab1e-9cf43b5990a8', '{01a2d5c3-9d70-72e0-a88e-1e72f823c0f6,01a2d5c3-9d71-77c9-ab1e-3354a927c361,01a2d5c3-9d71-77c9-ab1e-3555544d54b6,01a2d5c3-9d71-77c9-ab1e-390dff4a59a2,01a2d5c3-9d71-77c9-ab1e-3c6bb96d23fa,01a2d5c3-9d71-77c9-ab1e-41e998e1b381,01a2d5c3-9d71-77c9-ab1e-474ebb195bb0,01a2d5c3-9d71-77c9-ab1e-49747e071939,01a2d5c3-9d71-77c9-ab1e-4e3895936070,01a2d5c3-9d71-77c9-ab1e-50690a59ed7b,01a2d5c3-9d71-77c9-ab1e-542dc6ae5ede,01a2d5c3-9d71-77c9-ab1e-596449b3609f,01a2d5c3-9d71-77c9-ab1e-5dd2948abf8e,01a2d5c3-9d71-77c9-ab1e-62fcfe573b59,01a2d5c3-9d71-77c9-ab1e-65a1f817ef2d,01a2d5c3-9d71-77c9-ab1e-6bbea5fb3247,01a2d5c3-9d71-77c9-ab1e-6fe4ee368e6b,01a2d5c3-9d71-77c9-ab1e-71c9fd9a422f,01a2d5c3-9d71-77c9-ab1e-77b89c05cf8d,01a2d5c3-9d71-77c9-ab1e-7809a3fb519f,01a2d5c3-9d71-77c9-ab1e-7d7b47e684d1,01a2d5c3-9d71-77c9-ab1e-80c828053d90,01a2d5c3-9d71-77c9-ab1e-86bc73123854,01a2d5c3-9d71-77c9-ab1e-8b51fb6b9f59,01a2d5c3-9d71-77c9-ab1e-8cb2de5d1d90,01a2d5c3-9d71-77c9-ab1e-90e03f28b51c,01a2d5c3-9d71-77c9-ab1e-97f8461fa7f4,01a2d5c3-9d71-77c9-ab1e-99803ebbda55}', '{f3e65b75d4ba58fea59d645acb2d790089e92fcccccd0331fe2c69f9d21499de,2ec6cac9da1d9011d87623e47cfe3c5a9b8f3a41286e37517c30e07f631e82f3,e8f26da9ee13f23e6ff12277c0f8039045f01609ecadb2501ba3fb441bc400ad,cb6e1b4f37a5b1eeb5aa466fdd5f3a2d349ea09b8f7a130309ab00d38e33203c,42ba66265f2aa1a659e249337718baf517e68b1d7eca2986a461929a8faef464,ee78beddd0a805263b99d1a77d5708fd5fe53dcc8a8c96a4df4b22faa810a55d,7bddfd9d451df7dea35e94c83c650bedecf59536c462d58efef74985524f5d86,7134d92a88482d23087b5fc116e2bcfae2b2352174eb3ab151a4f5976593f758,d28eec0b3a63f4110053d445fbb5e0b256ef42802a36f5e57562d49de4e4ab07,e58d66eadd28b135ef9b1e34cd693169dd9d2132935e67dd6fec309198da70cc,3d37d57006aab0e920bb5fb7a1922ab557b1b0a52d0003124c4247f00fe1c74f,39cb702a45c2a742b231227cd3ecc414bde94b680e0123a20a3cefee543a3004,0a0b7f25b955ff04d406a4689acbb44694f2eddc82ad5f55f51568a822fd92e5,fda22a8ff439f6317071119b5a8b3156c601513dc7c5ad2f6b1d24334940f0ca,1c83194111aebb5a56ace30cfb4299e70b3a51b5a4c1248fe4f420d65435025e,f76de72807824791e1946ac7a93a087c9090ad7e0a8f3dc2496370f973478380,b0f223a57af04c58bdc7d6e2421c4ad7f368607f064168ebe1c254ca787526d2,2c9d3c00300e268f0acd74711c6743072597720f090810bbb3de4985157b9824,5ffe2e398838c41add263b18a00184493a3530650125006ca3748159cf4328b9,3dd1c90de13362a3e195e2f2602f595801930f5cc9535865be6b028f6a6cfe58,4dedcd8bd661f045e4cbe2662bc6ae0310f84e0bce07574a47c92233815d2f86,d5ea46a35c350e5be24612935df57e1ea0560bfafc9b3c8860dbc8c522a78942,04e7559584cfeb6eb6127a3be44faca32b1c95aa50ea0692c4fb03470d82eb58,ebf2ede229ee2063730b6b1743a24b750cb4804b42f50ed27ae6db22cef393af,9d94a8c965415cdab97e1a4e80d651ed252159298b9743ba97978b74db523033,45385ff230a70847d09f4bc794cb0aa215396eb276dcf8056d080ba5e46e2a7e,58ce123b402a5a0d1c2037fa165d0c02e9a71a1ada87ada98c0e49eab1a5cbee,0835704fe2bfcfc39ee106bd5909a7a5b10d5741725fc26ea43f0171d6b2ab26}', '55d5d7c4b89234b315e5c12b782f2026c4422b10752b3f1a75fbe9cace34a7d4', '41', '7de8b2c0aed87d9d282d17f2f2f99c7308a6cb7d90fe4b73256f49454d83a088'),
('01a2d5c3-9d7a-7435-90ec-cbe1e9588ebd', '{01a2d5c3-9d7a-7435-90ec-c7f999646a42}', '{b037e499286807e4d349504c393e4570cbdca27c9cbd8878b0aa4115eab1adbb}', 'ef13ec0e4fd93abcb7f5e2fbd57dbb2d8c2b955dba8794450f7adc8eec93ec74', '42', '4ddf48877fdb7b793394e4669e7c0a08407c0bdbe4ea828e570fecc5bbea5b42'),
('01a2d5c3-9f28-73ea-9b8e-0b6a67d8e61e', '{01a2d5c3-9f28-73ea-9b8e-0773482c4fbd}', '{3013e04978109588c8fd53b249156722b7e81d4e63ba478fd5b3e5650237ed95}', '04ae14d551108bfe7db01bdf88cc18c2f77fefe90211d70dedea47e869f547c0', '43', '93caff4109c5b85ac70d7871d6584c00423a40c64dee7ecb76f59679593932f0'),
('01a2d5c3-9f38-71bf-83d2-b2984cdbf753', '{01a2d5c3-9f38-71bf-83d2-af95a06d28dc}', '{191ee9563c53b9527de94d8cd2c2a58bfd80a3cb36352536d5be3852e16878a1}', 'c5d87d3a2c6f81e1687b264f8080278809e2b58ddf8fd8760e494cc47137585c', '44', 'b353ec17c2fb154f5b5436b5b1673abbe94a82ee758456e83dcd12d561632480'),
('01a2d5c3-9f5a-7502-ad44-c2808c3b5c46', '{01a2d5c3-9f5a-7502-ad44-bfb22f9cf5c5}', '{a1ae27ec7a7b0cb813834fcb0887aeffaaaa31e8b73312d1bb2c6301594dda7e}', 'ca20d7aa19941d7c4bef04e82295a1ea70a34a47ea2c9c9aff8b3b056ca38b73', '45', 'a4d18d9919380d18ec9e3e4d493b0ccd0b38e7295820ecc1bcdcb8db93d9a25d'),
('01a2d5c3-9f6b-778e-a768-5b6f31960abd', '{01a2d5c3-9f6b-778e-a768-5462c881eae4}', '{578bdf9cfd07d518571477944ba922c022fb80249e181c534792c8c58b462db7}', 'c54add0f1c67101b86570be5c4fe0b9ed449865c4cb234350330fea0401efaa7', '46', '2655b1484dea0d6dcc05ffe5a444a460cc37454e5f43d09767373714a01405ed'),
('01a2d5c3-9f8b-747d-9c15-dc9d95182e7a', '{01a2d5c3-9f8a-7103-84b9-46b357ec4688}', '{60078b661d39df6ce8881f248ba4467f6bec25ade150987c018f126858ed76da}', 'c9c0767e4d5b67d87afb12eb1816ab338a5056645aa661b0340c478b274d2c68', '47', '10631a83f3c7a03c3e9382f41381b21b2cdb534f8beccb0824f99a1949409994'),
('01a2d5c3-9f99-721d-8e1e-58274ef3c640', '{01a2d5c3-9f99-721d-8e1e-57913c8276cd}', '{a06076d4e59747d74ba3ca0d779241f39fd551a663f0f32f9df632e218ba4a21}', '9cfb2d91c00a9afa58aadac0077abd8787aa7553eade315614a187f493def899', '48', '6293e34cf18b24cacd873abc0fb8275f7c42c45a7d8468e3137b5d5e73e36608'),
('01a2d5c3-9fa2-7216-8320-b92999ce14e9', '{01a2d5c3-9fa2-7216-8320-b7dc917a0ac9}', '{832e470aa4d8fe8e2573fb5b9f2735b25efe06e6c22f5c910e8edaa6f297a888}', '6d773a59eb7e7a1e8ce3d46e2ca190babd2326e4d051f3f2fad74eed11e99360', '49', '69fcab007a72ac4759ed2f41675ecf255fa7c951bd1c352cb18c3baddada8759'),
('01a2d5c3-9faa-7485-bb10-9dc5354a450b', '{01a2d5c3-9faa-7485-bb10-9a78c44c4114}', '{e35339d8f2051f1600d697e33a7d0feb649c35595fa126b4ec00d151a4f1b828}', 'a7664475e7ae434f068a22b818d913119bcb5a4a58164593a99fc8d44765bd6a', '50', '57b9068615d5bd842ca8de329c1841c2ead5a7ed5b0d8940236654c156d593ef'),
('01a2d5c3-9fba-76e1-9c31-976f587fa3ab', '{01a2d5c3-9fba-76e1-9c31-927d86e9c825}', '{63b64ada661132064905216a3fbd7c16628ac69eb0dc4d1fb226cdf5a7cf9554}', '3d790169fe04b0b7185454e40c29c965f5d3346cc3d9c94ba9f13473d568d938', '51', '4235de60dcf4c6ebfff98b3dc5dec59edb5f85dec7903b520c0675e256a99a26'),
('01a2d5c3-9fc8-76fa-a88e-f635f1083f84', '{01a2d5c3-9fc8-76fa-a88e-f2334dfe3164}', '{116b8a223285a312fedf6d366ccf77f9756b510371b1f936dd29bc4bfcbf4bc3}', '9739319cf2bb832d4bdb978c647bc972485e8a987ca412c1586e12defa757476', '52', '880db104208e0e72c053ff5e58dc5fee885833074f57c5867cde2f10b9f83f82'),
('01a2d5c3-9fd2-74e8-a572-a997216e2a85', '{01a2d5c3-9fd2-74e8-a572-a6095e96102f}', '{0bd4decae233174ffe91ee616168836b22354c712d17b19a6c1b3561c18f7c37}', '8a7294c703091a82e6e2d12363548b090429d0c4764194fae539a73d51ff6265', '53', '6441c3b5370a4c645d55dda142f5622d963a3724eee2a8fb1c11007e961dda28'),
('01a2d5c3-9fe0-716e-9705-97240f11790f', '{01a2d5c3-9fe0-716e-9705-9197aadf39d6}', '{f2b2fabf69626fc36476311027d3a78dbb034c973ddbc74ea9d95149cca3e0de}', 'd4d80c50e10117a7136f65b011895058ff8b777b4e9ebfce64ea2a7e7101c6ac', '54', '6c360afaee90377128ced90b9cc2f574277d21126cb48f90d5f4128f343f7091'),
('01a2d5c3-9fe7-75f2-bd91-b6fc9b2723e1', '{01a2d5c3-9fe7-75f2-bd91-b30fe2d2d138}', '{885d8494b0418d5924083b1eae391c49575d01ce189afb4fdd8c48f6d4e4eff2}', '0e4794602622f3abb0bdf9a444648ae8139b9d85d6bda5c6aea72e804e47b18d', '55', '2e7aee81a5e68f2fa531f30b72572a55dd1973c97600af1a6db2451153c5b5b0'),
('01a2d5c3-9ffd-7668-9eb2-98659be4567a', '{01a2d5c3-9ffd-7668-9eb2-94d28008b948}', '{fb053a4d6653d7d0595ea470bcaac1050024c73df6eba73c429e37c6de3a3fad}', '88d83c42ac48b0411b9f6ca198f76bdbf73ade9e5d70cda1fd8b15930038973f', '56', 'b3b7612390be85e455b8112f4aeeb1a5992f2c47e32b15ab719efa2406e30aa4'),
('01a2d5c3-a00d-735c-a8b8-6883c9094d5e', '{01a2d5c3-a00c-7247-bbb0-0ec75a3601b9}', '{e4e3b35be4c704894ad445d2dea208d4ff43e036ca9309fef73acf8c8e9a1fc9}', '6e678c0230ef8e65aae5325375b4f042787f20adf8f224c3158beb69666f9dfd', '57', 'f1ce15afbc6adc71cb6c571b355c27196ed95ff975fbf4001c2c33281ec787b3'),
('01a2d5c3-a01b-7501-96c0-06b2280acdd5', '{01a2d5c3-a01b-7501-96c0-03077e1ad5cd}', '{3f7822732c6bc4b4f0aaf7b4af6c392e817c392c853ee6e1ea54b72daddcea47}', '6762ad0d6f39d684dda990841ecbda339ef73700d35dfaa0e9dc006ed648c930', '58', '8462eba3a3911cf317a9bef40a39593df75012c659eb284e5ff079a91feb54ee'),
('01a2d5c3-a025-7293-b877-a1666e77170e', '{01a2d5c3-a025-7293-b877-9c02473b4dc9}', '{88fd5e7dab9d3b40fc93a3e75ccd5282e62d9f64c44e8313e9cc0a386db34667}', 'c1b73d6403c14a6929e4efc7ac49d1ab239b0016d3ecbe15e46bcc23e2a73c1b', '59', 'b56875ffaefbd26ea890c5da1878b20b5f373ce0d55babab5239a1f44c2c05cd'),
('01a2d5c3-a02d-7305-ae6f-473be98c1cec', '{01a2d5c3-a02d-7305-ae6f-421f5c25b15f}', '{2aae538b79051b1925da78945712cac356a1ca2a246352cd0d3d23befd9a9a4c}', '211fc0261fa459dd5a2e5c07d15385ef9fd7f2ec207a6c3d93b72dfae6f1fde2', '60', '91c2fb96b96ac9c336eaddd133debd3ca926ea3d33b27fd0083a6ca9b3fadfbf'),
('01a2d5c3-a06d-72f4-8af5-3aa0deb467c3', '{01a2d5c3-a06d-72f4-8af5-3741cdddd0a2}', '{bcaae50061f4f16cc37bc099c8276c0ea718bcfe17737fc89ec3c356f5d3e4b9}', '166744670e5e65eed64f0c6006f5649f76480508dfa505ef0fd5fbc226dd430d', '61', '2f071af899b5c4552cae4609ae94ced3a2ab7c73c975626a7dc8aa43f580bffe'),
('01a2d5c3-a072-7770-8f51-93231791997d', '{01a2d5c3-a072-7770-8f51-8c7e936f2401}', '{b381e274194f8e96adbe1f65ab2485b9660d1824541922b829be2b3f3676c44d}', '1f832294ac113105044d320faf13c688e9dd8d71873689b9afb21f2d733c7207', '62', '331b4e0fdfa421ef10dd4e65c008f192dc2e3c2733b945afd7d8ce157e7317a1'),
('01a2d5c3-a11c-7473-b903-e36b574a2c37', '{01a2d5c3-a11c-7473-b903-dd31c8b9a400}', '{a2603f08f73869eac72fa433479c761b9df0f4ef64fbfeb8587368dbadce4826}', '94e46c26efff93afb2ad84567bb2338481f1576de4d5b7f2cd846155910852bf', '63', 'ebe189399ae7783af9ba904b0f546d65df1e45661d8643fe5504ab431578fd0f'),
('01a2d5c3-a1bf-775a-894d-a0f5c4180b44', '{01a2d5c3-a1bf-775a-894d-9ee1c9f31acd}', '{acbda5a34fdaa5270abe4f27b4998eb3308dbbbcc636df3224456af0b79d7453}', '24ba1ba3603965b75321df3f7bd4cf278da468bd09f8d3e166e3869bbbf92aac', '64', 'aefcb5c12a6e7fa5a2c66a6702d80be13f62c07cf117e793297c893d231a1075'),
('01a2d5c3-a1c8-73b5-8625-da7c37c1baca', '{01a2d5c3-a1c8-73b5-8625-d5096dd9b41f}', '{dfc5b05223e6363585c3812f7dafbd8a228bcd5927f50c891c0cf374e1bfef0f}', 'b2f4b376adb62dfc0d3595f4a91dcd031dd9ab2c823f6f3d17adbfa4b2672fb3', '65', '8f525b12cb8b8f2c72ce0bb951c35011e8e835ba917537bec32a489a4111f79f'),
('01a2d5c3-a1d1-72fa-a196-8268ad6574d3', '{01a2d5c3-a1d1-72fa-a196-7df5739e9c97}', '{1016e295160435dee7efe068772df18dac685c9d8e7e18e74b743de18e393f86}', '8fbf150d2b4e014c763d1412dd928e6562ed507af935d4541e44a70366fa3038', '66', 'd94913edb9d050e5b62da330ddfc99fcd6f17e2bf48b57785a46b0a36fe3c7ee'),
('01a2d5c3-a1d9-73d5-8185-f360b68b330f', '{01a2d5c3-a1d9-73d5-8185-eeaa3689f815}', '{5c3b9caf70480a80be4615328f5f087b9f88ecb4ca1441ec32438f94dc18b7a2}', '952df73cdf37e0c48da69f82afb01835f73e014d96e4cea7a43fcea338a3595d', '67', 'cf412831917798eeb2113c6f416524f449d2836ebd76102b5a1fa2bad1e64859'),
('01a2d5c3-a1de-7436-ac50-78db44f42c65', '{01a2d5c3-a1dd-7444-80e9-1aa0016dbeb3}', '{4859b070818267392ae7a79319a8b58feb48e865937c680b8a2f94ff347dbe58}', '1fd448979fa730efb40e5e2ec50a594b987a75bfdd3821e4ed4a008630526da5', '68', '1956964c49caec6f3319fce3bcf96f4bdb5c6e8b6f6c50b99fcce3aad8004543'),
('01a2d5c3-a326-7724-a3c8-3822781f010a', '{01a2d5c3-a326-7724-a3c8-35f80279ab0f}', '{07957e6f82217b0b707ae828d8caa1a0ee91f662fdbbc0630db3dd4eb0e6cc5c}', '7f79667e377296eec31bc12801c1b73448aad4fa7fac30b8b6d621fe1c3be6a2', '69', 'e4baa4fd2be5b5d50bddc2206819734066b2b328765a39b731bb52645d1451eb'),
('01a2d5c3-a3d8-72cf-814c-3fbac11f59f2', '{01a2d5c3-a3d8-72cf-814c-39d22f337d6d}', '{ea102bed6bae664a37320a492899246c47e4075f1681fbcfeddfc47d3f403448}', '10b6c879acd7786baf9026e5f56f735ff7925ea1017dc5555b043e0f1b04122f', '70', '1492039c2fa9322813ff105cd1c2381c77b76d26cc7910c33b21676a25163559'),
('01a2d5c3-a480-7183-905b-cea66e871663', '{01a2d5c3-a480-7183-905b-cbd6841ef580}', '{4d297c4d6dc32e9e0de31aafb5c560c5bb8eb0055f047f36bbdc70331ae28a83}', 'c80a1895c543524ee38f79b2c1dffe9045c4b16d27c4d466d02835edec88ba3c', '71', 'e9fc1fe0a865e5ea0e7577a35f7f8e035cc77b746ed7c0f61e11eb2b5f66ef33'),
('01a2d5c3-a4b7-71f6-a1e8-1d985f44ee04', '{01a2d5c3-a4b7-71f6-a1e8-18fa86279fd0}', '{7dcb91243805965bd33ae6c8cee03d3aba69db4ed68d54b8dd22c82d52563987}', '58aa7dd4602e34100edf9119977d6e9df550b2042aa0f5f0bee014b621abaec3', '72', '9828e4cf79e8bd75752b4a4f4d284a97ea43351c7b3421330eb50e0c4ad2361d'),
('01a2d5c3-a4ca-72a2-b292-ee0eee8e645a', '{01a2d5c3-a4ca-72a2-b292-ea2c0c83049f}', '{8992767e8be0f59a3d325033c8d41ede2d147df850538b69688a35052c0b038d}', '180ccde46b84a75cc8fdcb888f6efcea9a077ce7802037be4ba4735af962e7cf', '73', '55c6129b23f88e45ac84db5c8ea4a9c4d8654ab605c008a183671e0bf17dd964');

insert into deleted_rows (id, resource, stored, went_with) overriding system value values
('01a2d5c3-9f66-7513-a372-d321045f825b', 'people', '{"id" : "01a2d5c3-9f66-7513-a372-d321045f825b", "added" : {}}', NULL),
('01a2d5c3-9f90-704b-8eb2-a2d1c19ecb65', 'bookings', '{"id":"01a2d5c3-9f90-704b-8eb2-a2d1c19ecb65","key":"brass","version":1,"created_at":"2027-01-02T09:38:17.104+00:00","created_by":"01a2d5c3-9d00-75f0-9d18-b5a4895ae726","updated_at":"2027-01-02T09:38:17.104+00:00","record_type":"bookings","project":"01a2d5c3-9d19-74b0-b21a-2d1f44772601","owner":"01a2d5c3-9d00-75f0-9d18-b5a4895ae726","added":{"title": "Brass", "status": "draft"}}', NULL);

insert into email_changes (person, email, token_hash, expires_at) overriding system value values
('01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', 'moved@example.test', '7344a9715bc4cba90166bd5fdb1cac1d90f74da8dc963879d5055f9a705eb7fc', '2027-01-02 10:38:17.867+00');

insert into file_parts (file, start, content) overriding system value values
('7c18d563-75a9-4934-ae78-e220d4b2a7fd', '0', E'\\x000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f404142434445464748494a4b4c4d4e4f505152535455565758595a5b5c5d5e5f606162636465666768696a6b6c6d6e6f707172737475767778797a7b7c7d7e7f808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9fa0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebfc0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedfe0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff'),
('c2477d54-d087-4033-bd9d-aabef178a506', '0', E'\\x89504e470d0a1a0a0000000d494844520000003c0000002808020000002dd90ea80000000970485973000003e8000003e801b57b526b0000005d494441545885edd9b10d00200c03c1df7f6933452a4ea28e500489fd6e7574ce0aefaeb04ba7d3f33cf211333d664e67b9648d477b8c608a348d9e1ee712bb15631b373e0821b0268469585e0064506ff8f440f5c417c95cf651baf500c7f457281242590d0000000049454e44ae426082');

insert into files (id, resource, field, "row", uploader, expires_at, name, size, type, thumbnail) overriding system value values
('7c18d563-75a9-4934-ae78-e220d4b2a7fd', 'bookings', 'contract', '01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac', NULL, NULL, 'contract.bin', '256', 'application/octet-stream', NULL),
('c2477d54-d087-4033-bd9d-aabef178a506', 'bookings', 'plan', '01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac', NULL, NULL, 'plan.png', '171', 'image/png', E'\\x52494646840000005745425056503820780000009006009d012a3c0028003e6d349547242322212aa800800d896300d0c9003f0034c07e005180fc00ad00fe019401fa0004915576a63a3d4b270b253e0000fef09b416985247b5d791dbf203fe407ffc7ce6b689a68d10db99573a1919a2b43555d4bcbaea57a45b0f4d0e81e8f4ff5a967f1901f6c940000');

insert into group_paths (inner_group, outer_group, path, "from", until) overriding system value values
('01a2d5c3-9d06-7199-a8e5-8ce3e1161068', '01a2d5c3-9d06-7199-a8e5-8ce3e1161068', '{01a2d5c3-9d06-7199-a8e5-8ce3e1161068}', NULL, NULL),
('01a2d5c3-9d06-7199-a8e5-8ce3e1161068', '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', '{01a2d5c3-9d06-7199-a8e5-8ce3e1161068,01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4}', NULL, NULL),
('01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', '{01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4}', NULL, NULL),
('01a2d5c3-9fa7-7525-946b-d2d12081c6a1', '01a2d5c3-9fa7-7525-946b-d2d12081c6a1', '{01a2d5c3-9fa7-7525-946b-d2d12081c6a1}', NULL, NULL),
('01a2d5c3-9fc7-73b8-b00a-7fcc6a243303', '01a2d5c3-9fc7-73b8-b00a-7fcc6a243303', '{01a2d5c3-9fc7-73b8-b00a-7fcc6a243303}', NULL, NULL);

insert into groups (id, key, version, created_at, created_by, updated_at, name, description, source, sso_group) overriding system value values
('01a2d5c3-9d06-7199-a8e5-8ce3e1161068', 'runners', '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'Runners', NULL, 'manual', NULL),
('01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', 'road', '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'Road crew', 'Loads the van.', 'manual', NULL),
('01a2d5c3-9fa7-7525-946b-d2d12081c6a1', NULL, '1', '2027-01-02 09:38:17.127+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.127+00', 'Guests', NULL, 'manual', 'guests'),
('01a2d5c3-9fc7-73b8-b00a-7fcc6a243303', NULL, '1', '2027-01-02 09:38:17.158+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.158+00', 'Synced', NULL, 'scim', NULL);

insert into holder_stamps (holder, stamp) overriding system value values
('01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '70d3486e-7e77-4eb2-8736-75e14e38c56d'),
('01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', 'a21704a5-dfac-495b-871f-435367b3a34d'),
('01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', '2415a456-a85e-4cd8-8013-9fdcffe3ff21'),
('01a2d5c3-9d00-75f0-9d18-c00962364c4a', '1e21e777-ab80-4838-b25c-67514aadea02'),
('01a2d5c3-9d00-75f0-9d18-cbf965589c45', '1d2c3ccc-7f13-40b1-b08c-ca99d322ee04'),
('01a2d5c3-9fb9-767f-be30-0fa731827ca4', '044ee2f7-cd11-4e9a-8eab-c172c192cc9f'),
('01a2d5c3-a06c-7578-9d59-c24ad7ca28c7', '736e0c0e-5365-4d74-a5fe-ed4cadf53665'),
('accountant', 'b7adbdf8-69ba-4f93-80aa-9a36d9f49759');

insert into idempotency_keys (hash, sealed, expires_at) overriding system value values
('b03a03d92809dfae4b19a7c70766b0149526c595b9271796f3d99965d001b6d2', '5XZrkMQKEFgd09cE.NXuJsMxY_bnugpGJ01gfs1atm45_ySi_exXI16Oo8rqDXwmFLrocL1rqkUZ58D9uMN8Tx6Zv9iorvjWSyXNEdz6R2Sn8PVm4B1P72LQcTfWw7wLJxi4SQ-t3eyKEVyibRlZHraT_CoVmNnUrZHp_gFX3oKqTAXqsvqlxCJiTxd45j_AUVsn-O6vg-GeDs2ig7WKK7BaIFAY1l6hIswF6tIUrXGSqunrV-7V6kzACGR8FfmZjEtZQ4vUQTWVTI053x6v2zPkCNdYFrbYNuXiI-082OAPgKGBWUgjw3PLnfdwIrw-VFYQaqv2GLEJyT5eJSAF_fR73x8MXICnkokf6pcf48Z1SnFpTUh4dlWK40cdmprXY-CmF1ahnpU9EmlzvteHsZJjObF8kDmi-FKp_H9mLATRV2N_oY9ncAuWkV-ibtR5mffsu4vo7luJa76ASUMFe4F3gBuDjctscsyAjGQPBO9tc2Kaldtg3OqR_simQeC18EH_2mY0yXqZ0S5QgrlwnXhKGaMS9PmHlh-jRbCP-g5Cg5MIGIQ3aKLf2MwUuKvWJGjVAmmNl9o_tfrI.pxAWDtBk-b5wF_vFViOeGQ', '2027-01-03 09:38:17.124+00');

insert into import_jobs (id, person, resource, project, file_name, file, outline, state, version, choices, terms, progress, summary, refused, added, failure, created_at, expires_at) overriding system value values
('01a2d5c3-a4a7-708a-a3ff-f7e908183cd1', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'bookings', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', 'bookings.csv', E'\\x7469746c652c686f7572730a43686f69722c330a', '{"sheets":[{"name":"","headerLine":1,"rows":1,"columns":[{"name":"title","samples":["Choir"],"isSpacer":false},{"name":"hours","samples":["3"],"isSpacer":false}],"matches":["title","hours"]}],"likeliest":0}', 'uploaded', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2027-01-02 09:38:18.407+00', '2027-01-03 09:38:18.407+00');

insert into invitation_links (invitation, token_hash, made_by) overriding system value values
('01a2d5c3-9fef-707c-ad57-c44740c68e0c', '1fe1029dfe605cc4bcc39b57690415826984e9ab76826c2c7d8ee15aa52e3a51', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726');

insert into invitations (id, key, version, created_at, created_by, updated_at, email, roles, project, "from", until, details, expires_at) overriding system value values
('01a2d5c3-9fef-707c-ad57-c44740c68e0c', NULL, '1', '2027-01-02 09:38:17.199+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.199+00', 'invited@example.test', '["drummer"]', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, NULL, NULL, '2027-01-09 09:38:17.199+00');

insert into jobs (id, kind, payload, reference, attempts, due_at, expires_at, last_error, failed_at) overriding system value values
('01a2d5c3-9fe6-768e-8f07-310bbc8db0bb', 'webhook delivery', '{"delivery":"01a2d5c3-9fe5-758f-9ec3-f51b31a886d7"}', NULL, '0', '2027-01-02 09:38:17.19+00', '2027-01-05 09:38:17.19+00', NULL, NULL),
('01a2d5c3-9ffb-75dc-b00e-45193618e79d', 'mail', '{"to":"invited@example.test","subject":"You are invited to Harbour Sound","paragraphs":["Ada Okafor invites you to join Night Drive as Drummer."],"footnote":"The link works once, for 7 days. If you do not know the sender, ignore it.","linkLabel":"Accept the invitation","sealedPath":"CAGvmxXtCelJ6Qu0.a6-fUnkQBo83kn2P70JQFr_egEegY-RlG54uF3rLsnpRuVusyPZBmoUWoOOAfwHNVtO2Kgt-R0ix8KP0oge5Z3WCf6E.IBOFoynOVhz6LxQRLv8ePA"}', '1fe1029dfe605cc4bcc39b57690415826984e9ab76826c2c7d8ee15aa52e3a51', '0', '2027-01-02 09:38:17.211+00', '2027-01-09 09:38:17.199+00', NULL, NULL),
('01a2d5c3-a00b-75ce-8bf5-6cef6a1f2a19', 'request', '{"request":"01a2d5c3-a001-730c-9a24-e3e36121b378"}', NULL, '0', '2027-01-02 09:38:17.227+00', '2027-01-05 09:38:17.227+00', NULL, NULL),
('01a2d5c3-a049-7572-9ed0-8b93dbcd989e', 'reviewers', '{"review":"01a2d5c3-a029-7517-8452-05dd5bf8290f","occasion":"opened"}', NULL, '0', '2027-01-02 09:38:17.289+00', '2027-01-05 09:38:17.289+00', NULL, NULL),
('01a2d5c3-a063-76eb-946a-eba5aec6aca8', 'mail', '{"to":"applicant@example.test","subject":"Confirm your e-mail","paragraphs":["Someone asked to register at Harbour Sound with this address."],"footnote":"The link works once, for 24 hours. If it was not you, ignore it: no account is made.","linkLabel":"Confirm and choose a password","sealedPath":"-g2jjFtl6QXLPGKk.Ro7xc1o008jDAC2RL10LeY7xogrG_EAmS_qJ2xEGl2qzX06iYhqVdpzONwkRI7av-ZdXoY7Y7Hc4ApN4R1a-x2Brg5AChdA.HzYsTC1bppWZx5taz5xceg"}', '58ab0ec5f7cff5d2ff39504460f09ad8e9dd68a005c802a90ea9717d40743de1', '0', '2027-01-02 09:38:17.315+00', '2027-01-03 09:38:17.314+00', NULL, NULL),
('01a2d5c3-a11e-7440-896f-1a39dc5cdfb3', 'mail', '{"to":"cleo@example.test","subject":"Choose a password","paragraphs":["Someone asked to reset your password for Harbour Sound."],"footnote":"The link works once, for 30 minutes. If you did not ask for it, ignore it: your password stays as it is.","linkLabel":"Choose a password","sealedPath":"rSD8IooXdq7zwbQw.LoyzpY_2SQjuWLBwDQgcP4xZR8pvR2gRkhQDViUlv1RFW5E_8wCs_pC_5dxaJkDcYVKt9VIEI96-BHCJk2VV.ENWHmTe6aKGrF1LWzlUSPA"}', '147ffdac42f815c2e42c4df1daa92dd8aad75a85b10e963f6a92b39e3d5d6699', '0', '2027-01-02 09:38:17.502+00', '2027-01-02 10:08:17.501+00', NULL, NULL),
('01a2d5c3-a1c8-73b5-8625-de73e6912ce3', 'mail', '{"to":"dex@example.test","subject":"Single sign-on was linked to your account","paragraphs":["Your account at id.example.test now signs you in here.","If you did not expect this, tell an administrator at once."]}', NULL, '0', '2027-01-02 09:38:17.672+00', '2027-01-05 09:38:17.672+00', NULL, NULL),
('01a2d5c3-a28c-764e-8552-693835a51fff', 'mail', '{"to":"moved@example.test","subject":"Confirm your new e-mail","paragraphs":["Confirm that you want to sign in to Harbour Sound with this address."],"footnote":"The link works once, for an hour. If you did not ask for it, ignore it.","linkLabel":"Confirm this address","sealedPath":"Fq5Q8WxXqZ84D0oK.NdkQ_AIROV4poPCHO7xJVhQ1vHJq4zwOn2PhvMsLAW7oWPpsD_KXY8I_3wOU8GdbPqlFchJt-y1WUprzatASdw.yTqk2hZwm1emuHYKlvH4eA"}', '7344a9715bc4cba90166bd5fdb1cac1d90f74da8dc963879d5055f9a705eb7fc', '0', '2027-01-02 09:38:17.868+00', '2027-01-02 10:38:17.867+00', NULL, NULL),
('01a2d5c3-a3d9-746a-8840-c71c9639d96f', 'mail', '{"to":"ada@example.test","subject":"Two-step sign-in is on","paragraphs":["An authenticator app was set up for your account. You now need a code from it to sign in.","If you did not expect this, tell an administrator at once."]}', NULL, '0', '2027-01-02 09:38:18.201+00', '2027-01-05 09:38:18.201+00', NULL, NULL),
('01a2d5c3-a480-7183-905b-d3c7b2b3c98a', 'mail', '{"to":"ada@example.test","subject":"A passkey was added","paragraphs":["The passkey “Laptop” was added to your account, and now signs you in.","If you did not expect this, tell an administrator at once."]}', NULL, '0', '2027-01-02 09:38:18.368+00', '2027-01-05 09:38:18.368+00', NULL, NULL),
('01a2d5c3-a498-709a-b41e-b3d6e0353410', 'mail', '{"to":"registered@example.test","subject":"Confirm your e-mail","paragraphs":["Someone asked to register at Harbour Sound with this address."],"footnote":"The link works once, for 24 hours. If it was not you, ignore it: no account is made.","linkLabel":"Confirm and choose a password","sealedPath":"OEawDRWWWx8hap5a.vcZCywkAhE2pJKkn4js7tdBUT15mn0Vzlmp5mXYqunRYZ7wwsHPHLPBB-nrZ8fB4WjPocvg0S7f1-DHxJf9fp1plbIAO1S0.vXIbeTVZgXo6ycBifkzNfQ"}', 'fa4fa838ffcc083b5e81725326a75e7658812165f4c8a83760841308c0c01ad3', '0', '2027-01-02 09:38:18.392+00', '2027-01-03 09:38:18.391+00', NULL, NULL);

insert into join_links (id, key, version, created_at, created_by, updated_at, project, role, token) overriding system value values
('01a2d5c3-a020-7782-9c77-fdb9030159a4', NULL, '1', '2027-01-02 09:38:17.248+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.248+00', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', 'drummer', 'fUoefTzbfs7DfgT3wsu5MTd__ExinscbC53SjKticcY');

insert into link_entries (link_index, source, anchor, listed) overriding system value values
('76389422898055', '01a2d5c3-9d4a-7605-af8a-2ee64be07569', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '01a2d5c3-9d4a-7605-af8a-2ee64be07569'),
('8508149976697', '01a2d5c3-9d4a-7605-af8a-2ee64be07569', '01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', '01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac');

insert into memberships (id, key, version, created_at, created_by, updated_at, "group", person, subgroup, "from", until, manager) overriding system value values
('01a2d5c3-9d0b-76da-8d40-eddc24344fbe', NULL, '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', '01a2d5c3-9d06-7199-a8e5-8ce3e1161068', '01a2d5c3-9d00-75f0-9d18-cbf965589c45', NULL, NULL, '2099-01-01 00:00:00+00', 'true'),
('01a2d5c3-9d0c-71e2-92ab-178fecc2b6d1', NULL, '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', NULL, '01a2d5c3-9d06-7199-a8e5-8ce3e1161068', NULL, NULL, 'false'),
('01a2d5c3-9fcc-7005-9037-6d13a6f7a8b4', NULL, '1', '2027-01-02 09:38:17.163+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.163+00', '01a2d5c3-9fc7-73b8-b00a-7fcc6a243303', '01a2d5c3-9fb9-767f-be30-0fa731827ca4', NULL, NULL, NULL, 'false'),
('01a2d5c3-a1d3-76bb-ba24-4b522937f138', NULL, '1', '2027-01-02 09:38:17.683+00', NULL, '2027-01-02 09:38:17.683+00', '01a2d5c3-9fa7-7525-946b-d2d12081c6a1', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, '2027-01-02 09:38:17.668+00', NULL, 'false');

insert into migrations ("position", hash) overriding system value values
('0', '8f598aefec3b70690ef4241559413096a27ba6043ffec7d615c6c2a4ffe744dd'),
('1', 'ba9bbb3f6a28da008b96d1e077080a04a8c7d5e2e307fb54478b84922c7af2c4');

insert into overrides (id, key, version, created_at, created_by, updated_at, project, role, resource, action, field, effect) overriding system value values
('01a2d5c3-9d31-7677-abb2-23162ddd7699', NULL, '1', '2027-01-02 09:38:16.488+00', NULL, '2027-01-02 09:38:16.488+00', '01a2d5c3-9d1c-75c5-b306-1b3908ab5d52', 'drummer', 'projects', 'view', 'budget', 'allow');

insert into passkeys (id, person, name, public_key, counter, created_at, last_used_at) overriding system value values
('jVCJTJdpCUTRW7IuF7Ux8w', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'Laptop', 'pQECAyYgASFYIIhtDF3VXTihMHGV3t-2Ha8sTQ2CFoB7iXbkgE-MZU6LIlggNJ9L8fppKeae_rc4J8UI12gIVgCKoiHtx-nYZ9xzIEs', '0', '2027-01-02 09:38:18.367+00', NULL);

insert into password_links (token_hash, created_at, expires_at, person, made_by, source) overriding system value values
('147ffdac42f815c2e42c4df1daa92dd8aad75a85b10e963f6a92b39e3d5d6699', '2027-01-02 09:38:17.501+00', '2027-01-02 10:08:17.501+00', '01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', NULL, 'forgotten');

insert into people (id, key, version, created_at, created_by, updated_at, name, email, active, privacy, added) overriding system value values
('01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'Ada Okafor', 'ada@example.test', 'true', NULL, '{}'),
('01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', 'cleo', '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'كليو مارش', 'cleo@example.test', 'true', NULL, '{}'),
('01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, '2', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.566+00', 'Dex Müller', 'dex@example.test', 'true', '{"phone":"crew"}', '{"kit": "22″ kick 🥁", "phone": "+1 202 555 0142"}'),
('01a2d5c3-9d00-75f0-9d18-c00962364c4a', NULL, '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'Olu Bankole', 'olu@example.test', 'true', NULL, '{}'),
('01a2d5c3-9d00-75f0-9d18-c5fd6df0f75f', NULL, '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'Remy O''Neill', 'remy@example.test', 'false', NULL, '{}'),
('01a2d5c3-9d00-75f0-9d18-cbf965589c45', NULL, '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'Sol Ibáñez', 'sol@example.test', 'true', NULL, '{}'),
('01a2d5c3-9fb9-767f-be30-0fa731827ca4', NULL, '1', '2027-01-02 09:38:17.145+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.145+00', 'synced@example.test', 'synced@example.test', 'true', NULL, '{}'),
('01a2d5c3-a06c-7578-9d59-c24ad7ca28c7', NULL, '1', '2027-01-02 09:38:17.323+00', NULL, '2027-01-02 09:38:17.323+00', 'Newcomer', 'applicant@example.test', 'false', NULL, '{}');

insert into project_fields (id, key, version, created_at, created_by, updated_at, project, resource, field, label, type, help, required, "default", min, max, decimals, min_length, max_length, pattern, pattern_help, currency, options) overriding system value values
('01a2d5c3-9d21-7616-b059-2688b7ac447e', NULL, '1', '2027-01-02 09:38:16.48+00', NULL, '2027-01-02 09:38:16.48+00', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', 'bookings', '_own_tempo', 'Tempo', 'number', NULL, NULL, NULL, '40', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a010-7303-9744-295235bb2ca2', NULL, '1', '2027-01-02 09:38:17.232+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.232+00', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', 'bookings', '_own_9c378fc34a43', 'Tape', 'text', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

insert into projects (id, key, version, created_at, created_by, updated_at, name, parent, archived, path, added) overriding system value values
('01a2d5c3-9d19-74b0-b21a-2d1f44772601', 'night-drive', '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'Night Drive', NULL, 'false', '{01a2d5c3-9d19-74b0-b21a-2d1f44772601}', '{"budget": 48200.5}'),
('01a2d5c3-9d1c-75c5-b306-1b3908ab5d52', 'title-track', '1', '2027-01-02 09:38:16.446+00', NULL, '2027-01-02 09:38:16.446+00', 'Title track', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', 'false', '{01a2d5c3-9d19-74b0-b21a-2d1f44772601,01a2d5c3-9d1c-75c5-b306-1b3908ab5d52}', '{"budget": 3100}');

insert into records (id, key, version, created_at, created_by, updated_at, record_type, project, owner, added) overriding system value values
('01a2d5c3-9d35-73d5-8a9a-964cc07928cc', 'strings', '1', '2027-01-02 09:38:16.5+00', NULL, '2027-01-02 09:38:16.5+00', 'bookings', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, '{"cost": 900, "title": "Strings", "status": "firm"}'),
('01a2d5c3-9d35-73d5-8a9a-995b4479ecf2', 'vocals', '1', '2027-01-02 09:38:16.5+00', NULL, '2027-01-02 09:38:16.5+00', 'bookings', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, '{"title": "Vocals", "status": "draft", "catered": false}'),
('01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac', 'drums', '3', '2027-01-02 09:38:16.5+00', NULL, '2027-01-02 09:38:18.437+00', 'bookings', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', E'{"map": "https://example.test/map?to=Studio%20B", "cost": 1250.1, "desk": "+1 202 555 0100", "plan": {"id": "c2477d54-d087-4033-bd9d-aabef178a506", "name": "plan.png", "size": 171, "type": "image/png"}, "hours": 7.25, "notes": "Bring the \\"big\\" snare.\\n\\tIt''s in C:\\\\kit\\n\\\\.", "rooms": ["live", "booth"], "title": "Drums", "endsOn": "2027-01-12", "status": "draft", "catered": true, "contact": "desk@example.test", "doorsAt": "2027-01-11T09:30:00.000Z", "follows": ["01a2d5c3-9d35-73d5-8a9a-964cc07928cc", "01a2d5c3-9d35-73d5-8a9a-995b4479ecf2"], "contract": {"id": "7c18d563-75a9-4934-ae78-e220d4b2a7fd", "name": "contract.bin", "size": 256, "type": "application/octet-stream"}, "engineer": "01a2d5c3-9d00-75f0-9d18-c00962364c4a", "startsOn": "2027-01-11", "_own_tempo": 118}'),
('01a2d5c3-9d4a-7605-af8a-2ee64be07569', 'loud', '1', '2027-01-02 09:38:16.5+00', NULL, '2027-01-02 09:38:16.5+00', 'remarks', NULL, '01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', '{"team": "01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4", "text": "Too loud", "stars": 2, "state": "open", "booking": "01a2d5c3-9d3c-76e5-a744-f367f0b9f7ac"}');

insert into registrations (token_hash, role, "values", expires_at, join_link) overriding system value values
('fa4fa838ffcc083b5e81725326a75e7658812165f4c8a83760841308c0c01ad3', 'guest', '{"name":"Newcomer","email":"registered@example.test"}', '2027-01-03 09:38:18.391+00', NULL);

insert into reminders (about, person, occasion, expires_at) overriding system value values
('00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', 'asked', '2099-03-31 00:00:00+00');

insert into requests (id, key, version, created_at, created_by, updated_at, person, name, email, role, project, project_name, until, reason, by_link, status, lapses_at, decided_by, answer, assignment) overriding system value values
('01a2d5c3-a001-730c-9a24-e3e36121b378', NULL, '1', '2027-01-02 09:38:17.216+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.216+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'Ada Okafor', 'ada@example.test', 'roadie', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', 'Night Drive', '2027-02-01 11:00:00+00', 'To sit in', 'false', 'pending', '2027-01-16 09:38:17.216+00', NULL, NULL, NULL);

insert into review_items (id, key, version, created_at, created_by, updated_at, review, resource, "row", project, person, "group", role, member_of, holder, what, until, how, given_by, given_at, last_sign_in_at, two_step, decision, decided_by, decided_at, outcome, note) overriding system value values
('01a2d5c3-a03c-71ee-aafe-862a0da0d4c6', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'assignments', '01a2d5c3-9d2a-7201-ae81-2d7079cdde6f', NULL, '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, 'administrator', NULL, 'Ada Okafor', 'Administrator', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.488+00', '2027-01-02 09:38:16.997+00', 'false', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a03c-71ee-aafe-88f4e90af445', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'assignments', '01a2d5c3-9d2a-7201-ae81-32720430760d', NULL, '01a2d5c3-9d00-75f0-9d18-bbcbdc7a2a1c', NULL, 'accountant', NULL, 'كليو مارش', 'Accountant', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.488+00', NULL, 'false', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a03c-71ee-aafe-8ebfff388ce0', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'assignments', '01a2d5c3-9d2a-7201-ae81-37c679ae3371', NULL, NULL, '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', 'guest', NULL, 'The group Road crew', 'Guest', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.488+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a03c-71ee-aafe-9092bf5efa9d', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'assignments', '01a2d5c3-9d2a-7201-ae81-39573dd35792', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', 'roadie', NULL, 'The group Road crew', 'Roadie on Night Drive', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.488+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a03c-71ee-aafe-946aee737af6', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'assignments', '01a2d5c3-9d2b-70ad-b0a0-ab364cb9264d', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '01a2d5c3-9d00-75f0-9d18-c00962364c4a', NULL, 'owner', NULL, 'Olu Bankole', 'Owner on Night Drive', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.488+00', NULL, 'false', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a03c-71ee-aafe-98026a7d9d74', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'assignments', '01a2d5c3-9d2b-70ad-b0a0-ae35207cf7e2', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, 'drummer', NULL, 'Dex Müller', 'Drummer on Night Drive', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.488+00', NULL, 'false', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a043-7168-bfc0-247fa4be2d8e', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', '_memberships', '01a2d5c3-9d0b-76da-8d40-eddc24344fbe', NULL, '01a2d5c3-9d00-75f0-9d18-cbf965589c45', NULL, NULL, '01a2d5c3-9d06-7199-a8e5-8ce3e1161068', 'Sol Ibáñez', 'Member of Runners', '2099-01-01 00:00:00+00', 'Given by the command line', NULL, '2027-01-02 09:38:16.446+00', NULL, 'false', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a043-7168-bfc0-28bccc3842bb', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', '_memberships', '01a2d5c3-9d0c-71e2-92ab-178fecc2b6d1', NULL, NULL, '01a2d5c3-9d06-7199-a8e5-8ce3e1161068', NULL, '01a2d5c3-9d07-73cc-8097-e4b3c24ce4c4', 'The group Runners', 'Member of Road crew', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.446+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a043-7168-bfc0-2dfbcd0dda68', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', '_memberships', '01a2d5c3-9fcc-7005-9037-6d13a6f7a8b4', NULL, '01a2d5c3-9fb9-767f-be30-0fa731827ca4', NULL, NULL, '01a2d5c3-9fc7-73b8-b00a-7fcc6a243303', 'synced@example.test', 'Member of Synced', NULL, 'Given with the API key “Kept”', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.163+00', NULL, 'false', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a046-7208-8608-42696f63b04c', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'shares', '01a2d5c3-9d53-7311-b673-ed946d4818f4', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, NULL, NULL, 'Dex Müller', 'Share of a studio booking on Night Drive', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.5+00', NULL, 'false', NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a047-7415-9298-68a9010f5055', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'shares', '01a2d5c3-9d53-7311-b673-f35ed2ab68fc', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, NULL, 'accountant', NULL, 'Everyone who is Accountant', 'Share of a studio booking on Night Drive', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.5+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-a047-7415-9298-6fc355fa4fa3', NULL, '1', '2027-01-02 09:38:17.266+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.266+00', '01a2d5c3-a029-7517-8452-05dd5bf8290f', 'shares', '01a2d5c3-9d53-7311-b673-f459947cc6f7', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, '01a2d5c3-9d06-7199-a8e5-8ce3e1161068', NULL, NULL, 'The group Runners', 'Share of a studio booking on Night Drive', NULL, 'Given by the command line', NULL, '2027-01-02 09:38:16.5+00', NULL, NULL, NULL, NULL, NULL, NULL, NULL);

insert into reviews (id, key, version, created_at, created_by, updated_at, name, project, roles, opens_on, due_on, on_silence, repeat_months, status, progress, closed_at) overriding system value values
('01a2d5c3-a029-7517-8452-05dd5bf8290f', NULL, '1', '2027-01-02 09:38:17.257+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.288+00', 'Spring', NULL, NULL, '2027-01-02', '2099-03-31', 'keep', NULL, 'open', NULL, NULL);

insert into roles (id, key, version, created_at, created_by, updated_at, name, description, color, scope, rank, creator, two_step, includes, allow, deny, max_holders, max_projects, excludes, requestable, max_days) overriding system value values
('01a2d5c3-9c71-72ac-a1af-b1192b5cbf58', 'everyone', '2', '2027-01-02 09:38:16.301+00', NULL, '2027-01-02 09:38:16.406+00', 'Everyone', 'Anyone on the internet, signed in or not.', NULL, 'workspace', '0', 'false', 'false', NULL, '[{"resource":"bookings","actions":["view"],"fields":["title"],"when":{"catered":{"eq":true}}}]', NULL, NULL, NULL, NULL, 'false', NULL),
('01a2d5c3-9c71-72ac-a1af-b79a7868ee2b', 'signed-in', '2', '2027-01-02 09:38:16.301+00', NULL, '2027-01-02 09:38:16.406+00', 'Signed in', 'Every person with an account.', NULL, 'workspace', '0', 'false', 'false', NULL, '[{"resource":"people","actions":["view"],"fields":["name","phone"]},{"resource":"people","actions":["view","edit"],"fields":["email"],"when":{"id":{"eq":{"ref":"actor.id"}}}},{"resource":"remarks","actions":["view"],"when":{"booking":{"can":"edit"}}},{"resource":"remarks","actions":["view","settle"],"when":{"team":{"in":{"ref":"actor._groups"}}}},{"resource":"bookings","actions":["view"],"fields":["hours"],"when":{"remarks":{"some":{"owner":{"eq":{"ref":"actor.id"}}}}}}]', '[{"resource":"bookings","actions":["confirm"],"when":{"owner":{"eq":{"ref":"actor.id"}}}}]', NULL, NULL, NULL, 'false', NULL),
('01a2d5c3-9c71-72ac-a1af-b81d8c5c409e', 'administrator', '1', '2027-01-02 09:38:16.301+00', NULL, '2027-01-02 09:38:16.301+00', 'Administrator', 'May do everything.', NULL, 'workspace', '100', 'false', 'false', NULL, NULL, NULL, NULL, NULL, NULL, 'false', NULL),
('01a2d5c3-9cd0-74e5-a9cb-7d216958e1d9', 'accountant', '1', '2027-01-02 09:38:16.397+00', NULL, '2027-01-02 09:38:16.397+00', 'Accountant', 'Approves the smaller invoices.', NULL, 'workspace', '30', 'false', 'true', NULL, '[{"resource":"invoices","actions":["approve"],"when":{"amount":{"lte":5000}}}]', NULL, NULL, NULL, '["drummer"]', 'false', NULL),
('01a2d5c3-9cd1-746b-b98e-13a75abc85b8', 'guest', '1', '2027-01-02 09:38:16.397+00', NULL, '2027-01-02 09:38:16.397+00', 'Guest', NULL, NULL, 'workspace', '0', 'false', 'false', NULL, NULL, NULL, NULL, NULL, NULL, 'false', NULL),
('01a2d5c3-9cd1-746b-b98e-155632744f64', 'owner', '1', '2027-01-02 09:38:16.397+00', NULL, '2027-01-02 09:38:16.397+00', 'Owner', NULL, NULL, 'project', '50', 'true', 'false', '["drummer"]', '[{"resource":"projects","actions":["view","edit"]}]', NULL, '1', NULL, NULL, 'false', NULL),
('01a2d5c3-9cd1-746b-b98e-19c4ff622fce', 'drummer', '1', '2027-01-02 09:38:16.397+00', NULL, '2027-01-02 09:38:16.397+00', 'Drummer', NULL, NULL, 'project', '10', 'false', 'false', NULL, '[{"resource":"projects","actions":["view"],"except":["budget"]},{"resource":"bookings","actions":["view","confirm"],"when":{"owner":{"eq":{"ref":"actor.id"}}}},{"resource":"bookings","actions":["edit"],"when":{"owner":{"eq":{"ref":"actor.id"}}},"check":{"status":{"eq":"draft"}}}]', NULL, NULL, '3', NULL, 'false', NULL),
('01a2d5c3-9cd1-746b-b98e-1ef72b7d0d4a', 'roadie', '1', '2027-01-02 09:38:16.397+00', NULL, '2027-01-02 09:38:16.397+00', 'Roadie', NULL, NULL, 'project', '5', 'false', 'false', NULL, '[{"resource":"projects","actions":["view"],"fields":["name"]},{"resource":"assignments","actions":["view"],"when":{"section":{"eq":{"ref":"assignment.section"}}}}]', NULL, NULL, NULL, NULL, 'true', '30');

insert into scim_groups ("group", attributes) overriding system value values
('01a2d5c3-9fc7-73b8-b00a-7fcc6a243303', '{"externalId": "g-1"}');

insert into scim_users (person, attributes, names) overriding system value values
('01a2d5c3-9fb9-767f-be30-0fa731827ca4', '{"userName": "synced@example.test", "externalId": "u-1"}', '{synced@example.test,u-1}');

insert into sessions (token_hash, created_at, expires_at, person, last_active_at, device, address, awaits_code, viewing_as, viewing_until, confirmed_at) overriding system value values
('2bc021e3feb9da6fbe5c4cf6ffbd90df7febdcb416cd04d81658842f5c88176e', '2027-01-02 09:38:16.997+00', '2027-01-02 10:38:16.997+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:16.997+00', NULL, 'unknown', 'false', NULL, NULL, NULL),
('4abb5edf92909df67c49ec20feba7f6e7d682428bb80b3e91e3082513f89eab0', '2027-01-02 09:38:17.662+00', '2027-01-02 10:38:17.662+00', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', '2027-01-02 09:38:17.662+00', NULL, 'unknown', 'false', NULL, NULL, NULL),
('d3a389e55f73ced586bc3a3626401d5854befaf2da2e29562c23dcb6a06967d5', '2027-01-02 09:38:17.692+00', '2027-01-02 10:38:17.692+00', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', '2027-01-02 09:38:17.692+00', NULL, 'unknown', 'false', NULL, NULL, NULL);

insert into settings (id, key, version, created_at, created_by, updated_at, name, time_zone, idle_minutes, session_minutes, sso_creates_people, sso_groups_claim, sso_group_roles, registration_open, registration_roles, registration_approval, two_step_for_administrators, sso_required, sso_domains, scim_attributes) overriding system value values
('01a2d5c3-9c6e-70b9-8e81-3608cbbca691', 'workspace', '2', '2027-01-02 09:38:16.301+00', NULL, '2027-01-02 09:38:17.037+00', 'Harbour Sound', 'Pacific/Auckland', '60', '1440', 'false', 'groups', '[{"group":"guests","role":"guest"}]', 'true', '["guest"]', 'true', 'false', NULL, NULL, NULL);

insert into setup_tokens (token_hash, created_at, expires_at) overriding system value values
('a69a3c1deb63410c1cd423482887cca38c415801dd33f985123ef42eb7f6bf26', '2027-01-02 09:38:16.318+00', '2027-01-03 09:38:16.318+00');

insert into shares (id, key, version, created_at, created_by, updated_at, resource, "row", project, person, role, actions, fields, until, shared_by, row_key, _group, passed_on_from) overriding system value values
('01a2d5c3-9d53-7311-b673-ed946d4818f4', NULL, '1', '2027-01-02 09:38:16.5+00', NULL, '2027-01-02 09:38:16.5+00', 'bookings', '01a2d5c3-9d35-73d5-8a9a-964cc07928cc', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', NULL, '["view"]', '["title"]', NULL, '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, NULL, NULL),
('01a2d5c3-9d53-7311-b673-f35ed2ab68fc', NULL, '1', '2027-01-02 09:38:16.5+00', NULL, '2027-01-02 09:38:16.5+00', 'bookings', '01a2d5c3-9d35-73d5-8a9a-995b4479ecf2', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, 'accountant', '["view"]', NULL, NULL, '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, NULL, NULL),
('01a2d5c3-9d53-7311-b673-f459947cc6f7', NULL, '1', '2027-01-02 09:38:16.5+00', NULL, '2027-01-02 09:38:16.5+00', 'bookings', '01a2d5c3-9d35-73d5-8a9a-964cc07928cc', '01a2d5c3-9d19-74b0-b21a-2d1f44772601', NULL, NULL, '["view"]', '["status"]', NULL, '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, '01a2d5c3-9d06-7199-a8e5-8ce3e1161068', NULL);

insert into sso_assignments (assignment) overriding system value values
('01a2d5c3-a1cb-75cd-99de-72fc8b2741ca');

insert into sso_links (issuer, subject, person, carried) overriding system value values
('https://id.example.test', 'dex-0001', '01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', '{"groups":["guests"]}');

insert into sso_memberships (membership) overriding system value values
('01a2d5c3-a1d3-76bb-ba24-4b522937f138');

insert into stamps (id, policy, access) overriding system value values
('1', '49fdf3fb-3d72-4bab-9879-ce17a10fc5e9', '949882ba-5f9b-4cc1-af8a-f8235b8a038c');

insert into throttles (account, address, kind, until) overriding system value values
('', 'unknown', 'mail', '2027-01-02 09:41:17.295+00'),
('', 'unknown', 'password', '2027-01-02 09:38:24.026+00'),
('01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '', 'mailed links', '2027-01-02 09:39:17.206+00'),
('01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '', 'sign-ins in 2027-01-02T09', '2027-01-02 10:00:01+00'),
('01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '80077578274777e2598e78ebf01765f0a7c433e040488ff161eea5515cc12e08', 'mailed links', '2027-01-02 09:48:17.205+00'),
('01a2d5c3-9d00-75f0-9d18-bf031d90fb9f', '', 'sign-ins in 2027-01-02T09', '2027-01-02 10:00:02+00'),
('0b8fe0c01eb20a58ff51e628c84992a4beaa8ca857ac4e17ebf9e9baef5e8e13', '', 'password', '2027-01-02 09:38:58.026+00'),
('0b8fe0c01eb20a58ff51e628c84992a4beaa8ca857ac4e17ebf9e9baef5e8e13', 'unknown', 'password', '2027-01-02 09:39:18.025+00'),
('5bb807c73b1ecd6d88dbbe1f693f4394f9d932e60042d7c6c5055380c350d3c2', '', 'mail', '2027-01-02 09:48:18.372+00'),
('6030fd2f4440eb02ac43a3d63393b23423f6120cb86ed288b1a26870c9713cca', '', 'mail', '2027-01-02 09:48:17.857+00'),
('6030fd2f4440eb02ac43a3d63393b23423f6120cb86ed288b1a26870c9713cca', 'unknown', 'familiar', '2027-04-02 09:38:17.855+00'),
('b97222ea69dadf792baa97fa768ecb840a0023714c831ab1328838cba9f7f437', 'unknown', 'familiar', '2027-04-02 09:38:16.993+00'),
('d05f3d65ef8908aeb7e9382fcef7ccaa0596dd6091f8ed4e86e85b32f7cac888', 'unknown', 'familiar', '2027-04-02 09:38:17.659+00'),
('d50e751c812f87ec6fba82622a3a0ca1d9933e964b7117d74eded276faa4b4da', '', 'mail', '2027-01-02 09:48:17.295+00'),
('eddb05b5d48dd7d9d66f5b397b63f74fb5ee492aafc4b1d5f51235b9a3c4d93e', 'unknown', 'familiar', '2027-04-02 09:38:18.36+00'),
('visitor', '', 'refusals in 2027-01-02T09', '2027-01-02 10:00:01+00');

insert into two_steps (person, sealed_secret, last_period, recovery_hashes, rescue_hash, created_at) overriding system value values
('01a2d5c3-9d00-75f0-9d18-b5a4895ae726', 'Pbg0QUmAHHUXftjT.MhjE7DITlwT2XWqDemS9xCKz33a5t2HHXpUjlq0zii0.cPauxvuG6JrWsldaNvSnkQ', '59962756', '{40cbbc796fa057be0ce1b5544806f0efa731f27adf1998d774e8bcdc4ad50ded,85ed34daab873722bdcf7441948a1956db464d218063b61db166f134704f2f79,b3ffa0005e78452af670995eac4fdf06d9450a418cb112b7f4b494f9cc88852f,2cdb7a79265e218c78c0c4b0db41b149745ea9a36d17d507ca34083ab5195bce,90aff1a3271c1730e7aa6f68f203c888a78011af0b6169ad1978cce9d8092b56,5be4ca2758e50bff3181d4a65a04b9815cf6d2d044b15749fbbcab92ae5cd871,99d9d08255be9b650676d52600f862156b111499f34160cda53b8b03ca4fb748,0c8ad1e6e633c269651255f842b8b08ddc8af03ecb43fef5e9161a4f46844166,93a140d676f437e29769a049fb8d1968e1aaed7f62e6d05b76313578c03c6151,f2aa2ff9682b3bf41226ea056de4b9a6e3dbd5e0482134f1f23d3bb2f7017ea9}', NULL, '2027-01-02 09:38:18.198+00');

insert into types (id, key, version, created_at, created_by, updated_at, label, singular, scope, external, fields, actions, without, rules, "unique", "limit", limits, effects) overriding system value values
('01a2d5c3-9c6f-7059-a447-447f133cdde0', 'people', '2', '2027-01-02 09:38:16.301+00', NULL, '2027-01-02 09:38:16.376+00', NULL, NULL, 'workspace', 'false', '{"phone":{"type":"phone","personal":true},"kit":{"type":"text","label":"Drum kit","help":"What to set up.","roles":["drummer"]}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-9c6f-7059-a447-496008140f8b', 'projects', '2', '2027-01-02 09:38:16.301+00', NULL, '2027-01-02 09:38:16.376+00', NULL, NULL, 'workspace', 'false', '{"budget":{"type":"money","min":0,"currency":"USD"},"hours":{"type":"total","from":"bookings","via":"project","sum":"hours","where":{"status":{"eq":"draft"}}}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-9c6f-7059-a447-4fe47a5ead11', 'assignments', '2', '2027-01-02 09:38:16.301+00', NULL, '2027-01-02 09:38:16.376+00', NULL, NULL, 'workspace', 'false', '{"dayRate":{"type":"money","currency":"USD"},"section":{"type":"text","minLength":2,"pattern":"[a-z]+","patternHelp":"Use small letters."}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
('01a2d5c3-9caa-7520-a63b-3c5c5e179d76', 'bookings', '1', '2027-01-02 09:38:16.36+00', NULL, '2027-01-02 09:38:16.36+00', 'Studio bookings', 'studio booking', 'project', 'false', '{"title":{"type":"text","required":true,"maxLength":80,"indexed":true},"notes":{"type":"longText"},"hours":{"type":"number","min":0,"max":24},"cost":{"type":"money","currency":"EUR"},"catered":{"type":"boolean"},"startsOn":{"type":"date"},"endsOn":{"type":"date"},"doorsAt":{"type":"dateTime"},"status":{"type":"choice","default":"draft","options":["draft",{"value":"firm","label":"Firm booking"}],"indexed":true},"rooms":{"type":"choices","options":["live","booth","control"]},"contact":{"type":"email"},"desk":{"type":"phone"},"map":{"type":"url"},"engineer":{"type":"reference","to":"people","choices":{"active":{"eq":true}}},"follows":{"type":"references","to":"bookings"},"contract":{"type":"file"},"plan":{"type":"image"},"remarks":{"type":"related","from":"remarks","via":"booking"}}', '["confirm"]', '["transfer"]', '[{"require":{"endsOn":{"gte":{"ref":"startsOn"}}},"field":"endsOn","message":"It cannot end before it starts."}]', '[["title"]]', '{"max":10,"per":["project"]}', '[{"max":1,"per":["engineer"],"during":["startsOn","endsOn"],"field":"engineer","message":"The engineer is booked."}]', NULL),
('01a2d5c3-9cac-73e0-b904-257f4308887e', 'remarks', '1', '2027-01-02 09:38:16.36+00', NULL, '2027-01-02 09:38:16.36+00', NULL, NULL, 'workspace', 'false', '{"text":{"type":"text"},"booking":{"type":"reference","required":true,"to":"bookings","onDelete":"delete"},"stars":{"type":"number","decimals":0},"team":{"type":"reference","to":"_groups"},"state":{"type":"choice","readOnly":true,"default":"open","options":["open","settled"]},"settledBy":{"type":"reference","readOnly":true,"to":"people"}}', '["settle"]', NULL, NULL, NULL, NULL, '[{"max":{"ref":"booking.hours"},"per":["booking"],"sum":"stars","field":"stars","message":"That is too many stars."}]', '{"settle":{"when":{"state":{"eq":"open"}},"set":{"state":"settled","settledBy":{"ref":"actor.id"}}}}'),
('01a2d5c3-9cac-73e0-b904-2812bcc517e6', 'invoices', '1', '2027-01-02 09:38:16.36+00', NULL, '2027-01-02 09:38:16.36+00', NULL, NULL, 'workspace', 'true', '{"amount":{"type":"money","currency":"USD"}}', '["approve"]', NULL, NULL, NULL, NULL, NULL, NULL);

insert into webhook_deliveries (id, key, version, created_at, created_by, updated_at, webhook, entry, event, status, attempts, answer, is_queued) overriding system value values
('01a2d5c3-9fe5-758f-9ec3-f51b31a886d7', NULL, '1', '2027-01-02 09:38:17.187+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.187+00', '01a2d5c3-9fda-7135-b09a-12bb1bfcf2fd', NULL, 'Test', 'waiting', '0', NULL, 'false');

insert into webhook_senders (webhook, sealed_secret, "position") overriding system value values
('01a2d5c3-9fda-7135-b09a-12bb1bfcf2fd', 'YF5JMFm6QTGNt8R6.ph7vxSre4DsKz60EmNXNWYT9U0ayBxw3qE_oWWdix0XswblEwYBy1M8I8XHPE4GvR1U.YBju4U6JZVrX9zycjjEnPg', '53');

insert into webhooks (id, key, version, created_at, created_by, updated_at, url, resources, actions, active, owner, failing_since, why_off) overriding system value values
('01a2d5c3-9fda-7135-b09a-12bb1bfcf2fd', 'crm', '1', '2027-01-02 09:38:17.177+00', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', '2027-01-02 09:38:17.177+00', 'https://crm.example.test/hook', NULL, NULL, 'false', '01a2d5c3-9d00-75f0-9d18-b5a4895ae726', NULL, NULL);

reset session_replication_role;
CREATE INDEX indexed_05ab7efa087efad0705e ON public.records USING btree ((
CASE
    WHEN (((added ->> 'booking'::text) ~~ '________-____-____-____-____________'::text) AND (translate((added ->> 'booking'::text), '0123456789abcdef'::text, ''::text) = '----'::text)) THEN ((added ->> 'booking'::text))::uuid
    ELSE NULL::uuid
END), id) WHERE (record_type = 'remarks'::text);
CREATE INDEX indexed_45467ae126b459ed2871 ON public.records USING btree (((added ->> 'engineer'::text)), ((added ->> 'endsOn'::text)) COLLATE "C") WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_5dec5af4328f0f8d4443 ON public.records USING btree ("left"((added ->> 'title'::text), 200) COLLATE natural_order, id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_5f637417edee31e8acd2 ON public.records USING btree (project, ((array_position(ARRAY['draft'::text, 'firm'::text], (added ->> 'status'::text)))::numeric), id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_6004c1fa06b18f052619 ON public.records USING btree ((
CASE
    WHEN (((added ->> 'team'::text) ~~ '________-____-____-____-____________'::text) AND (translate((added ->> 'team'::text), '0123456789abcdef'::text, ''::text) = '----'::text)) THEN ((added ->> 'team'::text))::uuid
    ELSE NULL::uuid
END), id) WHERE (record_type = 'remarks'::text);
CREATE INDEX indexed_798797eab55ce7a566ef ON public.records USING btree (((array_position(ARRAY['draft'::text, 'firm'::text], (added ->> 'status'::text)))::numeric), id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_82419100c2f817afe54f ON public.records USING btree ((
CASE
    WHEN (((added ->> 'engineer'::text) ~~ '________-____-____-____-____________'::text) AND (translate((added ->> 'engineer'::text), '0123456789abcdef'::text, ''::text) = '----'::text)) THEN ((added ->> 'engineer'::text))::uuid
    ELSE NULL::uuid
END), id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_8afcfd5b3dc031be6c2e ON public.records USING hash (NORMALIZE(regexp_replace((lower(((added ->> 'title'::text) COLLATE "und-x-icu")) COLLATE "C"), '[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]'::text, ''::text, 'g'::text), NFC)) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_996a712c583be935e67a ON public.records USING gin (lower(((added ->> 'title'::text) COLLATE "und-x-icu")) gin_trgm_ops) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_9a697f7f8ccd1d5316a1 ON public.records USING btree (((added ->> 'status'::text))) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_a8df811d8aca2a3dcb65 ON public.records USING btree (((added ->> 'booking'::text))) WHERE (record_type = 'remarks'::text);
CREATE INDEX indexed_b63312b4570fd1252a30 ON public.records USING btree ((
CASE
    WHEN (((added ->> 'settledBy'::text) ~~ '________-____-____-____-____________'::text) AND (translate((added ->> 'settledBy'::text), '0123456789abcdef'::text, ''::text) = '----'::text)) THEN ((added ->> 'settledBy'::text))::uuid
    ELSE NULL::uuid
END), id) WHERE (record_type = 'remarks'::text);
CREATE INDEX indexed_cea58fbb43878cf0ea4e ON public.records USING gin (((added -> 'follows'::text))) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_dcb564c9d2520b6f86b2 ON public.records USING btree (project, "left"((added ->> 'title'::text), 200) COLLATE natural_order, id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_e918a25efb2aba0f5c55 ON public.records USING btree (project, ((added ->> 'status'::text))) WHERE (record_type = 'bookings'::text);
CREATE STATISTICS public.indexed_171d84d49d2bb803a8aa ON (array_position(ARRAY['draft'::text, 'firm'::text], added ->> 'status'::text)::numeric) FROM records;
CREATE STATISTICS public.indexed_334e94360940da537998 ON lower((added ->> 'title'::text) COLLATE "und-x-icu") FROM records;
CREATE STATISTICS public.indexed_5d38e80a8e6edbf25753 ON (added ->> 'status'::text) FROM records;
CREATE STATISTICS public.indexed_924c5e4c9dd205ebf8a9 ON (CASE WHEN (added ->> 'team'::text) ~~ '________-____-____-____-____________'::text AND translate(added ->> 'team'::text, '0123456789abcdef'::text, ''::text) = '----'::text THEN (added ->> 'team'::text)::uuid ELSE NULL::uuid END) FROM records;
CREATE STATISTICS public.indexed_9e6eb43f303eae86082b ON (CASE WHEN (added ->> 'booking'::text) ~~ '________-____-____-____-____________'::text AND translate(added ->> 'booking'::text, '0123456789abcdef'::text, ''::text) = '----'::text THEN (added ->> 'booking'::text)::uuid ELSE NULL::uuid END) FROM records;
CREATE STATISTICS public.indexed_b3d0bddeffae1a237b96 ON ("left"(added ->> 'title'::text, 200) COLLATE natural_order) FROM records;
CREATE STATISTICS public.indexed_b772e59d42e1ac94d303 ON NORMALIZE(regexp_replace(lower((added ->> 'title'::text) COLLATE "und-x-icu") COLLATE "C", '[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]'::text, ''::text, 'g'::text), NFC) FROM records;
CREATE STATISTICS public.indexed_b9c39545362a224e7175 ON (CASE WHEN (added ->> 'engineer'::text) ~~ '________-____-____-____-____________'::text AND translate(added ->> 'engineer'::text, '0123456789abcdef'::text, ''::text) = '----'::text THEN (added ->> 'engineer'::text)::uuid ELSE NULL::uuid END) FROM records;
CREATE STATISTICS public.indexed_f9d2d6651629665a75bd ON (CASE WHEN (added ->> 'settledBy'::text) ~~ '________-____-____-____-____________'::text AND translate(added ->> 'settledBy'::text, '0123456789abcdef'::text, ''::text) = '----'::text THEN (added ->> 'settledBy'::text)::uuid ELSE NULL::uuid END) FROM records;
