# Put POSTGRES_PASSWORD and any of Keelmark's settings in .env, then:
#   docker compose up --build --detach --scale worker=3
# docs/operations.md has the rest.

x-settings: &settings
  DATABASE_URL: postgres://keelmark@postgres:5432/keelmark
  # Apart from the address, so that it may hold any character.
  PGPASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
  REDIS_URL: redis://redis:6379
  KEELMARK_URL: ${KEELMARK_URL:-http://127.0.0.1:3000}
  HOST: 0.0.0.0

x-keelmark: &keelmark
  build: .
  env_file: .env
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  healthcheck:
    test:
      - CMD
      - node
      - -e
      - fetch('http://127.0.0.1:' + (process.env.KEELMARK_WORKER_PORT || process.env.PORT) + '/health').then((r) => process.exit(Number(!r.ok)))
    interval: 10s
    start_period: 60s
  init: true
  restart: unless-stopped
  # Longer than a drain, which takes at most twice KEELMARK_JOB_LOCK_SECONDS.
  stop_grace_period: 40s
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

services:
  api:
    <<: *keelmark
    command: [serve, --no-worker]
    environment:
      <<: *settings
      PORT: '3000'
      KEELMARK_WORKER_PORT: ''
    ports: ['${PUBLISH:-127.0.0.1:3000}:3000']

  worker:
    <<: *keelmark
    command: [worker]
    environment:
      <<: *settings
      KEELMARK_WORKER_PORT: '3001'

  postgres:
    image: postgres:17
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_USER: keelmark
      POSTGRES_DB: keelmark
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes: ['postgres:/var/lib/postgresql/data']
    shm_size: 256mb
    healthcheck:
      # Over TCP, which the server that first sets up the database does not offer.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=keelmark]
      interval: 5s
      start_period: 60s
    restart: unless-stopped

  redis:
    image: redis:7
    # It carries only ids, and whatever it loses is sent again.
    command: [redis-server, --save, '', --appendonly, 'no']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
    restart: unless-stopped

volumes:
  postgres:
