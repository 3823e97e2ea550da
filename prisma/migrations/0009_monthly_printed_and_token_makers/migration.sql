-- AlterTable
ALTER TABLE "ApiToken" ADD COLUMN     "makerId" UUID;

-- AlterTable
ALTER TABLE "Scenario" ADD COLUMN     "monthly" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "ApiToken_makerId_idx" ON "ApiToken"("makerId");

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_makerId_fkey" FOREIGN KEY ("makerId") REFERENCES "ApiToken"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Scenario" ADD CONSTRAINT "Scenario_monthly" CHECK (NOT "monthly" OR "weeks" = 4);

ALTER TYPE "PlanOrigin" ADD VALUE 'PRINTED';

-- AlterTable
ALTER TABLE "Solve" ADD COLUMN     "failureReason" TEXT,
ADD COLUMN     "failureValues" JSONB,
ADD COLUMN     "notAdopted" JSONB NOT NULL DEFAULT '[]';
ALTER TABLE "CalendarFeed" ADD COLUMN "isSuspended" BOOLEAN NOT NULL DEFAULT false;
