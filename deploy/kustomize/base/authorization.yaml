apiVersion: apps/v1
kind: Deployment
metadata:
  name: authorization
  labels: { app.kubernetes.io/name: authorization }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: authorization }
  template:
    metadata:
      labels: { app.kubernetes.io/name: authorization }
    spec:
      containers:
        - name: podstead
          args: [serve, authorization]
          envFrom:
            - configMapRef: { name: podstead }
            - secretRef: { name: podstead-shared }
            - secretRef: { name: podstead-authorization }
---
apiVersion: v1
kind: Service
metadata:
  name: authorization
spec:
  selector: { app.kubernetes.io/name: authorization }
  ports:
    - { name: public, port: 3000 }
    - { name: internal, port: 3001 }
