CREATE TYPE "RoadMapState" AS ENUM ('QUEUED', 'BUILDING', 'READY', 'FAILED', 'CANCELLED');

ALTER TYPE "TravelSource" ADD VALUE 'OSM';

ALTER TABLE "FrozenProblem" ADD COLUMN     "distancesDigest" TEXT;

ALTER TABLE "RoadSegment" ADD COLUMN     "metres" INTEGER;

ALTER TABLE "TravelMatrix" ADD COLUMN     "busHeight" DOUBLE PRECISION,
ADD COLUMN     "busLength" DOUBLE PRECISION,
ADD COLUMN     "busWeight" DOUBLE PRECISION,
ADD COLUMN     "busWidth" DOUBLE PRECISION,
ADD COLUMN     "closedRoads" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "hasDistances" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "speedFactor" DOUBLE PRECISION;

ALTER TABLE "TravelRow" ADD COLUMN     "metres" INTEGER[] DEFAULT ARRAY[]::INTEGER[];

CREATE TABLE "RoadMap" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "fileName" TEXT NOT NULL,
    "bytes" BIGINT NOT NULL,
    "digest" TEXT NOT NULL,
    "bounds" JSONB,
    "state" "RoadMapState" NOT NULL DEFAULT 'QUEUED',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "failure" JSONB,
    "heartbeatAt" TIMESTAMPTZ(3),
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RoadMap_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "RoadMapPart" (
    "mapId" UUID NOT NULL,
    "path" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RoadMapPart_pkey" PRIMARY KEY ("mapId","path","position")
);

CREATE INDEX "RoadMap_serviceId_idx" ON "RoadMap"("serviceId");

CREATE INDEX "FrozenProblem_distancesDigest_idx" ON "FrozenProblem"("distancesDigest");

ALTER TABLE "RoadMap" ADD CONSTRAINT "RoadMap_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "FrozenProblem" ADD CONSTRAINT "FrozenProblem_distancesDigest_fkey" FOREIGN KEY ("distancesDigest") REFERENCES "FrozenTravel"("digest") ON DELETE RESTRICT ON UPDATE CASCADE;

-- As before, but a matrix may also be in use as a problem's distances.
CREATE OR REPLACE FUNCTION free_unused_problems() RETURNS trigger LANGUAGE plpgsql AS $$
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
    WHERE NOT EXISTS (
      SELECT FROM "FrozenProblem" WHERE travel."digest" IN ("travelDigest", "distancesDigest"))
    FOR UPDATE SKIP LOCKED);
  DELETE FROM "FrozenTravel" travel WHERE "digest" = ANY (unused)
    AND NOT EXISTS (
      SELECT FROM "FrozenProblem" WHERE travel."digest" IN ("travelDigest", "distancesDigest"));
  RETURN NULL;
END $$;
