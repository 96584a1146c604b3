create extension pg_trgm;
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

-- A replica checks no foreign keys, so the tables may come in any order.
set session_replication_role = replica;

insert into accounts (person, password_hash, last_sign_in_at) overriding system value values
('01a2a96e-be37-70ec-b824-c0706c1dff51', 'scrypt$32768$8$3$9p3ndNeM4iyBhfzU_-ncOg$jalx3aOGzZNhoIgo2vNxOVMxP1bbPqef7i2NS8a1oXA', '2026-12-24 19:02:20.677+00'),
('01a2a96e-be38-75a7-9824-f9db5ef187aa', 'scrypt$32768$8$3$0FlU1EE4kjElYJ8xCAAi1w$N0xpqL3ijtiY9TEpEjpDVYmmb8QaFqmzavodRotvIVY', '2026-12-24 19:02:25.166+00'),
('01a2a96e-d576-758e-944f-07ee1deaa608', 'scrypt$32768$8$3$HpYcb1UbDDrrsN7IGU_kAg$ce3nK_jAQw9APCI5flSU31l0rcQ9-CKFvqdPoDM8474', NULL);

insert into api_key_secrets (token_hash, api_key) overriding system value values
('aacfd2538c89c495b5d9c2df0a24b73badc711f3db7bd1b56a221587b187fc19', '01a2a96e-ce6b-7792-8c1a-37eb9851f356');

insert into api_keys (id, key, version, created_at, created_by, updated_at, name, person, read_only, resources, expires_at, last_used_at) overriding system value values
('01a2a96e-ce6b-7792-8c1a-37eb9851f356', NULL, '1', '2026-12-24 19:02:21.035+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', '2026-12-24 19:02:21.035+00', 'Kept', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'false', NULL, NULL, '2026-12-24 19:02:21.177+00');

insert into applicants (person, confirmed) overriding system value values
('01a2a96e-d576-758e-944f-07ee1deaa608', 'true');

insert into assignments (id, key, version, created_at, created_by, updated_at, person, role, project, "from", until, added) overriding system value values
('01a2a96e-beed-7548-b90e-c5c10e1ea092', NULL, '1', '2026-12-24 19:02:17.063+00', NULL, '2026-12-24 19:02:17.063+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'administrator', NULL, NULL, NULL, '{}'),
('01a2a96e-beed-7548-b90e-c94c79f26bb2', NULL, '1', '2026-12-24 19:02:17.063+00', NULL, '2026-12-24 19:02:17.063+00', '01a2a96e-be37-70ec-b824-c7e77049545c', 'accountant', NULL, NULL, NULL, '{}'),
('01a2a96e-beed-7548-b90e-cd53f958f57a', NULL, '1', '2026-12-24 19:02:17.063+00', NULL, '2026-12-24 19:02:17.063+00', '01a2a96e-be38-75a7-9824-fec20eea8302', 'owner', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', NULL, NULL, '{}'),
('01a2a96e-beed-7548-b90e-d1da350dcf9c', NULL, '1', '2026-12-24 19:02:17.063+00', NULL, '2026-12-24 19:02:17.063+00', '01a2a96e-be38-75a7-9824-f9db5ef187aa', 'drummer', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '2026-01-01 00:00:00+00', NULL, '{"dayRate": 380}'),
('01a2a96e-beed-7548-b90e-d42359ab50e3', NULL, '1', '2026-12-24 19:02:17.063+00', NULL, '2026-12-24 19:02:17.063+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'drummer', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '2025-01-01 00:00:00+00', '2025-06-01 00:00:00+00', '{}'),
('01a2a96e-d5ad-7175-9eb1-fb855e58aba4', NULL, '1', '2026-12-24 19:02:22.892+00', NULL, '2026-12-24 19:02:22.892+00', '01a2a96e-d576-758e-944f-07ee1deaa608', 'guest', NULL, NULL, NULL, '{}'),
('01a2a96e-de64-7684-a2f4-3226001f68a4', NULL, '1', '2026-12-24 19:02:25.124+00', NULL, '2026-12-24 19:02:25.124+00', '01a2a96e-be38-75a7-9824-f9db5ef187aa', 'guest', NULL, '2026-12-24 19:02:25.095+00', NULL, '{}');

insert into audit (id, at, actor, via, action, resource, "row", project, changes, reason, salt, erased) overriding system value values
('01a2a96e-bdc7-7281-bc79-7003fd67665b', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'create', 'types', '01a2a96e-bc8c-74a3-8c65-e851b7f09038', NULL, '{"key":[null,"bookings"],"label":[null,"Studio bookings"],"singular":[null,"studio booking"],"scope":[null,"project"],"external":[null,false],"fields":[null,{"title":{"type":"text","required":true,"maxLength":80,"indexed":true},"notes":{"type":"longText"},"hours":{"type":"number","min":0,"max":24},"cost":{"type":"money","currency":"EUR"},"catered":{"type":"boolean"},"startsOn":{"type":"date"},"endsOn":{"type":"date"},"doorsAt":{"type":"dateTime"},"status":{"type":"choice","default":"draft","options":["draft",{"value":"firm","label":"Firm booking"}],"indexed":true},"rooms":{"type":"choices","options":["live","booth","control"]},"contact":{"type":"email"},"desk":{"type":"phone"},"map":{"type":"url"},"engineer":{"type":"reference","to":"people","choices":{"active":{"eq":true}}},"follows":{"type":"references","to":"bookings"},"contract":{"type":"file"},"plan":{"type":"image"}}],"actions":[null,["confirm"]],"without":[null,["transfer"]],"rules":[null,[{"require":{"endsOn":{"gte":{"ref":"startsOn"}}},"field":"endsOn","message":"It cannot end before it starts."}]],"unique":[null,[["title"]]],"limit":[null,{"max":10,"per":["project"]}]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-752471b57377', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'create', 'types', '01a2a96e-bcc0-7711-ac45-b9728d6a2b16', NULL, '{"key":[null,"invoices"],"scope":[null,"workspace"],"external":[null,true],"fields":[null,{"amount":{"type":"money","currency":"USD"}}],"actions":[null,["approve"]]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-7a6d6d91d95f', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'edit', 'types', '01a2a96e-baf0-70bc-a1b8-54a0ddc8145e', NULL, '{"fields":[null,{"phone":{"type":"phone","personal":true},"kit":{"type":"text","label":"Drum kit","help":"What to set up.","roles":["drummer"]}}]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-7d2c02e8401c', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'edit', 'types', '01a2a96e-baf0-70bc-a1b8-5a2d748cd1ce', NULL, '{"fields":[null,{"budget":{"type":"money","min":0,"currency":"USD"}}]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-8252a4863ffa', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'edit', 'types', '01a2a96e-baf0-70bc-a1b8-5d1a9cacc2a3', NULL, '{"fields":[null,{"dayRate":{"type":"money","currency":"USD"}}]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-850ebbfe0fdc', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'create', 'roles', '01a2a96e-bd66-7132-a0f9-c3af1ade8838', NULL, '{"key":[null,"accountant"],"name":[null,"Accountant"],"description":[null,"Approves the smaller invoices."],"scope":[null,"workspace"],"rank":[null,30],"creator":[null,false],"twoStep":[null,true],"allow":[null,[{"resource":"invoices","actions":["approve"],"when":{"amount":{"lte":5000}}}]],"excludes":[null,["drummer"]]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-8b20efd96895', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'create', 'roles', '01a2a96e-bd6a-7532-a991-1112360d00bc', NULL, '{"key":[null,"guest"],"name":[null,"Guest"],"scope":[null,"workspace"],"rank":[null,0],"creator":[null,false],"twoStep":[null,false]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-8e8f5eddbee8', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'create', 'roles', '01a2a96e-bd6e-7016-b011-42ccf3e759e0', NULL, '{"key":[null,"owner"],"name":[null,"Owner"],"scope":[null,"project"],"rank":[null,50],"creator":[null,true],"twoStep":[null,false],"includes":[null,["drummer"]],"allow":[null,[{"resource":"projects","actions":["view","edit"]}]],"maxHolders":[null,1]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-91e8d5f76093', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'create', 'roles', '01a2a96e-bd6e-7016-b011-45c704807882', NULL, '{"key":[null,"drummer"],"name":[null,"Drummer"],"scope":[null,"project"],"rank":[null,10],"creator":[null,false],"twoStep":[null,false],"allow":[null,[{"resource":"projects","actions":["view"],"except":["budget"]},{"resource":"bookings","actions":["view","confirm"],"when":{"owner":{"eq":{"ref":"actor.id"}}}},{"resource":"bookings","actions":["edit"],"when":{"owner":{"eq":{"ref":"actor.id"}}},"check":{"status":{"eq":"draft"}}}]],"maxProjects":[null,3]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-96e90aa3518c', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'edit', 'roles', '01a2a96e-baf3-71fc-aba1-111f23fb6880', NULL, '{"allow":[null,[{"resource":"bookings","actions":["view"],"fields":["title"],"when":{"catered":{"eq":true}}}]]}', NULL, NULL, NULL),
('01a2a96e-bdc7-7281-bc79-9b9b4261bf40', '2026-12-24 19:02:16.753+00', NULL, 'operator', 'edit', 'roles', '01a2a96e-baf3-71fc-aba1-1723ed6271f9', NULL, '{"allow":[null,[{"resource":"people","actions":["view"],"fields":["name","phone"]},{"resource":"people","actions":["view","edit"],"fields":["email"],"when":{"id":{"eq":{"ref":"actor.id"}}}}]],"deny":[null,[{"resource":"bookings","actions":["confirm"],"when":{"owner":{"eq":{"ref":"actor.id"}}}}]]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad72-e255b2b3a92e', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'people', '01a2a96e-be37-70ec-b824-c0706c1dff51', NULL, '{"name":[null,"Ada Okafor"],"email":[null,"ada@example.test"],"active":[null,true]}', NULL, '96ac2f8f-0284-43a3-8b48-860884c5c570', NULL),
('01a2a96e-c0ae-7465-ad72-e5672780a6af', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'people', '01a2a96e-be37-70ec-b824-c7e77049545c', NULL, '{"key":[null,"cleo"],"name":[null,"كليو مارش"],"email":[null,"cleo@example.test"],"active":[null,true]}', NULL, 'ec315c94-9cfc-4ebe-8846-320503c22665', NULL),
('01a2a96e-c0ae-7465-ad72-ea0d0d28458a', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'people', '01a2a96e-be38-75a7-9824-f9db5ef187aa', NULL, '{"name":[null,"Dex Müller"],"email":[null,"dex@example.test"],"active":[null,true],"privacy":[null,{"phone":"crew"}],"phone":[null,"+1 202 555 0142"]}', NULL, 'd4c6a809-6852-4ac1-af55-d22d4bff6d26', NULL),
('01a2a96e-c0ae-7465-ad72-eddc27cdd6d9', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'people', '01a2a96e-be38-75a7-9824-fec20eea8302', NULL, '{"name":[null,"Olu Bankole"],"email":[null,"olu@example.test"],"active":[null,true]}', NULL, 'a057c2d9-91a0-41ec-b6b3-68cd9e84bb8e', NULL),
('01a2a96e-c0ae-7465-ad72-f0b174252691', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'people', '01a2a96e-be38-75a7-9825-0319485f78dd', NULL, '{"name":[null,"Remy O''Neill"],"email":[null,"remy@example.test"],"active":[null,false]}', NULL, '3dffdb28-e4d3-48a0-835c-5d08a94075e6', NULL),
('01a2a96e-c0ae-7465-ad72-f59be6b9fe3b', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'projects', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"key":[null,"night-drive"],"name":[null,"Night Drive"],"archived":[null,false],"budget":[null,48200.5]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad72-f94bf9703374', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'projects', '01a2a96e-bec8-75e0-8853-540ed9ac9a71', '01a2a96e-bec8-75e0-8853-540ed9ac9a71', '{"key":[null,"title-track"],"name":[null,"Title track"],"parent":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"],"archived":[null,false],"budget":[null,3100]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad72-fc8f45ebca4a', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'assignments', '01a2a96e-beed-7548-b90e-c5c10e1ea092', NULL, '{"person":[null,"01a2a96e-be37-70ec-b824-c0706c1dff51"],"role":[null,"administrator"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-02d55a56f337', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'assignments', '01a2a96e-beed-7548-b90e-c94c79f26bb2', NULL, '{"person":[null,"01a2a96e-be37-70ec-b824-c7e77049545c"],"role":[null,"accountant"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-053a5cfafcf7', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'assignments', '01a2a96e-beed-7548-b90e-cd53f958f57a', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"person":[null,"01a2a96e-be38-75a7-9824-fec20eea8302"],"role":[null,"owner"],"project":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-0aa4a35db65a', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'assignments', '01a2a96e-beed-7548-b90e-d1da350dcf9c', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"person":[null,"01a2a96e-be38-75a7-9824-f9db5ef187aa"],"role":[null,"drummer"],"project":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"],"from":[null,"2026-01-01T00:00:00.000Z"],"dayRate":[null,380]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-0c933e41dfb6', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'assignments', '01a2a96e-beed-7548-b90e-d42359ab50e3', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"person":[null,"01a2a96e-be37-70ec-b824-c0706c1dff51"],"role":[null,"drummer"],"project":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"],"from":[null,"2025-01-01T00:00:00.000Z"],"until":[null,"2025-06-01T00:00:00.000Z"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-1222c385a8a4', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'overrides', '01a2a96e-bf3f-704c-99d8-e58f7af2199d', '01a2a96e-bec8-75e0-8853-540ed9ac9a71', '{"project":[null,"01a2a96e-bec8-75e0-8853-540ed9ac9a71"],"role":[null,"drummer"],"resource":[null,"projects"],"action":[null,"view"],"field":[null,"budget"],"effect":[null,"allow"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-14297b5224f2', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'bookings', '01a2a96e-bf70-760b-8f09-f854dba94550', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"key":[null,"strings"],"project":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"],"title":[null,"Strings"],"cost":[null,900],"status":[null,"firm"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-1afe47f7bfb7', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'bookings', '01a2a96e-bf71-746c-b567-3b179944c59b', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"key":[null,"vocals"],"project":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"],"title":[null,"Vocals"],"catered":[null,false],"status":[null,"draft"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-1cb5c3d81678', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'bookings', '01a2a96e-bfce-724b-b20a-51145db319ba', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', E'{"key":[null,"drums"],"project":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"],"title":[null,"Drums"],"notes":[null,"Bring the \\"big\\" snare.\\n\\tIt''s in C:\\\\kit\\n\\\\."],"hours":[null,7.25],"cost":[null,1250.1],"catered":[null,true],"startsOn":[null,"2027-01-11"],"endsOn":[null,"2027-01-12"],"doorsAt":[null,"2027-01-11T09:30:00.000Z"],"status":[null,"draft"],"rooms":[null,["live","booth"]],"contact":[null,"desk@example.test"],"desk":[null,"+1 202 555 0100"],"map":[null,"https://example.test/map?to=Studio%20B"],"engineer":[null,"01a2a96e-be38-75a7-9824-fec20eea8302"],"follows":[null,["01a2a96e-bf70-760b-8f09-f854dba94550","01a2a96e-bf71-746c-b567-3b179944c59b"]],"owner":[null,"01a2a96e-be38-75a7-9824-f9db5ef187aa"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-20eb38e34d3f', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'shares', '01a2a96e-c05b-7242-a8c0-3cc0d4a8dccd', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"resource":[null,"bookings"],"row":[null,"01a2a96e-bf70-760b-8f09-f854dba94550"],"person":[null,"01a2a96e-be38-75a7-9824-f9db5ef187aa"],"actions":[null,["view"]],"fields":[null,["title"]],"sharedBy":[null,"01a2a96e-be37-70ec-b824-c0706c1dff51"]}', NULL, NULL, NULL),
('01a2a96e-c0ae-7465-ad73-260072b479ad', '2026-12-24 19:02:17.488+00', NULL, 'operator', 'create', 'shares', '01a2a96e-c05b-7242-a8c0-42b89290a5dc', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"resource":[null,"bookings"],"row":[null,"01a2a96e-bf71-746c-b567-3b179944c59b"],"role":[null,"accountant"],"actions":[null,["view"]],"sharedBy":[null,"01a2a96e-be37-70ec-b824-c0706c1dff51"]}', NULL, NULL, NULL),
('01a2a96e-c12a-7780-8bbe-46b2f489a9d7', '2026-12-24 19:02:17.607+00', NULL, 'operator', 'edit', 'people', '01a2a96e-be38-75a7-9824-f9db5ef187aa', NULL, '{"kit":[null,"22″ kick 🥁"]}', NULL, 'cf2221c9-d3ac-444d-8992-6c97ef19d972', NULL),
('01a2a96e-cda4-7723-b17b-f9991cabbc46', '2026-12-24 19:02:20.71+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', NULL, 'session:sign-in', 'people', '01a2a96e-be37-70ec-b824-c0706c1dff51', NULL, NULL, NULL, NULL, NULL),
('01a2a96e-ce96-72c9-8ada-7fc089526892', '2026-12-24 19:02:21.035+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', NULL, 'create', 'api-keys', '01a2a96e-ce6b-7792-8c1a-37eb9851f356', NULL, '{"name":[null,"Kept"],"person":[null,"01a2a96e-be37-70ec-b824-c0706c1dff51"],"readOnly":[null,false]}', NULL, NULL, NULL),
('01a2a96e-cfaf-7014-a789-c4cb2181153a', '2026-12-24 19:02:21.277+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'key:01a2a96e-ce6b-7792-8c1a-37eb9851f356:Kept', 'edit', 'settings', '01a2a96e-badb-7671-b10c-9a02987df48a', NULL, '{"name":["Stagedoor","Harbour Sound"],"timeZone":["UTC","Pacific/Auckland"],"ssoGroupRoles":[null,[{"group":"guests","role":"guest"}]],"registrationOpen":[false,true],"registrationRoles":[null,["guest"]]}', NULL, NULL, NULL),
('01a2a96e-d01f-764c-973b-2208d3019032', '2026-12-24 19:02:21.414+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'key:01a2a96e-ce6b-7792-8c1a-37eb9851f356:Kept', 'create', 'people', '01a2a96e-cfea-751f-8e46-fc7c737a040d', NULL, NULL, NULL, NULL, '1707da96e998de7130619ed4ad99501344ed4aa871f8881087a3194379ad470c'),
('01a2a96e-d120-75f6-8a70-0792d57c41fa', '2026-12-24 19:02:21.539+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'key:01a2a96e-ce6b-7792-8c1a-37eb9851f356:Kept', 'delete', 'people', '01a2a96e-cfea-751f-8e46-fc7c737a040d', NULL, NULL, NULL, NULL, '33cfddbee881f20605f911a7a213bd83679d9cf0526037e3a30cbc3a39021124'),
('01a2a96e-d1bf-71c2-b9b0-8205d2b35494', '2026-12-24 19:02:21.791+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'key:01a2a96e-ce6b-7792-8c1a-37eb9851f356:Kept', 'create', 'bookings', '01a2a96e-d160-713f-a152-1f579ba112b8', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"key":[null,"brass"],"project":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"],"title":[null,"Brass"],"status":[null,"draft"],"owner":[null,"01a2a96e-be37-70ec-b824-c0706c1dff51"]}', NULL, NULL, NULL),
('01a2a96e-d22e-74ee-af14-0f19b2701bf5', '2026-12-24 19:02:21.957+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'key:01a2a96e-ce6b-7792-8c1a-37eb9851f356:Kept', 'delete', 'bookings', '01a2a96e-d160-713f-a152-1f579ba112b8', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"key":["brass",null],"project":["01a2a96e-be6a-7728-b0aa-bf920a8ff619",null],"title":["Brass",null],"status":["draft",null],"owner":["01a2a96e-be37-70ec-b824-c0706c1dff51",null]}', NULL, NULL, NULL),
('01a2a96e-d3aa-7248-823c-a9de922d3f6d', '2026-12-24 19:02:22.059+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'key:01a2a96e-ce6b-7792-8c1a-37eb9851f356:Kept', 'create', 'invitations', '01a2a96e-d26c-725d-8e56-3541f1c8da8b', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"email":[null,"invited@example.test"],"roles":[null,["drummer"]],"project":[null,"01a2a96e-be6a-7728-b0aa-bf920a8ff619"]}', NULL, NULL, NULL),
('01a2a96e-d596-7573-80e5-287f9445e906', '2026-12-24 19:02:22.83+00', NULL, 'registration', 'create', 'people', '01a2a96e-d576-758e-944f-07ee1deaa608', NULL, '{"name":[null,"Newcomer"],"email":[null,"applicant@example.test"],"active":[null,false]}', NULL, 'c223ea8e-0efe-4882-bc4c-7a3ecb40cea2', NULL),
('01a2a96e-d5e2-7594-bd37-179e7cd73760', '2026-12-24 19:02:22.921+00', NULL, 'registration', 'create', 'assignments', '01a2a96e-d5ad-7175-9eb1-fb855e58aba4', NULL, '{"person":[null,"01a2a96e-d576-758e-944f-07ee1deaa608"],"role":[null,"guest"]}', NULL, NULL, NULL),
('01a2a96e-da32-74d1-879c-d8b572947a40', '2026-12-24 19:02:24.046+00', NULL, 'recovery', 'reset-password', 'people', '01a2a96e-be37-70ec-b824-c7e77049545c', NULL, '{}', NULL, '5004f758-9ddb-409e-84e3-de07e1863ec0', NULL),
('01a2a96e-de04-77bd-9d1c-c57fb75ba431', '2026-12-24 19:02:25.024+00', '01a2a96e-be38-75a7-9824-f9db5ef187aa', NULL, 'session:sign-in', 'people', '01a2a96e-be38-75a7-9824-f9db5ef187aa', NULL, NULL, NULL, NULL, NULL),
('01a2a96e-de7f-7545-9926-b3f3a502b35a', '2026-12-24 19:02:25.142+00', NULL, 'single-sign-on', 'create', 'assignments', '01a2a96e-de64-7684-a2f4-3226001f68a4', NULL, '{"person":[null,"01a2a96e-be38-75a7-9824-f9db5ef187aa"],"role":[null,"guest"],"from":[null,"2026-12-24T19:02:25.095Z"]}', NULL, NULL, NULL),
('01a2a96e-de9b-7448-a25f-38d805671fab', '2026-12-24 19:02:25.176+00', '01a2a96e-be38-75a7-9824-f9db5ef187aa', NULL, 'session:sign-in', 'people', '01a2a96e-be38-75a7-9824-f9db5ef187aa', NULL, NULL, NULL, NULL, NULL),
('01a2a96e-e5da-77ec-989d-c4ae307c160d', '2026-12-24 19:02:27.026+00', NULL, 'visitor', 'refused:sign-in', 'people', NULL, NULL, NULL, NULL, NULL, NULL),
('01a2a96e-ebaa-7358-93b7-43c9245c897f', '2026-12-24 19:02:28.463+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'key:01a2a96e-ce6b-7792-8c1a-37eb9851f356:Kept', 'edit', 'bookings', '01a2a96e-bfce-724b-b20a-51145db319ba', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"contract":[null,{"id":"0f70ad87-071d-4533-9aae-b222510c584c","name":"contract.bin","size":256,"type":"application/octet-stream"}]}', NULL, NULL, NULL),
('01a2a96e-ecbe-73f3-8385-42ce4a8fa2c5', '2026-12-24 19:02:28.752+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'key:01a2a96e-ce6b-7792-8c1a-37eb9851f356:Kept', 'edit', 'bookings', '01a2a96e-bfce-724b-b20a-51145db319ba', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '{"plan":[null,{"id":"d9dca3a1-39b0-4bef-872d-ec410747112c","name":"plan.png","size":171,"type":"image/png"}]}', NULL, NULL, NULL);

insert into audit_allowances (source, hour, used) overriding system value values
('refusals visitor', '2026-12-24T19', '1'),
('sign-ins 01a2a96e-be37-70ec-b824-c0706c1dff51', '2026-12-24T19', '1'),
('sign-ins 01a2a96e-be38-75a7-9824-f9db5ef187aa', '2026-12-24T19', '2');

insert into audit_head (id, "position", hash) overriding system value values
('1', '47', '26b628e75c4d26428665c313f7efb409a4009146710216849bffd8831a38b3e1');

insert into audit_links (id, entries, digests, digest, "position", hash) overriding system value values
('01a2a96e-bdc8-7575-9a7f-4b2ae9c0c120', '{01a2a96e-bdc7-7281-bc79-7003fd67665b,01a2a96e-bdc7-7281-bc79-752471b57377,01a2a96e-bdc7-7281-bc79-7a6d6d91d95f,01a2a96e-bdc7-7281-bc79-7d2c02e8401c,01a2a96e-bdc7-7281-bc79-8252a4863ffa,01a2a96e-bdc7-7281-bc79-850ebbfe0fdc,01a2a96e-bdc7-7281-bc79-8b20efd96895,01a2a96e-bdc7-7281-bc79-8e8f5eddbee8,01a2a96e-bdc7-7281-bc79-91e8d5f76093,01a2a96e-bdc7-7281-bc79-96e90aa3518c,01a2a96e-bdc7-7281-bc79-9b9b4261bf40}', '{51aaeccf2458f00cdc8e011dd9a7effe1d6cbebea32fd5384cede6b334f780ea,a9b69e7820166f6b94c1962519886fbacf0dfebe9364fb39fac5f11db4a061b1,deebd98aeff0bad988fc92b13ae404c45292924a0c0765d3048ce80adfdf45a7,b842ae0fac59ae7d132162b352b83f37009e548524b83a109da58b05fb6a283e,e3fb0067f0725b878cdc13754ec67faa314f9976a54dec3f6b46e8769234a2d1,dc08c709beac0f962a314a67bdb4f3542c05664a38aa0eb8d67bc0fd8b07b859,95734595b9b66beb49ba1ebbe813d34d43b70655339292364f8211f0ac78b172,2c085ffc7dd5213c3b65d114a8a67c757538d029946007e7118004ab7b04740b,690dcdc65d5dccb74080f046221a3b7467bed203dc9eea9323a4fff595036d5f,32782dc911c8946e4c02749f291d7378ec0f2c540764fa3e04e0eea7f8f54364,09412bdf2411f178703ae11452c6fb45aaef6c2e99243e0858950b217d7f6530}', '1dc814a9644078b03d3c3d1d7acfe23833c634cd370e5ba8a162516c44fd5c7d', '11', 'cc48e3eae0e6e09f4166a2039c624e8126a3441491677cbb0b8935998c403daa'),
('01a2a96e-c0af-773f-9e79-bedc269ae6ae', '{01a2a96e-c0ae-7465-ad72-e255b2b3a92e,01a2a96e-c0ae-7465-ad72-e5672780a6af,01a2a96e-c0ae-7465-ad72-ea0d0d28458a,01a2a96e-c0ae-7465-ad72-eddc27cdd6d9,01a2a96e-c0ae-7465-ad72-f0b174252691,01a2a96e-c0ae-7465-ad72-f59be6b9fe3b,01a2a96e-c0ae-7465-ad72-f94bf9703374,01a2a96e-c0ae-7465-ad72-fc8f45ebca4a,01a2a96e-c0ae-7465-ad73-02d55a56f337,01a2a96e-c0ae-7465-ad73-053a5cfafcf7,01a2a96e-c0ae-7465-ad73-0aa4a35db65a,01a2a96e-c0ae-7465-ad73-0c933e41dfb6,01a2a96e-c0ae-7465-ad73-1222c385a8a4,01a2a96e-c0ae-7465-ad73-14297b5224f2,01a2a96e-c0ae-7465-ad73-1afe47f7bfb7,01a2a96e-c0ae-7465-ad73-1cb5c3d81678,01a2a96e-c0ae-7465-ad73-20eb38e34d3f,01a2a96e-c0ae-7465-ad73-260072b479ad}', '{8399f29874a64401871b96f35e9c91a847148bc258cdcd1dde3d8823c141625b,10be0bffa9fece18c0bdd4db1dffbe86f777b7c9a4c12ca36acf3e5babf5f19b,5deb70ef4fd3911d6d0cc9b52d95e67ad3cd051856bb435c959b38fb01a761fc,ed74a872be43746100215ec291f541e0ff8bc831998c2d70f45e6217b23314fa,95b8cec4a3f53c5020eed5fd7e9d83264eb7a60a6b45743c578e5e1c9c8bf62d,117f6195dc66b749c4c72c696a2e5f9fee1b2aacf57a9ea45f5f9f117e0479b2,3888d8619f0e1df7e1b148eb6b538f602277a1c70109c6d7b350c36a57195143,5da38d3ded7af350c8a0960e161893fa474336c5a94c426b9c2926b8f1eaff68,54b1cacf24cabbd4e7b5d94e154d33205fad1323471852e17e5522e01f0d4ea3,3a46e48e949f8047dbae227130fdf26746e9d3a80e478bdfa826ad158b58869d,1def8c966168de2a33476efcb03c8cf5e76b7232d5d09a6e5117aae0fffc7910,74f0f14f6f0e7156f00def7b31b8861695c13f5cf40a65faace12c0b88fe4723,644854aa53785dcf55c0716f1b278161ea2c7e23c60e724cd35d6649f3498e43,2afd56bf3b04223320f1aaaf38c9df0012ae7cb6a5e0b580781d2f35dbb6964c,3ed63c6420981399f6c5aa748b814a3804f04b8bf4f0b5c40364bdc2bc1a3e76,42b2fe242ed3808afd0a82ad6b28fcbe1e996c1d25ee24ae5e16d9d234ffbd40,aa4e1d3a1bfa74107187bcfd77c3838fbbf84f52e116f3b0e8e777aaa5439a30,aecc361da9e87fc652c17f1f23740a01cbcdcaa2b411d1cde604a016a7e4f4c8}', 'f77648a02af4fff1cb7ea4d16a5c5fd20b3c0222361877a49e48207da3341d3c', '29', '4a2711d69c4094315755c9396d0eeaa6771949701ee06503fea12747c3707d1e'),
('01a2a96e-c12a-7780-8bbe-4818dec37487', '{01a2a96e-c12a-7780-8bbe-46b2f489a9d7}', '{fdd8ec1f85796422cb19992db740d8e179e529b4ac2dfac42a0a21b2e130012d}', '4bce69e15ba2f6db97de73b359ad9796f376f117c3d115c963c6373aa3b5d737', '30', '3d86e8eaa0b247554818fb603da359eed8c64d74f4746db726cb7dea6f7da100'),
('01a2a96e-cda5-76bc-a749-311c00c6925c', '{01a2a96e-cda4-7723-b17b-f9991cabbc46}', '{def8b88260b4919337aeb8d68ee8e641766972ece861ba138f79ff56716fa6a7}', '359b96edd761107c18134012e1df5ddd16bab1ebceac14647308863e82688b1e', '31', 'dd7c48277a96e328e82928a9fcb8ccce5eba9325cccc0ff557dc7559c1370a49'),
('01a2a96e-ce96-72c9-8ada-827303dacab4', '{01a2a96e-ce96-72c9-8ada-7fc089526892}', '{68fc8e6ae6f94999b207ec6fd7c4c7272fc44dc006fe8d81133768bee4bf01a7}', 'da63158efb65e09c1b5b823b0e6e8cde27dbcacac3b28a3ea6947a9638ca443b', '32', 'ee704d670a96f13e21f4f3ff8e8d1138604d9049e8fa246d8acac502bba059b2'),
('01a2a96e-cfaf-7014-a789-cb5f12590274', '{01a2a96e-cfaf-7014-a789-c4cb2181153a}', '{193e6b578b8350be53b3c79d8252320a4783290dbb7e0bf84283662b89c695b5}', '3d658528eaa1d989dc7cfcfcacb947ca1e69cc4b999b3fa573dbf5e9b19efed5', '33', '540614e7ef91f8058ab06117a06c947b00c45b1add7886d0b16673ac87bf9747'),
('01a2a96e-d01f-764c-973b-275a99021239', '{01a2a96e-d01f-764c-973b-2208d3019032}', '{631e8003d863ad77ebe86e6b0060bcd20930fb1d4b8363b9aed9f40b422f25f1}', '21c60567412f30b3d046b2dc24bb01449f581fce4173d7c957786c7a72633143', '34', '75347cd27c56adeac630b519ae2fdd24d400d1f1f03c1af2826a02b769fd214c'),
('01a2a96e-d120-75f6-8a70-0bc8ff35b8ed', '{01a2a96e-d120-75f6-8a70-0792d57c41fa}', '{b3e4271674e2e5204b60761ae109144a7d738953fbb9bbf03a8b0e2813bc1a64}', '62635d5cfa515bf9ba25409d229c3a99dac173dcbb8adf9d5e9b3728404388ab', '35', 'cdbdf7ac582c1a506dda56572f800ba01d782d15945e43a0583631a6b1814c2e'),
('01a2a96e-d1bf-71c2-b9b0-8759d33e0b1a', '{01a2a96e-d1bf-71c2-b9b0-8205d2b35494}', '{9af37ac9b6cfd8cafce73ed0a185a0c72a82bb9a52a9aa7e24864b44d007c05e}', '90721384f866f6feee309bc618fee0f2f88cbdac53399b933e2562b84e6c2701', '36', '6b37a894b6e4a9c8b91c6206a0482637d3c9292a5005c79d7c23a19e90dba5fd'),
('01a2a96e-d22f-71b0-b059-e6ca609981f6', '{01a2a96e-d22e-74ee-af14-0f19b2701bf5}', '{5decaf4fa0f7e00562eee04f1da658f59642701c99156a43496aa22de007b21c}', '78f5f80fc70531fb3c8165a6d12345d761435e014cd709f742c888cb2992b704', '37', '33b5c0a8c5d090e48bd0953a436b6ebdf5d2c04318df2e4d64a49146326ae98d'),
('01a2a96e-d3aa-7248-823c-ad54ab47c152', '{01a2a96e-d3aa-7248-823c-a9de922d3f6d}', '{a8bc0229b971802da730eb7d6be8ea748822c9e4cc4736f1d0ef09695fe855ef}', '3e566be94b4c12eead7d3941f9d200663487b97a19773c169d24fb5a624a2a4b', '38', 'bded7129d57a120dcd91804a5f29331004098a1e3eff837e467b6304d092713c'),
('01a2a96e-d596-7573-80e5-2c9894c545b8', '{01a2a96e-d596-7573-80e5-287f9445e906}', '{314c2eb154449706542cb93cf14a05e8355c4d7b76ef1f0ab642d935aca0d72b}', 'cad7a33430f278a410e66607faab2ee052583bf777567a0ec5849d03cd03eb0b', '39', 'b2f33b32d00dc9ef5663c8963df43a97da3f4916cdb1848667ce143bfc39f40d'),
('01a2a96e-d5e2-7594-bd37-1ab73b714d3d', '{01a2a96e-d5e2-7594-bd37-179e7cd73760}', '{677c1ac8144babd840943817379c9d40016cd8260c874f0729f805294dd97d8c}', 'f2964d8e12788e89096603819dd3fb9dac10e14e63710bc80a380ea4922af346', '40', '19509ed8e493e01a72b668633465481e07efe53c2e1f4076891d85d4393b4cfe'),
('01a2a96e-da32-74d1-879c-dded00349f87', '{01a2a96e-da32-74d1-879c-d8b572947a40}', '{c3685bf689494a3bad61ef623204e354f9d1244d921bf9bdf7722cfc73ea7027}', 'f3d67bd203e2675477ebe9154eba91775d0e70a712d6910f857fe59bc5cf9a14', '41', 'a7257f2bca188aa78fd5e382bfa4f7ccdfc2d93aeedd1644fcaf177fa2f7effd'),
('01a2a96e-de04-77bd-9d1c-c95a86a63759', '{01a2a96e-de04-77bd-9d1c-c57fb75ba431}', '{35d3dfee1585399ad90da364f830353696a80bb79730c6f1c2495eb3c9c1c1fb}', 'c3bc61c74217f3b868fc53a7c5bbf6a99e3daeaec8aa4342c16f7d2022b0824c', '42', 'c97e81b2dae5e258b88efe7c1f5bc51084cf02e7b753f6f670096f93d5d73470'),
('01a2a96e-de7f-7545-9926-b6c477b8ffbd', '{01a2a96e-de7f-7545-9926-b3f3a502b35a}', '{4e90bfcdea24fb77c2636a2807ed98c7aef6fa107d11b173f044f093675a972e}', '4549ecf5c25e3bf0ca28499fb1ec2623a30979a4a2519ca9976b9e470b3e3bb1', '43', '440bfea74505cf6af73eafea8dda4610b1271e38bf1f2ad87a97f91dbf7d2973'),
('01a2a96e-de9b-7448-a25f-3c1a38cf77a1', '{01a2a96e-de9b-7448-a25f-38d805671fab}', '{ab82a430f229712953468991ac3bb3beb1f7c3eccbbda210cc54fc5c5ccbb148}', '4cc3282e6e511df6da07aa998a8d217aedcbeac158f31179911e5e28898af30b', '44', 'dca18b5f7919c1f44204662f77fae3d3212c6de4cc56b7b2aae157a1bc33bdc0'),
('01a2a96e-e5da-77ec-989d-c912cbafada2', '{01a2a96e-e5da-77ec-989d-c4ae307c160d}', '{d42ea5522a5749a5a4f81a02b96848174aa9c9df20effa2b2e382efbc26dd4d9}', '6a008eba6f4c693448a235e05976eac4891affee297ecf14d8839cf2b1302ec7', '45', 'ff97955f30bf16ed395faa25d1bf811b69ed25ef0a2dc2a49a9e87aae375fcaa'),
('01a2a96e-ebaa-7358-93b7-464e2d0f8dd8', '{01a2a96e-ebaa-7358-93b7-43c9245c897f}', '{db8b8557046a5011fb4287b834222c410d74b7090e6345706d7f6d4dcff7edb4}', 'd49575b86a98ff99e1b3b5d221973880b6b953fcd59694ea5bd847077d7c2fa2', '46', '77116e5aefe70a24f28b76f2ab99b26d528e7883d99e20398ebbd89f7d6d82de'),
('01a2a96e-ecbf-7485-850f-0940a4ab35e6', '{01a2a96e-ecbe-73f3-8385-42ce4a8fa2c5}', '{4465a4622f67a16ddd53f06b4e5e85e89143584964f89cd618f3ea222e097821}', '5c047d5efb1bf61614e1266130f32e1f399ce8ee4d8b8ee55b5d0e4c8c6ef092', '47', '26b628e75c4d26428665c313f7efb409a4009146710216849bffd8831a38b3e1');

insert into deleted_rows (id, resource, stored) overriding system value values
('01a2a96e-cfea-751f-8e46-fc7c737a040d', 'people', '{"id" : "01a2a96e-cfea-751f-8e46-fc7c737a040d", "added" : {}}'),
('01a2a96e-d160-713f-a152-1f579ba112b8', 'bookings', '{"id":"01a2a96e-d160-713f-a152-1f579ba112b8","key":"brass","version":1,"created_at":"2026-12-24T19:02:21.791+00:00","created_by":"01a2a96e-be37-70ec-b824-c0706c1dff51","updated_at":"2026-12-24T19:02:21.791+00:00","record_type":"bookings","project":"01a2a96e-be6a-7728-b0aa-bf920a8ff619","owner":"01a2a96e-be37-70ec-b824-c0706c1dff51","added":{"title": "Brass", "status": "draft"}}');

insert into email_changes (person, email, token_hash, expires_at) overriding system value values
('01a2a96e-be38-75a7-9824-f9db5ef187aa', 'moved@example.test', 'd676a87b4d1d95666f0fd9fc575da2489dfc1c9a82bcff5ccba74bdcd2ddc15a', '2026-12-24 20:02:26.128+00');

insert into file_parts (file, start, content) overriding system value values
('0f70ad87-071d-4533-9aae-b222510c584c', '0', E'\\x000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f404142434445464748494a4b4c4d4e4f505152535455565758595a5b5c5d5e5f606162636465666768696a6b6c6d6e6f707172737475767778797a7b7c7d7e7f808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9fa0a1a2a3a4a5a6a7a8a9aaabacadaeafb0b1b2b3b4b5b6b7b8b9babbbcbdbebfc0c1c2c3c4c5c6c7c8c9cacbcccdcecfd0d1d2d3d4d5d6d7d8d9dadbdcdddedfe0e1e2e3e4e5e6e7e8e9eaebecedeeeff0f1f2f3f4f5f6f7f8f9fafbfcfdfeff'),
('d9dca3a1-39b0-4bef-872d-ec410747112c', '0', E'\\x89504e470d0a1a0a0000000d494844520000003c0000002808020000002dd90ea80000000970485973000003e8000003e801b57b526b0000005d494441545885edd9b10d00200c03c1df7f6933452a4ea28e500489fd6e7574ce0aefaeb04ba7d3f33cf211333d664e67b9648d477b8c608a348d9e1ee712bb15631b373e0821b0268469585e0064506ff8f440f5c417c95cf651baf500c7f457281242590d0000000049454e44ae426082');

insert into files (id, resource, field, "row", uploader, expires_at, name, size, type, thumbnail) overriding system value values
('0f70ad87-071d-4533-9aae-b222510c584c', 'bookings', 'contract', '01a2a96e-bfce-724b-b20a-51145db319ba', NULL, NULL, 'contract.bin', '256', 'application/octet-stream', NULL),
('d9dca3a1-39b0-4bef-872d-ec410747112c', 'bookings', 'plan', '01a2a96e-bfce-724b-b20a-51145db319ba', NULL, NULL, 'plan.png', '171', 'image/png', E'\\x52494646840000005745425056503820780000009006009d012a3c0028003e6d349547242322212aa800800d896300d0c9003f0034c07e005180fc00ad00fe019401fa0004915576a63a3d4b270b253e0000fef09b416985247b5d791dbf203fe407ffc7ce6b689a68d10db99573a1919a2b43555d4bcbaea57a45b0f4d0e81e8f4ff5a967f1901f6c940000');

insert into import_jobs (id, person, resource, project, file_name, file, outline, state, version, choices, terms, progress, summary, refused, added, failure, created_at, expires_at) overriding system value values
('01a2a96e-eaee-7325-bd34-157e7a288d3f', '01a2a96e-be37-70ec-b824-c0706c1dff51', 'bookings', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', 'bookings.csv', E'\\x7469746c652c686f7572730a43686f69722c330a', '{"sheets":[{"name":"","headerLine":1,"rows":1,"columns":[{"name":"title","samples":["Choir"],"isSpacer":false},{"name":"hours","samples":["3"],"isSpacer":false}],"matches":["title","hours"]}],"likeliest":0}', 'uploaded', '1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2026-12-24 19:02:28.334+00', '2026-12-25 19:02:28.334+00');

insert into invitation_links (invitation, token_hash, made_by) overriding system value values
('01a2a96e-d26c-725d-8e56-3541f1c8da8b', 'f4174c7908102718b72af114b515f29af31e22d409c5994138c70ce113350e7b', '01a2a96e-be37-70ec-b824-c0706c1dff51');

insert into invitations (id, key, version, created_at, created_by, updated_at, email, roles, project, "from", until, details, expires_at) overriding system value values
('01a2a96e-d26c-725d-8e56-3541f1c8da8b', NULL, '1', '2026-12-24 19:02:22.059+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', '2026-12-24 19:02:22.059+00', 'invited@example.test', '["drummer"]', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', NULL, NULL, NULL, '2026-12-31 19:02:22.059+00');

insert into migrations ("position", hash) overriding system value values
('0', '8f598aefec3b70690ef4241559413096a27ba6043ffec7d615c6c2a4ffe744dd');

insert into outbox (id, recipient, subject, paragraphs, link_label, link_path, sealed_path, footnote, attempts, due_at, expires_at) overriding system value values
('01a2a96e-d380-779c-a8a9-0f4429833a35', 'invited@example.test', 'You are invited to Harbour Sound', '["Ada Okafor invites you to join Night Drive as Drummer."]', 'Accept the invitation', NULL, 'La6PzhKiivzR4LSr.JRDdG5FiabmTYyd47-0CJItYTsPAcARg8FEsiUYWzx6ceeRwYk1hBJCh7dXOqK_wBcdaadVeg-2ZNw7A27qZtRTUbE4.DylbMHKS9N0KkmUg1SO6Dw', 'The link works once, for 7 days. If you do not know the sender, ignore it.', '0', '2026-12-24 19:02:22.336+00', '2026-12-31 19:02:22.059+00'),
('01a2a96e-d539-71a4-a3ad-e259261cb12e', 'applicant@example.test', 'Confirm your e-mail', '["Someone asked to register at Harbour Sound with this address."]', 'Confirm and choose a password', NULL, '88v9QA1mz41II69J.75kPEOxCJUCrcRHeeqSrhiCxw1RKyhtAiIwSMqsj26SWKyVslvAe4yZ_hHVHego4seqM3YrPnb5T8kdb1uQIDCFEc9Sw2Kw.e0oyhb0FcyuFkiiHRYoNTA', 'The link works once, for 24 hours. If it was not you, ignore it: no account is made.', '0', '2026-12-24 19:02:22.777+00', '2026-12-25 19:02:22.756+00'),
('01a2a96e-da4f-76ba-b7bf-b0d89cf43616', 'cleo@example.test', 'Choose a password', '["Someone asked to reset your password for Harbour Sound."]', 'Choose a password', NULL, 'cFB9l9pbwB7tovBL.gpcszp_tLpFQJMfLYASVXbGWqEL3dkF0ropRzJ2L92sDmm0iOjWdUxS5TiZoactMx1Q70zAcoO_Ys1ULuGnj.9pbckz7KWungUYxSFH_y_w', 'The link works once, for 30 minutes. If you did not ask for it, ignore it: your password stays as it is.', '0', '2026-12-24 19:02:24.079+00', '2026-12-24 19:32:24.061+00'),
('01a2a96e-de5a-75c8-b37a-2fd793af1d9f', 'dex@example.test', 'Single sign-on was linked to your account', '["Your account at id.example.test now signs you in here.","If you did not expect this, tell an administrator at once."]', NULL, NULL, NULL, NULL, '0', '2026-12-24 19:02:25.114+00', '2026-12-27 19:02:25.114+00'),
('01a2a96e-e258-74d1-9dc7-dda60e106ff3', 'moved@example.test', 'Confirm your new e-mail', '["Confirm that you want to sign in to Harbour Sound with this address."]', 'Confirm this address', NULL, 'RF82xUxTPolvflKA.DBRearf-K17RLmL1TwL62WlfF_36yflDYYpU9skHS9lQaWLnEOwBfgxX6psZeoO0LFU37Xec3k_5dl5vkNrQqA.F3-ybekqeE2MHxZNTEneEQ', 'The link works once, for an hour. If you did not ask for it, ignore it.', '0', '2026-12-24 19:02:26.136+00', '2026-12-24 20:02:26.128+00'),
('01a2a96e-e992-71de-8d6c-e8b03461ae48', 'ada@example.test', 'Two-step sign-in is on', '["An authenticator app was set up for your account. Signing in now takes a code from it.","If you did not expect this, tell an administrator at once."]', NULL, NULL, NULL, NULL, '0', '2026-12-24 19:02:27.986+00', '2026-12-27 19:02:27.986+00'),
('01a2a96e-ea8f-7596-a1a7-b938a7581674', 'registered@example.test', 'Confirm your e-mail', '["Someone asked to register at Harbour Sound with this address."]', 'Confirm and choose a password', NULL, 'UEoLc9gh4lFNW2cY.Ubv2HXv-pv_qqQwGIkS6jRZUEV_GZExyboAn8Lhwk5tIcuRBDg2BrqNHjkVn1C_Ds05J29jgv_dXjjUtKvAbW60n4NgpQ5o.CyBNO9UI91NgNY2wsz5s3A', 'The link works once, for 24 hours. If it was not you, ignore it: no account is made.', '0', '2026-12-24 19:02:28.239+00', '2026-12-25 19:02:28.228+00');

insert into overrides (id, key, version, created_at, created_by, updated_at, project, role, resource, action, field, effect) overriding system value values
('01a2a96e-bf3f-704c-99d8-e58f7af2199d', NULL, '1', '2026-12-24 19:02:17.142+00', NULL, '2026-12-24 19:02:17.142+00', '01a2a96e-bec8-75e0-8853-540ed9ac9a71', 'drummer', 'projects', 'view', 'budget', 'allow');

insert into password_links (token_hash, created_at, expires_at, person, made_by) overriding system value values
('7d9ff43973901b214170c19fe32abfb181c86f17995ab64dbdcef542c9e92061', '2026-12-24 19:02:24.061+00', '2026-12-24 19:32:24.061+00', '01a2a96e-be37-70ec-b824-c7e77049545c', NULL);

insert into people (id, key, version, created_at, created_by, updated_at, name, email, active, privacy, added) overriding system value values
('01a2a96e-be37-70ec-b824-c0706c1dff51', NULL, '1', '2026-12-24 19:02:16.886+00', NULL, '2026-12-24 19:02:16.886+00', 'Ada Okafor', 'ada@example.test', 'true', NULL, '{}'),
('01a2a96e-be37-70ec-b824-c7e77049545c', 'cleo', '1', '2026-12-24 19:02:16.886+00', NULL, '2026-12-24 19:02:16.886+00', 'كليو مارش', 'cleo@example.test', 'true', NULL, '{}'),
('01a2a96e-be38-75a7-9824-f9db5ef187aa', NULL, '2', '2026-12-24 19:02:16.886+00', NULL, '2026-12-24 19:02:17.607+00', 'Dex Müller', 'dex@example.test', 'true', '{"phone":"crew"}', '{"kit": "22″ kick 🥁", "phone": "+1 202 555 0142"}'),
('01a2a96e-be38-75a7-9824-fec20eea8302', NULL, '1', '2026-12-24 19:02:16.886+00', NULL, '2026-12-24 19:02:16.886+00', 'Olu Bankole', 'olu@example.test', 'true', NULL, '{}'),
('01a2a96e-be38-75a7-9825-0319485f78dd', NULL, '1', '2026-12-24 19:02:16.886+00', NULL, '2026-12-24 19:02:16.886+00', 'Remy O''Neill', 'remy@example.test', 'false', NULL, '{}'),
('01a2a96e-d576-758e-944f-07ee1deaa608', NULL, '1', '2026-12-24 19:02:22.83+00', NULL, '2026-12-24 19:02:22.83+00', 'Newcomer', 'applicant@example.test', 'false', NULL, '{}');

insert into projects (id, key, version, created_at, created_by, updated_at, name, parent, archived, path, added) overriding system value values
('01a2a96e-be6a-7728-b0aa-bf920a8ff619', 'night-drive', '1', '2026-12-24 19:02:16.886+00', NULL, '2026-12-24 19:02:16.886+00', 'Night Drive', NULL, 'false', '{01a2a96e-be6a-7728-b0aa-bf920a8ff619}', '{"budget": 48200.5}'),
('01a2a96e-bec8-75e0-8853-540ed9ac9a71', 'title-track', '1', '2026-12-24 19:02:17.018+00', NULL, '2026-12-24 19:02:17.018+00', 'Title track', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', 'false', '{01a2a96e-be6a-7728-b0aa-bf920a8ff619,01a2a96e-bec8-75e0-8853-540ed9ac9a71}', '{"budget": 3100}');

insert into records (id, key, version, created_at, created_by, updated_at, record_type, project, owner, added) overriding system value values
('01a2a96e-bf70-760b-8f09-f854dba94550', 'strings', '1', '2026-12-24 19:02:17.197+00', NULL, '2026-12-24 19:02:17.197+00', 'bookings', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', NULL, '{"cost": 900, "title": "Strings", "status": "firm"}'),
('01a2a96e-bf71-746c-b567-3b179944c59b', 'vocals', '1', '2026-12-24 19:02:17.197+00', NULL, '2026-12-24 19:02:17.197+00', 'bookings', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', NULL, '{"title": "Vocals", "status": "draft", "catered": false}'),
('01a2a96e-bfce-724b-b20a-51145db319ba', 'drums', '3', '2026-12-24 19:02:17.197+00', NULL, '2026-12-24 19:02:28.752+00', 'bookings', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '01a2a96e-be38-75a7-9824-f9db5ef187aa', E'{"map": "https://example.test/map?to=Studio%20B", "cost": 1250.1, "desk": "+1 202 555 0100", "plan": {"id": "d9dca3a1-39b0-4bef-872d-ec410747112c", "name": "plan.png", "size": 171, "type": "image/png"}, "hours": 7.25, "notes": "Bring the \\"big\\" snare.\\n\\tIt''s in C:\\\\kit\\n\\\\.", "rooms": ["live", "booth"], "title": "Drums", "endsOn": "2027-01-12", "status": "draft", "catered": true, "contact": "desk@example.test", "doorsAt": "2027-01-11T09:30:00.000Z", "follows": ["01a2a96e-bf70-760b-8f09-f854dba94550", "01a2a96e-bf71-746c-b567-3b179944c59b"], "contract": {"id": "0f70ad87-071d-4533-9aae-b222510c584c", "name": "contract.bin", "size": 256, "type": "application/octet-stream"}, "engineer": "01a2a96e-be38-75a7-9824-fec20eea8302", "startsOn": "2027-01-11"}');

insert into registrations (token_hash, role, "values", expires_at) overriding system value values
('504b327756ba6c407494a2b74d5c119b5bb5fdc8bc35195b58168ce99959e85b', 'guest', '{"name":"Newcomer","email":"registered@example.test"}', '2026-12-25 19:02:28.228+00');

insert into roles (id, key, version, created_at, created_by, updated_at, name, description, color, scope, rank, creator, two_step, includes, allow, deny, max_holders, max_projects, excludes) overriding system value values
('01a2a96e-baf3-71fc-aba1-111f23fb6880', 'everyone', '2', '2026-12-24 19:02:16.021+00', NULL, '2026-12-24 19:02:16.71+00', 'Everyone', 'Anyone on the internet, signed in or not.', NULL, 'workspace', '0', 'false', 'false', NULL, '[{"resource":"bookings","actions":["view"],"fields":["title"],"when":{"catered":{"eq":true}}}]', NULL, NULL, NULL, NULL),
('01a2a96e-baf3-71fc-aba1-1723ed6271f9', 'signed-in', '2', '2026-12-24 19:02:16.021+00', NULL, '2026-12-24 19:02:16.71+00', 'Signed in', 'Every person with an account.', NULL, 'workspace', '0', 'false', 'false', NULL, '[{"resource":"people","actions":["view"],"fields":["name","phone"]},{"resource":"people","actions":["view","edit"],"fields":["email"],"when":{"id":{"eq":{"ref":"actor.id"}}}}]', '[{"resource":"bookings","actions":["confirm"],"when":{"owner":{"eq":{"ref":"actor.id"}}}}]', NULL, NULL, NULL),
('01a2a96e-baf3-71fc-aba1-1a6b69e96ef2', 'administrator', '1', '2026-12-24 19:02:16.021+00', NULL, '2026-12-24 19:02:16.021+00', 'Administrator', 'May do everything.', NULL, 'workspace', '100', 'false', 'false', NULL, NULL, NULL, NULL, NULL, NULL),
('01a2a96e-bd66-7132-a0f9-c3af1ade8838', 'accountant', '1', '2026-12-24 19:02:16.63+00', NULL, '2026-12-24 19:02:16.63+00', 'Accountant', 'Approves the smaller invoices.', NULL, 'workspace', '30', 'false', 'true', NULL, '[{"resource":"invoices","actions":["approve"],"when":{"amount":{"lte":5000}}}]', NULL, NULL, NULL, '["drummer"]'),
('01a2a96e-bd6a-7532-a991-1112360d00bc', 'guest', '1', '2026-12-24 19:02:16.63+00', NULL, '2026-12-24 19:02:16.63+00', 'Guest', NULL, NULL, 'workspace', '0', 'false', 'false', NULL, NULL, NULL, NULL, NULL, NULL),
('01a2a96e-bd6e-7016-b011-42ccf3e759e0', 'owner', '1', '2026-12-24 19:02:16.63+00', NULL, '2026-12-24 19:02:16.63+00', 'Owner', NULL, NULL, 'project', '50', 'true', 'false', '["drummer"]', '[{"resource":"projects","actions":["view","edit"]}]', NULL, '1', NULL, NULL),
('01a2a96e-bd6e-7016-b011-45c704807882', 'drummer', '1', '2026-12-24 19:02:16.63+00', NULL, '2026-12-24 19:02:16.63+00', 'Drummer', NULL, NULL, 'project', '10', 'false', 'false', NULL, '[{"resource":"projects","actions":["view"],"except":["budget"]},{"resource":"bookings","actions":["view","confirm"],"when":{"owner":{"eq":{"ref":"actor.id"}}}},{"resource":"bookings","actions":["edit"],"when":{"owner":{"eq":{"ref":"actor.id"}}},"check":{"status":{"eq":"draft"}}}]', NULL, NULL, '3', NULL);

insert into sessions (token_hash, created_at, expires_at, person, last_active_at, device, address, awaits_code, viewing_as, viewing_until) overriding system value values
('b3f36c7315cf95ebe67a18103a27f7e9b0c549b0983d817ad3a8165d6408c719', '2026-12-24 19:02:25.012+00', '2026-12-24 20:02:25.012+00', '01a2a96e-be38-75a7-9824-f9db5ef187aa', '2026-12-24 19:02:25.012+00', NULL, 'unknown', 'false', NULL, NULL),
('bba12f275099ee7c1983398d1393f3d511f2c2b8d4c7cc3074a3535b45a77509', '2026-12-24 19:02:20.686+00', '2026-12-24 20:02:20.686+00', '01a2a96e-be37-70ec-b824-c0706c1dff51', '2026-12-24 19:02:20.686+00', NULL, 'unknown', 'false', NULL, NULL),
('d893e2b2beeb10f635a072811d02c55e695dd83118eb62b994fef94c526e2661', '2026-12-24 19:02:25.17+00', '2026-12-24 20:02:25.17+00', '01a2a96e-be38-75a7-9824-f9db5ef187aa', '2026-12-24 19:02:25.17+00', NULL, 'unknown', 'false', NULL, NULL);

insert into settings (id, key, version, created_at, created_by, updated_at, name, time_zone, idle_minutes, session_minutes, sso_creates_people, sso_groups_claim, sso_group_roles, registration_open, registration_roles, registration_approval) overriding system value values
('01a2a96e-badb-7671-b10c-9a02987df48a', 'workspace', '2', '2026-12-24 19:02:16.021+00', NULL, '2026-12-24 19:02:21.247+00', 'Harbour Sound', 'Pacific/Auckland', '60', '1440', 'false', 'groups', '[{"group":"guests","role":"guest"}]', 'true', '["guest"]', 'true');

insert into setup_tokens (token_hash, created_at, expires_at) overriding system value values
('25347b19baa6cc58978ed54dd20ca417751ee0bafb7f37ad2f5540f1225e545c', '2026-12-24 19:02:16.128+00', '2026-12-25 19:02:16.128+00');

insert into shares (id, key, version, created_at, created_by, updated_at, resource, "row", project, person, role, actions, fields, until, shared_by) overriding system value values
('01a2a96e-c05b-7242-a8c0-3cc0d4a8dccd', NULL, '1', '2026-12-24 19:02:17.197+00', NULL, '2026-12-24 19:02:17.197+00', 'bookings', '01a2a96e-bf70-760b-8f09-f854dba94550', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', '01a2a96e-be38-75a7-9824-f9db5ef187aa', NULL, '["view"]', '["title"]', NULL, '01a2a96e-be37-70ec-b824-c0706c1dff51'),
('01a2a96e-c05b-7242-a8c0-42b89290a5dc', NULL, '1', '2026-12-24 19:02:17.197+00', NULL, '2026-12-24 19:02:17.197+00', 'bookings', '01a2a96e-bf71-746c-b567-3b179944c59b', '01a2a96e-be6a-7728-b0aa-bf920a8ff619', NULL, 'accountant', '["view"]', NULL, NULL, '01a2a96e-be37-70ec-b824-c0706c1dff51');

insert into sso_assignments (assignment) overriding system value values
('01a2a96e-de64-7684-a2f4-3226001f68a4');

insert into sso_links (issuer, subject, person) overriding system value values
('https://id.example.test', 'dex-0001', '01a2a96e-be38-75a7-9824-f9db5ef187aa');

insert into stamps (id, policy, access) overriding system value values
('1', '51cdc2f7-254f-47cd-9cff-dd6b80327610', '6875e832-0fb7-45e2-bee2-fd3d34747561');

insert into throttles (account, address, kind, until) overriding system value values
('', 'unknown', 'mail', '2026-12-24 19:05:22.476+00'),
('', 'unknown', 'password', '2026-12-24 19:02:33.06+00'),
('01a2a96e-be37-70ec-b824-c0706c1dff51', '', 'mailed links', '2026-12-24 19:03:22.05+00'),
('01a2a96e-be37-70ec-b824-c0706c1dff51', '80077578274777e2598e78ebf01765f0a7c433e040488ff161eea5515cc12e08', 'mailed links', '2026-12-24 19:12:22.05+00'),
('0913d87dbac931ad7a96a948c26ff84d1e5b49e80b79d680567e3e63c9a67b6f', 'unknown', 'familiar', '2027-03-24 19:02:27.795+00'),
('0b8fe0c01eb20a58ff51e628c84992a4beaa8ca857ac4e17ebf9e9baef5e8e13', '', 'password', '2026-12-24 19:03:07.06+00'),
('0b8fe0c01eb20a58ff51e628c84992a4beaa8ca857ac4e17ebf9e9baef5e8e13', 'unknown', 'password', '2026-12-24 19:03:27.06+00'),
('3334b01672ed580ecbca120a95373fadc6269b207574f356a57e2181e427a3e4', '', 'mail', '2026-12-24 19:12:26.121+00'),
('3334b01672ed580ecbca120a95373fadc6269b207574f356a57e2181e427a3e4', 'unknown', 'familiar', '2027-03-24 19:02:26.111+00'),
('5bb807c73b1ecd6d88dbbe1f693f4394f9d932e60042d7c6c5055380c350d3c2', '', 'mail', '2026-12-24 19:12:28.015+00'),
('b97222ea69dadf792baa97fa768ecb840a0023714c831ab1328838cba9f7f437', 'unknown', 'familiar', '2027-03-24 19:02:20.64+00'),
('d05f3d65ef8908aeb7e9382fcef7ccaa0596dd6091f8ed4e86e85b32f7cac888', 'unknown', 'familiar', '2027-03-24 19:02:24.97+00'),
('d50e751c812f87ec6fba82622a3a0ca1d9933e964b7117d74eded276faa4b4da', '', 'mail', '2026-12-24 19:12:22.476+00');

insert into two_steps (person, sealed_secret, last_period, recovery_hashes, rescue_hash, created_at) overriding system value values
('01a2a96e-be37-70ec-b824-c0706c1dff51', 'X2DxFlR9ZakVIXPk.tKpgA2tjRJkNuTVcuCR6oF3O-5rWEGWUlOop701iE14.Ldwbf27SJ92JcypJxA0zPA', '59937964', '{d61860df2d10e4d74762d1f23b6d21d0918865193286d83e40b0e6b886d4be3a,ee1964dc0fdde670bf98d609fd39a3f5c91af186102733cc8c7089cb0968118a,cfe26a51b2d2ae5240f0624f07856dc654e0a61a2fdd7b06ea36b46e1993d3f5,8234e33cbf9f9cc8dc8d7c62e507787b7538cbe2b62f092ca549a06f7f539f12,d6e107e9bcbc10bbd184e128dce407c32278418b9f272b3651c8123672fb45ea,253ba994b85d57a7aea8c49fafaf4c16a2aa509edf5bd2281150791d28ab19fd,a983935b2c4d5958799a6e5f03deeaabd3afa291df248d41e0682a1d36063993,6a457f940301ffb28ad12851814113cb6d2ee277228cbc1fcd1fc6bfa772d39e,d43a54ca83792cfa38c0e88b1aebfcfdc8cfa75d7a4e58cbd010befaaee70112,5219702813cca66a7799d860267ac9f46b189843359f2da9784020c947f904f6}', NULL, '2026-12-24 19:02:27.947+00');

insert into types (id, key, version, created_at, created_by, updated_at, label, singular, scope, external, fields, actions, without, rules, "unique", "limit") overriding system value values
('01a2a96e-baf0-70bc-a1b8-54a0ddc8145e', 'people', '2', '2026-12-24 19:02:16.021+00', NULL, '2026-12-24 19:02:16.576+00', NULL, NULL, 'workspace', 'false', '{"phone":{"type":"phone","personal":true},"kit":{"type":"text","label":"Drum kit","help":"What to set up.","roles":["drummer"]}}', NULL, NULL, NULL, NULL, NULL),
('01a2a96e-baf0-70bc-a1b8-5a2d748cd1ce', 'projects', '2', '2026-12-24 19:02:16.021+00', NULL, '2026-12-24 19:02:16.576+00', NULL, NULL, 'workspace', 'false', '{"budget":{"type":"money","min":0,"currency":"USD"}}', NULL, NULL, NULL, NULL, NULL),
('01a2a96e-baf0-70bc-a1b8-5d1a9cacc2a3', 'assignments', '2', '2026-12-24 19:02:16.021+00', NULL, '2026-12-24 19:02:16.576+00', NULL, NULL, 'workspace', 'false', '{"dayRate":{"type":"money","currency":"USD"}}', NULL, NULL, NULL, NULL, NULL),
('01a2a96e-bc8c-74a3-8c65-e851b7f09038', 'bookings', '1', '2026-12-24 19:02:16.452+00', NULL, '2026-12-24 19:02:16.452+00', 'Studio bookings', 'studio booking', 'project', 'false', '{"title":{"type":"text","required":true,"maxLength":80,"indexed":true},"notes":{"type":"longText"},"hours":{"type":"number","min":0,"max":24},"cost":{"type":"money","currency":"EUR"},"catered":{"type":"boolean"},"startsOn":{"type":"date"},"endsOn":{"type":"date"},"doorsAt":{"type":"dateTime"},"status":{"type":"choice","default":"draft","options":["draft",{"value":"firm","label":"Firm booking"}],"indexed":true},"rooms":{"type":"choices","options":["live","booth","control"]},"contact":{"type":"email"},"desk":{"type":"phone"},"map":{"type":"url"},"engineer":{"type":"reference","to":"people","choices":{"active":{"eq":true}}},"follows":{"type":"references","to":"bookings"},"contract":{"type":"file"},"plan":{"type":"image"}}', '["confirm"]', '["transfer"]', '[{"require":{"endsOn":{"gte":{"ref":"startsOn"}}},"field":"endsOn","message":"It cannot end before it starts."}]', '[["title"]]', '{"max":10,"per":["project"]}'),
('01a2a96e-bcc0-7711-ac45-b9728d6a2b16', 'invoices', '1', '2026-12-24 19:02:16.452+00', NULL, '2026-12-24 19:02:16.452+00', NULL, NULL, 'workspace', 'true', '{"amount":{"type":"money","currency":"USD"}}', '["approve"]', NULL, NULL, NULL, NULL);

reset session_replication_role;
CREATE INDEX indexed_23b79b7d5c26b21e1538 ON public.records USING btree (project, "left"((added ->> 'title'::text), 200) COLLATE "und-x-icu", id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_5f637417edee31e8acd2 ON public.records USING btree (project, ((array_position(ARRAY['draft'::text, 'firm'::text], (added ->> 'status'::text)))::numeric), id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_798797eab55ce7a566ef ON public.records USING btree (((array_position(ARRAY['draft'::text, 'firm'::text], (added ->> 'status'::text)))::numeric), id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_996a712c583be935e67a ON public.records USING gin (lower(((added ->> 'title'::text) COLLATE "und-x-icu")) gin_trgm_ops) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_9a697f7f8ccd1d5316a1 ON public.records USING btree (((added ->> 'status'::text))) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_d23a72ef0bd18e2b3197 ON public.records USING btree ("left"((added ->> 'title'::text), 200) COLLATE "und-x-icu", id) WHERE (record_type = 'bookings'::text);
CREATE INDEX indexed_e918a25efb2aba0f5c55 ON public.records USING btree (project, ((added ->> 'status'::text))) WHERE (record_type = 'bookings'::text);
CREATE STATISTICS public.indexed_171d84d49d2bb803a8aa ON (array_position(ARRAY['draft'::text, 'firm'::text], added ->> 'status'::text)::numeric) FROM records;
CREATE STATISTICS public.indexed_334e94360940da537998 ON lower((added ->> 'title'::text) COLLATE "und-x-icu") FROM records;
CREATE STATISTICS public.indexed_5d38e80a8e6edbf25753 ON (added ->> 'status'::text) FROM records;
CREATE STATISTICS public.indexed_8e2ea1dddeff4b7c1aba ON ("left"(added ->> 'title'::text, 200) COLLATE "und-x-icu") FROM records;
