-- CreateEnum
CREATE TYPE "AppraisalKind" AS ENUM ('SAVINGS', 'MOVES');

-- AlterTable
ALTER TABLE "Solve" ADD COLUMN     "appraisalId" UUID,
ADD COLUMN     "keepDocument" JSONB,
ADD COLUMN     "option" JSONB;

-- CreateTable
CREATE TABLE "Appraisal" (
    "id" UUID NOT NULL,
    "scenarioId" UUID NOT NULL,
    "kind" "AppraisalKind" NOT NULL,
    "reference" JSONB NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Appraisal_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Appraisal_scenarioId_idx" ON "Appraisal"("scenarioId");

-- CreateIndex
CREATE INDEX "Solve_appraisalId_idx" ON "Solve"("appraisalId");

-- AddForeignKey
ALTER TABLE "Solve" ADD CONSTRAINT "Solve_appraisalId_fkey" FOREIGN KEY ("appraisalId") REFERENCES "Appraisal"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Appraisal" ADD CONSTRAINT "Appraisal_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;
