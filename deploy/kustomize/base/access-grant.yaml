apiVersion: apps/v1
kind: Deployment
metadata:
  name: access-grant
  labels: { app.kubernetes.io/name: access-grant }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: access-grant }
  template:
    metadata:
      labels: { app.kubernetes.io/name: access-grant }
    spec:
      containers:
        - name: podstead
          args: [serve, access-grant]
          envFrom:
            - configMapRef: { name: podstead }
            - secretRef: { name: podstead-shared }
            - secretRef: { name: podstead-access-grant }
---
apiVersion: v1
kind: Service
metadata:
  name: access-grant
spec:
  selector: { app.kubernetes.io/name: access-grant }
  ports:
    - { name: public, port: 3000 }
    - { name: internal, port: 3001 }
