ALTER TABLE "Service" ADD COLUMN "holidayRegion" TEXT;

ALTER TABLE "PublishedCycle"
  ADD COLUMN "continuesId" UUID,
  ADD COLUMN "acceptedDocument" TEXT,
  ADD CONSTRAINT "PublishedCycle_continuesId_fkey" FOREIGN KEY ("continuesId")
    REFERENCES "PublishedCycle"("id") ON DELETE RESTRICT ON UPDATE RESTRICT,
  DROP CONSTRAINT "PublishedCycle_starts_on_monday",
  ADD CONSTRAINT "PublishedCycle_starts_on_monday"
    CHECK (extract(isodow FROM "startsOn") = 1 OR "continuesId" IS NOT NULL);

ALTER TYPE "AmendmentKind" ADD VALUE 'HAND_OVER';
ALTER TYPE "AmendmentKind" ADD VALUE 'CANCEL_REST';

-- As text, because a new value cannot be used in the transaction that adds it.
ALTER TABLE "Amendment"
  ADD COLUMN "fromMinute" INTEGER,
  ADD COLUMN "vehicleKey" TEXT,
  ADD COLUMN "vehicleName" TEXT,
  ADD COLUMN "notice" TEXT,
  ADD CONSTRAINT "Amendment_more_columns_of_its_kind" CHECK (
    ("fromMinute" IS NOT NULL) = ("kind"::text = 'CANCEL_REST')
    AND ("vehicleKey" IS NOT NULL) = ("kind"::text = 'HAND_OVER')
    AND ("vehicleName" IS NOT NULL) = ("kind"::text = 'HAND_OVER'));

-- A sign-off that stands goes on standing.
ALTER TABLE "SignOff" ADD COLUMN "publicLenderKeys" TEXT[];
UPDATE "SignOff" SET "publicLenderKeys" = ARRAY(
  SELECT lender."key"
  FROM "Plan" plan JOIN "Lender" lender ON lender."scenarioId" = plan."scenarioId"
  WHERE plan."id" = "SignOff"."planId" AND lender."isPublic");

CREATE TABLE "ServiceRecord" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "sequence" INTEGER NOT NULL,
    "document" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "accountId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "ServiceRecord_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "ServiceRecord_serviceId_sequence_key" ON "ServiceRecord"("serviceId", "sequence");

ALTER TABLE "ServiceRecord" ADD CONSTRAINT "ServiceRecord_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "ServiceRecord"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- The stops that a service hides become its first record, hashed as recordHash does it.
INSERT INTO "ServiceRecord"
SELECT id, "serviceId", 1, document, 'Operator', NULL, created, encode(sha256(convert_to(format(
  '["bokbuss-record/1",null,"%s","%s",1,%s,"Operator",null,"%s"]',
  id, "serviceId", to_json(document),
  to_char(created AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')), 'UTF8')), 'hex')
FROM (
  SELECT md5('hidden stops of ' || "serviceId")::uuid AS id, "serviceId",
    date_trunc('milliseconds', now()) AS created,
    json_build_object(
      'kind', 'HIDE', 'lenderKeys', json_agg("key" ORDER BY "key"), 'isMigrated', true)::text AS document
  FROM "PrivateLender" GROUP BY "serviceId") hidden;

DROP TRIGGER privacy ON "Lender";
DROP FUNCTION note_privacy();
DROP TABLE "PrivateLender";
