# Needs AUCTIONEER_TOKEN_SECRET and POSTGRES_PASSWORD, in the environment or in .env; see docs/operations.md.
services:
  auctioneer:
    build: .
    environment:
      AUCTIONEER_TOKEN_SECRET: ${AUCTIONEER_TOKEN_SECRET:?set it to 32 or more random characters}
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/auctioneer
      SPRING_DATASOURCE_USERNAME: auctioneer
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it to a random password}
    ports:
      # To scale, set AUCTIONEER_PORTS to a range such as 8080-8083; each replica takes one port of it.
      - "${AUCTIONEER_PORTS:-8080}:8080"
    depends_on:
      postgres:
        condition: service_healthy
    mem_limit: 1g
    stop_grace_period: 40s
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_DB: auctioneer
      POSTGRES_USER: auctioneer
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to a random password}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=auctioneer"]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  database:
