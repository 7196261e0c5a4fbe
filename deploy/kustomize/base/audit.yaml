apiVersion: apps/v1
kind: Deployment
metadata:
  name: audit
  labels: { app.kubernetes.io/name: audit }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: audit }
  template:
    metadata:
      labels: { app.kubernetes.io/name: audit }
    spec:
      containers:
        - name: podstead
          args: [serve, audit]
          envFrom:
            - configMapRef: { name: podstead }
            - secretRef: { name: podstead-shared }
            - secretRef: { name: podstead-audit }
---
apiVersion: v1
kind: Service
metadata:
  name: audit
spec:
  selector: { app.kubernetes.io/name: audit }
  ports:
    - { name: public, port: 3000 }
    - { name: internal, port: 3001 }
