# PostgreSQL and Redis for a Keelmark that runs on this machine:
#   POSTGRES_PASSWORD=… docker compose up -d
#   DATABASE_URL=postgres://keelmark:…@127.0.0.1/keelmark REDIS_URL=redis://127.0.0.1 npm start
services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: keelmark
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    ports: ['127.0.0.1:5432:5432']
    volumes: ['postgres:/var/lib/postgresql/data']
  redis:
    image: redis:7
    ports: ['127.0.0.1:6379:6379']

volumes:
  postgres:
