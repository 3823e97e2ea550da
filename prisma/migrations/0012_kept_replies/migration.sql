CREATE TABLE "KeptReply" (
    "digest" TEXT NOT NULL,
    "request" TEXT NOT NULL,
    "reply" BYTEA,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "KeptReply_pkey" PRIMARY KEY ("digest")
);

CREATE INDEX "KeptReply_createdAt_idx" ON "KeptReply"("createdAt");
