ALTER TABLE "TravelRow" ADD COLUMN "isEstimated" BOOLEAN NOT NULL DEFAULT false;

-- Travel times hardly compress, and trying to is most of the work of writing a large matrix.
ALTER TABLE "TravelRow" ALTER COLUMN "seconds" SET STORAGE EXTERNAL;

ALTER TABLE "RoadSegment" ADD COLUMN "isClosed" BOOLEAN NOT NULL DEFAULT false;
UPDATE "RoadSegment" SET "isClosed" = true WHERE "seconds" IS NULL;
ALTER TABLE "RoadSegment"
  ADD CONSTRAINT "RoadSegment_open_has_a_time" CHECK ("isClosed" OR "seconds" IS NOT NULL);

CREATE TABLE "TravelCorrection" (
    "matrixId" UUID NOT NULL,
    "fromId" UUID NOT NULL,
    "toId" UUID NOT NULL,
    "seconds" INTEGER,
    "sourceSeconds" INTEGER,

    CONSTRAINT "TravelCorrection_pkey" PRIMARY KEY ("matrixId","fromId","toId"),
    CONSTRAINT "TravelCorrection_leg"
      CHECK ("fromId" <> "toId" AND "seconds" >= 0 AND "sourceSeconds" >= 0)
);

CREATE INDEX "TravelCorrection_fromId_idx" ON "TravelCorrection"("fromId");
CREATE INDEX "TravelCorrection_toId_idx" ON "TravelCorrection"("toId");

ALTER TABLE "TravelCorrection" ADD CONSTRAINT "TravelCorrection_matrixId_fkey" FOREIGN KEY ("matrixId") REFERENCES "TravelMatrix"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "TravelCorrection" ADD CONSTRAINT "TravelCorrection_fromId_fkey" FOREIGN KEY ("fromId") REFERENCES "Place"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "TravelCorrection" ADD CONSTRAINT "TravelCorrection_toId_fkey" FOREIGN KEY ("toId") REFERENCES "Place"("id") ON DELETE CASCADE ON UPDATE CASCADE;
