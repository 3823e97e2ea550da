# PostgreSQL, the API and any number of workers. docs/deploying.md says how to run it.

x-bokbuss: &bokbuss
  build: .
  init: true
  restart: unless-stopped
  # Requests drain and a solve is handed back within 20 seconds.
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  # Unlike the default driver, it rotates its files.
  logging: { driver: local }
  depends_on:
    postgres: { condition: service_healthy }
  healthcheck:
    test:
      - CMD
      - node
      - --eval
      - >-
        fetch('http://127.0.0.1:' + process.env.BOKBUSS_MONITOR_PORT + '/readyz')
        .then(({ ok }) => process.exit(ok ? 0 : 1), () => process.exit(1))
    interval: 10s
    timeout: 5s
    start_period: 2m

x-environment: &environment
  DATABASE_URL: postgres://bokbuss@postgres:5432/bokbuss
  # Apart from the URL, where some characters would need escaping.
  PGPASSWORD: &password ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env, as docs/deploying.md shows.}
  BOKBUSS_MONITOR_PORT: '9464'
  BOKBUSS_LOG_LEVEL:

services:
  postgres:
    # With its Debian release, because another C library may sort text differently.
    image: postgres:18-trixie
    user: postgres
    restart: unless-stopped
    stop_grace_period: 1m
    shm_size: 256mb
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    logging: { driver: local }
    environment:
      POSTGRES_USER: bokbuss
      POSTGRES_DB: bokbuss
      POSTGRES_PASSWORD: *password
    volumes:
      # From version 18, the image keeps its data in 18/docker below this, and not in data.
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that makes the database at first has only a Unix socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=bokbuss]
      interval: 5s
      timeout: 5s
      start_period: 2m

  api:
    <<: *bokbuss
    command: [serve, --no-worker]
    ports:
      - ${BOKBUSS_LISTEN:-127.0.0.1:4000}:4000
    environment:
      <<: *environment
      BOKBUSS_ADMIN_TOKEN: ${BOKBUSS_ADMIN_TOKEN:?Set BOKBUSS_ADMIN_TOKEN in .env, as docs/deploying.md shows.}
      # These are passed on from .env or the shell, if they are set there.
      BOKBUSS_PUBLIC_URL:
      BOKBUSS_ALLOWED_ORIGINS:
      BOKBUSS_TRUSTED_PROXIES:
      BOKBUSS_OIDC_ISSUER:
      BOKBUSS_OIDC_CLIENT_ID:
      BOKBUSS_OIDC_CLIENT_SECRET:
      BOKBUSS_OIDC_NAME:
      BOKBUSS_OIDC_SCOPES:
      BOKBUSS_OIDC_GROUPS_CLAIM:
      BOKBUSS_OIDC_ROLES:
      BOKBUSS_OIDC_SESSION_DAYS:
      BOKBUSS_PASSWORDS:
      BOKBUSS_TILE_URL:
      BOKBUSS_TILE_CREDIT:
      BOKBUSS_MAX_ADDRESS_REQUESTS_PER_MINUTE:
      BOKBUSS_MAX_TOKEN_REQUESTS_PER_MINUTE:
      BOKBUSS_MAX_BODY_BYTES:
      BOKBUSS_MAX_MAP_BYTES:
      BOKBUSS_MAX_QUERY_COST:
      BOKBUSS_MAX_QUEUED_SOLVES:
      BOKBUSS_MAX_LOCK_WAIT_SECONDS:
      BOKBUSS_MAX_SOLVE_SECONDS:
      BOKBUSS_MAX_SOCKETS_PER_CLIENT:
      BOKBUSS_MAX_SUBSCRIPTIONS_PER_CLIENT:
      BOKBUSS_MAX_PUBLIC_SOCKETS:
      BOKBUSS_MAX_PUBLIC_SOCKETS_PER_ADDRESS:
      BOKBUSS_MAX_PUBLIC_SUBSCRIPTIONS_PER_ADDRESS:
      BOKBUSS_ROUTING_RETRIES:
      BOKBUSS_ROUTING_TIMEOUT_SECONDS:
      BOKBUSS_OSRM_URL:
      BOKBUSS_OSRM_PROFILE:
      BOKBUSS_OSRM_MAX_PAIRS:
      BOKBUSS_VALHALLA_URL:
      BOKBUSS_VALHALLA_COSTING:
      BOKBUSS_VALHALLA_MAX_KM:
      BOKBUSS_VALHALLA_MAX_PAIRS:

  worker:
    <<: *bokbuss
    command: [worker, --threads, '${BOKBUSS_WORKER_THREADS:-2}']
    environment: *environment
    deploy:
      replicas: ${BOKBUSS_WORKERS:-1}

volumes:
  database:
