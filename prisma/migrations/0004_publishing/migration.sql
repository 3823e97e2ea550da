-- Nothing could be published before this migration, so both tables are empty.
ALTER TABLE "PublishedCycle" ADD COLUMN "patternDocument" TEXT NOT NULL;
ALTER TABLE "Amendment" ADD COLUMN "hash" TEXT NOT NULL;

ALTER TABLE "Service" ADD COLUMN "timetableRevision" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "PrivateLender" (
    "serviceId" UUID NOT NULL,
    "key" TEXT NOT NULL,

    CONSTRAINT "PrivateLender_pkey" PRIMARY KEY ("serviceId","key")
);

ALTER TABLE "PrivateLender" ADD CONSTRAINT "PrivateLender_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A trigger, so that no way of editing or importing a lender can forget the public timetable.
-- A scenario that nothing was published from is only a "what if", and has no say.
CREATE FUNCTION note_privacy() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  service uuid;
BEGIN
  UPDATE "Service" SET "timetableRevision" = "timetableRevision" + 1
    WHERE "id" IN (
      SELECT cycle."serviceId"
      FROM "PublishedCycle" cycle JOIN "Plan" plan ON plan."id" = cycle."planId"
      WHERE plan."scenarioId" = NEW."scenarioId")
    RETURNING "id" INTO service;
  IF service IS NULL THEN
    RETURN NULL;
  ELSIF NEW."isPublic" THEN
    DELETE FROM "PrivateLender" WHERE "serviceId" = service AND "key" = NEW."key";
  ELSE
    INSERT INTO "PrivateLender" VALUES (service, OLD."key"), (service, NEW."key")
      ON CONFLICT DO NOTHING;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER privacy AFTER UPDATE OF "isPublic" ON "Lender"
  FOR EACH ROW WHEN (OLD."isPublic" <> NEW."isPublic") EXECUTE FUNCTION note_privacy();

-- A cycle has its own copy of the plan file, but the API reads the plan's figures from this row.
CREATE FUNCTION refuse_change_if_published() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "PublishedCycle" WHERE "planId" = OLD."id") THEN
    RAISE EXCEPTION 'A published plan is a permanent record: % is refused', TG_OP
      USING ERRCODE = 'restrict_violation';
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER permanent
  BEFORE UPDATE OF "problemDigest", "status", "prize", "elapsedMinutes", "boundPrize",
    "boundElapsedMinutes", "violations", "unserved" ON "Plan"
  FOR EACH ROW EXECUTE FUNCTION refuse_change_if_published();
