apiVersion: apps/v1
kind: Deployment
metadata:
  name: router
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: router }
  template:
    metadata:
      labels: { app.kubernetes.io/name: router }
    spec:
      containers:
        - name: router
          image: nginxinc/nginx-unprivileged:1.28-alpine
          readinessProbe: { tcpSocket: { port: 3000 } }
          resources:
            limits: { cpu: 500m, memory: 128Mi }
          volumeMounts: [{ name: config, mountPath: /etc/nginx/conf.d }]
      volumes: [{ name: config, configMap: { name: router } }]
---
apiVersion: v1
kind: Service
metadata:
  name: router
spec:
  selector: { app.kubernetes.io/name: router }
  ports: [{ port: 3000 }]
