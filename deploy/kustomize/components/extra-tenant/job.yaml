apiVersion: batch/v1
kind: Job
metadata:
  name: extra-tenant
spec:
  backoffLimit: 10
  ttlSecondsAfterFinished: 600
  template:
    metadata:
      labels: { app.kubernetes.io/component: administration }
    spec:
      restartPolicy: OnFailure
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, seccompProfile: { type: RuntimeDefault } }
      containers:
        - name: podstead
          image: podstead
          # The job runs again at each apply, so it leaves a tenant that exists alone.
          command:
            - sh
            - -c
            - >-
              podstead tenant list --json --url http://identity:3000 | grep -q "\"id\":\"$TENANT_ID\"" ||
              podstead tenant add "$TENANT_ID" --base-url "https://$TENANT_HOST" --url http://identity:3000
          envFrom: [{ configMapRef: { name: extra-tenant } }]
          env:
            - name: PODSTEAD_ADMIN_TOKEN
              valueFrom: { secretKeyRef: { name: podstead-shared, key: PODSTEAD_ADMIN_TOKEN } }
          resources:
            limits: { cpu: '1', memory: 256Mi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
