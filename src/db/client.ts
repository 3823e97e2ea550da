import { PrismaPg } from '@prisma/adapter-pg';
import type { Pool } from 'pg';
import { PrismaClient, type Prisma } from './generated/client.js';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

export function openDatabase(connection: string | Pool): Database {
  return new PrismaClient({
    adapter: new PrismaPg(connection),
    // Prisma's own limits, 2 s and 5 s, are too short for a matrix of thousands of places.
    transactionOptions: { maxWait: 60_000, timeout: 300_000 },
  });
}

/** Reads with several statements that all see the database as it was at one moment. */
export function readConsistently<Result>(
  db: Database,
  read: (snapshot: Transaction) => Promise<Result>,
): Promise<Result> {
  return db.$transaction(read, { isolationLevel: 'RepeatableRead' });
}

/** Whether a caller's id can be looked up at all: PostgreSQL fails on a malformed one. */
export const isId = (text: string): boolean =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
