CREATE TABLE "FrozenTravel" (
    "digest" TEXT NOT NULL,
    "document" TEXT NOT NULL,

    CONSTRAINT "FrozenTravel_pkey" PRIMARY KEY ("digest")
);

ALTER TABLE "FrozenProblem" ADD COLUMN "travelDigest" TEXT;

CREATE INDEX "FrozenProblem_travelDigest_idx" ON "FrozenProblem"("travelDigest");
CREATE INDEX "Plan_problemDigest_idx" ON "Plan"("problemDigest");
CREATE INDEX "Solve_problemDigest_idx" ON "Solve"("problemDigest");

ALTER TABLE "Plan" ADD COLUMN "season" TEXT;
UPDATE "Plan" SET "season" = solve."season" FROM "Solve" solve WHERE solve."planId" = "Plan"."id";

-- Moves the matrix out of each problem, one at a time, since each may be tens of megabytes. A quote
-- within a JSON string is escaped and a matrix has none, so the two markers are never users' text.
ALTER TABLE "FrozenProblem" DISABLE TRIGGER permanent;
DO $$
DECLARE
  problem record;
  matrix text;
  matrix_digest text;
BEGIN
  FOR problem IN SELECT "digest", "document" FROM "FrozenProblem" LOOP
    matrix := split_part(split_part(problem."document", ',"travel":', 2), ',"', 1);
    matrix_digest := encode(sha256(convert_to(matrix, 'UTF8')), 'hex');
    INSERT INTO "FrozenTravel" VALUES (matrix_digest, matrix) ON CONFLICT DO NOTHING;
    UPDATE "FrozenProblem"
    SET "travelDigest" = matrix_digest,
      "document" = replace(
        problem."document", ',"travel":' || matrix, ',"travel":"' || matrix_digest || '"')
    WHERE "digest" = problem."digest";
  END LOOP;
END $$;
ALTER TABLE "FrozenProblem" ENABLE TRIGGER permanent;

ALTER TABLE "FrozenProblem" ALTER COLUMN "travelDigest" SET NOT NULL;
ALTER TABLE "FrozenProblem" ADD CONSTRAINT "FrozenProblem_travelDigest_fkey" FOREIGN KEY ("travelDigest") REFERENCES "FrozenTravel"("digest") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER permanent BEFORE UPDATE ON "FrozenTravel"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- Whoever is about to refer to a row holds a lock on it, so a locked row is left for the next time.
-- Each DELETE looks again, because a reference may have been committed just before the lock was taken.
CREATE FUNCTION free_unused_problems() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  unused text[];
BEGIN
  unused := ARRAY(
    SELECT "digest" FROM "FrozenProblem"
    WHERE NOT EXISTS (SELECT FROM "Plan" WHERE "problemDigest" = "digest")
      AND NOT EXISTS (SELECT FROM "Solve" WHERE "problemDigest" = "digest")
    FOR UPDATE SKIP LOCKED);
  DELETE FROM "FrozenProblem" WHERE "digest" = ANY (unused)
    AND NOT EXISTS (SELECT FROM "Plan" WHERE "problemDigest" = "digest")
    AND NOT EXISTS (SELECT FROM "Solve" WHERE "problemDigest" = "digest");

  unused := ARRAY(
    SELECT "digest" FROM "FrozenTravel" travel
    WHERE NOT EXISTS (SELECT FROM "FrozenProblem" WHERE "travelDigest" = travel."digest")
    FOR UPDATE SKIP LOCKED);
  DELETE FROM "FrozenTravel" travel WHERE "digest" = ANY (unused)
    AND NOT EXISTS (SELECT FROM "FrozenProblem" WHERE "travelDigest" = travel."digest");
  RETURN NULL;
END $$;

CREATE TRIGGER free_unused_problems AFTER DELETE ON "Plan"
  FOR EACH STATEMENT EXECUTE FUNCTION free_unused_problems();
CREATE TRIGGER free_unused_problems AFTER DELETE ON "Solve"
  FOR EACH STATEMENT EXECUTE FUNCTION free_unused_problems();

-- Deletes no solve, but fires the trigger, which frees what is unused already.
DELETE FROM "Solve" WHERE false;
