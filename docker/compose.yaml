# WORKERS=4 WORDS=/path/to/list docker compose -f docker/compose.yaml up --build
x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile

services:
  keygen:
    <<: *node
    entrypoint: ["sh", "-c", "test -f /keys/cluster.key || /app/islands keygen --out /keys/cluster.key"]
    volumes: ["keys:/keys"]

  coordinator:
    <<: *node
    entrypoint: ["sh", "/app/next-job.sh"]
    environment:
      WORKERS: "${WORKERS:-1}"
      WORDS: "/words${WORDS:-}"
      ISLANDS_LANGUAGE: "${WORDS_LANGUAGE:-}"
      ISLANDS_REPEAT_DISTANCE: "${REPEAT_DISTANCE:-}"
      ISLANDS_SIZE: "${SIZE:-300x200}"
      ISLANDS_TIME: "${TIME:-20m}"
      ISLANDS_ISLANDS: "0"
      ISLANDS_LISTEN: "coordinator:4053"
      ISLANDS_KEY: /keys/cluster.key
      ISLANDS_STATUS: "0.0.0.0:8080"
    # The page has no login, so it is published to this machine alone.
    ports: ["127.0.0.1:8080:8080"]
    healthcheck:
      # The image has no curl.
      test: ["CMD", "bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /readyz HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '^ok' <&3"]
      interval: 10s
    volumes:
      - "keys:/keys:ro"
      - "data:/data"
      # A list keeps its path, since its name tells its format. WORDS_FOLDER also brings the files beside it.
      - "${WORDS_FOLDER:-${WORDS:-/dev/null}}:/words${WORDS_FOLDER:-${WORDS:-}}:ro"
    depends_on:
      keygen:
        condition: service_completed_successfully

  worker:
    <<: *node
    command: ["join", "coordinator:4053"]
    environment:
      ISLANDS_ISLANDS: "${WORKER_ISLANDS:-1}"
      ISLANDS_KEY: /keys/cluster.key
    volumes: ["keys:/keys:ro"]
    restart: on-failure
    deploy:
      replicas: ${WORKERS:-1}
    depends_on:
      keygen:
        condition: service_completed_successfully

volumes:
  keys:
  data:
