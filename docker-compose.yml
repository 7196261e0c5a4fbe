# Every service in its own container. First run: podstead secrets secrets --bundled-infrastructure
name: podstead

x-settings: &settings
  PODSTEAD_BASE_URL: http://localhost:3000
  PODSTEAD_INTERNAL_PORT: '3001'
  PODSTEAD_KAFKA_BROKERS: kafka:9092
  PODSTEAD_S3_BUCKET: podstead
  PODSTEAD_S3_ENDPOINT: http://s3:9000
  PODSTEAD_TRUSTED_PROXIES: 172.16.0.0/12,192.168.0.0/16
  PODSTEAD_SERVICE_URLS: >-
    identity=http://identity:3001, storage=http://storage:3001, authorization=http://authorization:3001,
    access-grant=http://access-grant:3001, notification=http://notification:3001, audit=http://audit:3001,
    wallet=http://wallet:3001

x-service: &service
  image: podstead
  build: .
  environment: *settings
  read_only: true
  tmpfs: [/tmp]
  volumes: [/var/lib/podstead]
  cap_drop: [ALL]
  restart: unless-stopped
  depends_on:
    postgres: { condition: service_healthy }

services:
  identity:
    <<: *service
    command: [serve, identity]
    env_file: [secrets/shared.env, secrets/identity.env]

  storage:
    <<: *service
    command: [serve, storage]
    env_file: [secrets/shared.env, secrets/storage.env]

  authorization:
    <<: *service
    command: [serve, authorization]
    env_file: [secrets/shared.env, secrets/authorization.env]

  access-grant:
    <<: *service
    command: [serve, access-grant]
    env_file: [secrets/shared.env, secrets/access-grant.env]

  notification:
    <<: *service
    command: [serve, notification]
    env_file: [secrets/shared.env, secrets/notification.env]

  audit:
    <<: *service
    command: [serve, audit]
    env_file: [secrets/shared.env, secrets/audit.env]
    volumes: [audit:/var/lib/podstead]

  wallet:
    <<: *service
    command: [serve, wallet]
    env_file: [secrets/shared.env, secrets/wallet.env]

  router:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    ports: ['127.0.0.1:3000:3000']
    volumes: [./deploy/kustomize/overlays/dev/router.conf:/etc/nginx/conf.d/default.conf:ro]
    restart: unless-stopped
    depends_on: [identity, storage, authorization, access-grant, notification, audit, wallet]

  postgres:
    image: postgres:18
    env_file: [secrets/infrastructure.env]
    environment: { POSTGRES_USER: podstead }
    volumes: [postgres:/var/lib/postgresql]
    healthcheck: { test: [CMD, pg_isready, -h, 127.0.0.1, -U, podstead], interval: 2s, retries: 30 }

  kafka:
    image: apache/kafka:4.1.0
    env_file: [deploy/kustomize/overlays/dev/kafka.env]
    volumes: [kafka:/var/lib/kafka/data]

  s3:
    image: minio/minio:RELEASE.2025-04-22T22-12-26Z
    entrypoint: [sh, -c, mkdir -p /data/podstead && exec minio server /data]
    env_file: [secrets/infrastructure.env]
    environment: { MINIO_ROOT_USER: podstead }
    volumes: [s3:/data]

  # To keep grants here, also enable the line for it in secrets/access-grant.env.
  mongodb:
    profiles: [mongodb]
    image: mongo:8
    env_file: [secrets/infrastructure.env]
    environment: { MONGO_INITDB_ROOT_USERNAME: podstead }
    volumes: [mongodb:/data/db]

volumes: { audit: {}, postgres: {}, kafka: {}, s3: {}, mongodb: {} }
