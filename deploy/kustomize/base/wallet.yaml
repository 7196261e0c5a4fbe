apiVersion: apps/v1
kind: Deployment
metadata:
  name: wallet
  labels: { app.kubernetes.io/name: wallet }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: wallet }
  template:
    metadata:
      labels: { app.kubernetes.io/name: wallet }
    spec:
      containers:
        - name: podstead
          args: [serve, wallet]
          envFrom:
            - configMapRef: { name: podstead }
            - secretRef: { name: podstead-shared }
            - secretRef: { name: podstead-wallet }
---
apiVersion: v1
kind: Service
metadata:
  name: wallet
spec:
  selector: { app.kubernetes.io/name: wallet }
  ports:
    - { name: public, port: 3000 }
    - { name: internal, port: 3001 }
