-- AlterTable
ALTER TABLE "Solve" ADD COLUMN     "depotKey" TEXT,
ADD COLUMN     "movePriceMinutes" INTEGER,
ADD COLUMN     "startDocument" JSONB,
ADD COLUMN     "startPlanId" UUID;
