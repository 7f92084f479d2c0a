name: promptheon

x-always: &always
  restart: unless-stopped
  logging:
    driver: json-file
    options: { max-size: 10m, max-file: "3" }

# The health check of the bot and the workers is in the Dockerfile.
x-promptheon: &promptheon
  <<: *always
  build: .
  init: true
  env_file: .env
  environment:
    REDIS_URL: redis://redis:6379
    QDRANT_URL: http://qdrant:6333
    PROMPTHEON_DATA_DIR: /data
    PROMPTHEON_CACHE_DIR: /data/models
    EXPLORER_HOST: 0.0.0.0
    EXPLORER_PORT: "8080"
    WEB_HOST: 0.0.0.0
  volumes:
    - data:/data
  extra_hosts:
    - host.docker.internal:host-gateway
  # Longer than DRAIN_SECONDS and the closing after it.
  stop_grace_period: 45s
  depends_on:
    redis: { condition: service_healthy }
    qdrant: { condition: service_healthy }

services:
  bot:
    <<: *promptheon
    command: ["start", "--role", "bot"]
    # With WEB=on in .env for the web app, or PUBLIC_URL for Explore links, publish the port:
    # ports: ["127.0.0.1:8080:8080"]

  worker:
    <<: *promptheon
    command: ["start", "--role", "worker"]

  redis:
    <<: *always
    image: redis:7.4.6-alpine
    command: ["redis-server", "--appendonly", "yes", "--maxmemory-policy", "noeviction"]
    volumes:
      - redis:/data
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 5s
      timeout: 3s
      retries: 24

  qdrant:
    <<: *always
    image: qdrant/qdrant:v1.19.0
    environment:
      QDRANT__TELEMETRY_DISABLED: "true"
    volumes:
      - qdrant:/qdrant/storage
    healthcheck:
      # The image has neither curl nor wget.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/6333 && printf 'GET /readyz HTTP/1.0\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200'
      interval: 5s
      timeout: 3s
      retries: 24

volumes:
  data:
  redis:
  qdrant:
