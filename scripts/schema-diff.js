// Compares a database with schema.prisma, through the WebAssembly build of Prisma's schema
// engine: the native one is a download from outside npm.
import { readFileSync } from 'node:fs';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

// The adapter cannot read the types of PostgreSQL's own catalogue, so they pass for text.
const CHAR = 18;
const READ_AS = { [CHAR]: 25, 19: 25, 1002: 1009, 1003: 1009 };

function catalogueReader(pool) {
  let lastTypes = [];
  const query = pool.query.bind(pool);
  pool.query = async (config, values) => {
    const { getTypeParser } = config.types;
    const types = { getTypeParser: (type, format) => getTypeParser(READ_AS[type] ?? type, format) };
    const result = await query({ ...config, types }, values);
    lastTypes = result.fields.map((field) => field.dataTypeID);
    for (const field of result.fields)
      field.dataTypeID = READ_AS[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      const columnTypes = result.columnTypes.map((type, column) =>
        lastTypes[column] === CHAR ? ColumnTypeEnum.Character : type,
      );
      return { ...result, columnTypes };
    };
    return adapter;
  };
  return bindMigrationAwareSqlAdapterFactory(factory);
}

async function loadEngine() {
  const beside = import.meta.resolve('@prisma/schema-engine-wasm');
  const wasm = readFileSync(new URL('schema_engine_bg.wasm', beside));
  const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': bindings });
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
}

/** The SQL that takes the database to the schema, or undefined if it is there already. */
export async function missingSql(databaseUrl, path) {
  await loadEngine();
  const content = readFileSync(path, 'utf8');
  const files = [{ path, content }];
  const pool = new pg.Pool({ connectionString: databaseUrl, max: 1 });
  try {
    const datamodels = [[path, content]];
    const engine = await bindings.SchemaEngine.new({ datamodels }, () => {}, catalogueReader(pool));
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? undefined : stdout;
  } finally {
    await pool.end();
  }
}
