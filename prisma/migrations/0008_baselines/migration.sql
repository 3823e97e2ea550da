-- CreateTable
CREATE TABLE "Baseline" (
    "scenarioId" UUID NOT NULL,
    "fileName" TEXT NOT NULL,
    "today" JSONB NOT NULL,
    "monthlyLenderKeys" TEXT[],
    "assumptions" JSONB NOT NULL,
    "warnings" JSONB NOT NULL,

    CONSTRAINT "Baseline_pkey" PRIMARY KEY ("scenarioId")
);

-- AddForeignKey
ALTER TABLE "Baseline" ADD CONSTRAINT "Baseline_scenarioId_fkey" FOREIGN KEY ("scenarioId") REFERENCES "Scenario"("id") ON DELETE CASCADE ON UPDATE CASCADE;
