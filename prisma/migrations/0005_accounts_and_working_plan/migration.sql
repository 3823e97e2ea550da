CREATE TYPE "TokenKind" AS ENUM ('API', 'SESSION', 'PASSWORD_RESET');

ALTER TYPE "PlanOrigin" ADD VALUE 'ADOPTION';

ALTER TABLE "Service" ADD COLUMN "deletedAt" TIMESTAMPTZ(3);

ALTER TABLE "Account" ADD COLUMN "email" TEXT, ADD COLUMN "passwordHash" TEXT;
CREATE UNIQUE INDEX "Account_email_key" ON "Account"("email");

ALTER TABLE "ApiToken" ADD COLUMN "kind" "TokenKind" NOT NULL DEFAULT 'API';

ALTER TABLE "Plan" ADD COLUMN "sourceId" UUID;

ALTER TABLE "Solve"
  ADD COLUMN "startedById" UUID,
  ADD COLUMN "adopts" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "workingVersion" INTEGER;

CREATE TABLE "Invitation" (
    "id" UUID NOT NULL,
    "serviceId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "depotKeys" TEXT[],
    "secretHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);
CREATE UNIQUE INDEX "Invitation_secretHash_key" ON "Invitation"("secretHash");
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_serviceId_fkey"
  FOREIGN KEY ("serviceId") REFERENCES "Service"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TABLE "PasswordTries" (
    "subject" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "resetsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PasswordTries_pkey" PRIMARY KEY ("subject")
);
