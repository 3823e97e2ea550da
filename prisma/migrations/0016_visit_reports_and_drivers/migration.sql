-- CreateEnum
CREATE TYPE "VisitOutcome" AS ENUM ('MADE', 'MISSED');

-- CreateEnum
CREATE TYPE "MissedCause" AS ENUM ('WEATHER', 'VEHICLE', 'STAFF', 'ACCESS', 'OTHER');

-- AlterEnum
ALTER TYPE "Role" ADD VALUE 'DRIVER';

-- AlterTable
ALTER TABLE "Invitation" ADD COLUMN     "vehicleKeys" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "LenderContact" ADD COLUMN     "note" TEXT;

-- AlterTable
ALTER TABLE "Member" ADD COLUMN     "vehicleKeys" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- CreateTable
CREATE TABLE "VisitReport" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "sequence" INTEGER NOT NULL,
    "reportId" TEXT,
    "cycleId" UUID NOT NULL,
    "runKey" TEXT NOT NULL,
    "plannedDate" DATE NOT NULL,
    "lenderKey" TEXT NOT NULL,
    "outcome" "VisitOutcome" NOT NULL,
    "visitors" INTEGER,
    "cause" "MissedCause",
    "reportedAt" TIMESTAMPTZ(3) NOT NULL,
    "actorName" TEXT NOT NULL,
    "accountId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "VisitReport_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "VisitReport_serviceId_plannedDate_idx" ON "VisitReport"("serviceId", "plannedDate");

-- CreateIndex
CREATE INDEX "VisitReport_cycleId_idx" ON "VisitReport"("cycleId");

-- CreateIndex
CREATE UNIQUE INDEX "VisitReport_serviceId_sequence_key" ON "VisitReport"("serviceId", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "VisitReport_serviceId_reportId_key" ON "VisitReport"("serviceId", "reportId");

-- AddForeignKey
ALTER TABLE "VisitReport" ADD CONSTRAINT "VisitReport_serviceId_fkey" FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "VisitReport" ADD CONSTRAINT "VisitReport_cycleId_fkey" FOREIGN KEY ("cycleId") REFERENCES "PublishedCycle"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "VisitReport" ADD CONSTRAINT "VisitReport_outcome_check" CHECK (
  CASE outcome WHEN 'MADE' THEN cause IS NULL AND coalesce(visitors, 0) >= 0 ELSE visitors IS NULL END
);

CREATE TRIGGER permanent BEFORE UPDATE OR DELETE OR TRUNCATE ON "VisitReport"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
