apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: mongodb
spec:
  serviceName: mongodb
  selector:
    matchLabels: { app.kubernetes.io/name: mongodb }
  template:
    metadata:
      labels: { app.kubernetes.io/name: mongodb }
    spec:
      enableServiceLinks: false
      securityContext: { fsGroup: 1000 }
      containers:
        - name: mongodb
          image: mongo:8
          env: [{ name: MONGO_INITDB_ROOT_USERNAME, value: podstead }]
          envFrom: [{ secretRef: { name: podstead-infrastructure } }]
          readinessProbe: { tcpSocket: { port: 27017 } }
          resources:
            requests: { cpu: 100m, memory: 512Mi }
            limits: { memory: 2Gi }
          volumeMounts: [{ name: data, mountPath: /data/db }]
  volumeClaimTemplates:
    - metadata: { name: data }
      spec: { accessModes: [ReadWriteOnce], resources: { requests: { storage: 10Gi } } }
---
apiVersion: v1
kind: Service
metadata:
  name: mongodb
spec:
  selector: { app.kubernetes.io/name: mongodb }
  ports: [{ port: 27017 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: mongodb
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: mongodb }
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: access-grant }
