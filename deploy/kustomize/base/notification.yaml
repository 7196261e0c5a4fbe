apiVersion: apps/v1
kind: Deployment
metadata:
  name: notification
  labels: { app.kubernetes.io/name: notification }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: notification }
  template:
    metadata:
      labels: { app.kubernetes.io/name: notification }
    spec:
      containers:
        - name: podstead
          args: [serve, notification]
          envFrom:
            - configMapRef: { name: podstead }
            - secretRef: { name: podstead-shared }
            - secretRef: { name: podstead-notification }
---
apiVersion: v1
kind: Service
metadata:
  name: notification
spec:
  selector: { app.kubernetes.io/name: notification }
  ports:
    - { name: public, port: 3000 }
    - { name: internal, port: 3001 }
