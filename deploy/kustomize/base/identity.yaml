apiVersion: apps/v1
kind: Deployment
metadata:
  name: identity
  labels: { app.kubernetes.io/name: identity }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: identity }
  template:
    metadata:
      labels: { app.kubernetes.io/name: identity }
    spec:
      containers:
        - name: podstead
          args: [serve, identity]
          envFrom:
            - configMapRef: { name: podstead }
            - secretRef: { name: podstead-shared }
            - secretRef: { name: podstead-identity }
---
apiVersion: v1
kind: Service
metadata:
  name: identity
spec:
  selector: { app.kubernetes.io/name: identity }
  ports:
    - { name: public, port: 3000 }
    - { name: internal, port: 3001 }
