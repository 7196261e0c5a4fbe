apiVersion: apps/v1
kind: Deployment
metadata:
  name: storage
  labels: { app.kubernetes.io/name: storage }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: storage }
  template:
    metadata:
      labels: { app.kubernetes.io/name: storage }
    spec:
      containers:
        - name: podstead
          args: [serve, storage]
          envFrom:
            - configMapRef: { name: podstead }
            - secretRef: { name: podstead-shared }
            - secretRef: { name: podstead-storage }
---
apiVersion: v1
kind: Service
metadata:
  name: storage
spec:
  selector: { app.kubernetes.io/name: storage }
  ports:
    - { name: public, port: 3000 }
    - { name: internal, port: 3001 }
