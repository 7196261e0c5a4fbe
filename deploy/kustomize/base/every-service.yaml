apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: podstead
          image: podstead
          ports:
            - { name: public, containerPort: 3000 }
            - { name: internal, containerPort: 3001 }
          startupProbe:
            httpGet: { path: /health/ready, port: public }
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /health/ready, port: public }
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /health/live, port: public }
            periodSeconds: 10
            timeoutSeconds: 5
          lifecycle:
            # Gives the ingress time to stop sending requests here.
            preStop: { exec: { command: [sleep, '5'] } }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { cpu: '2', memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: scratch, mountPath: /var/lib/podstead }
            - { name: tmp, mountPath: /tmp }
      volumes:
        # Audit's anchors end with the pod here. The component audit-anchors keeps them.
        - { name: scratch, emptyDir: {} }
        - { name: tmp, emptyDir: {} }
