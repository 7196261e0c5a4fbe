apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: s3
spec:
  serviceName: s3
  selector:
    matchLabels: { app.kubernetes.io/name: s3 }
  template:
    metadata:
      labels: { app.kubernetes.io/name: s3 }
    spec:
      enableServiceLinks: false
      securityContext: { fsGroup: 1000 }
      containers:
        - name: s3
          image: minio/minio:RELEASE.2025-04-22T22-12-26Z
          command: [sh, -c, mkdir -p /data/podstead && exec minio server /data]
          env: [{ name: MINIO_ROOT_USER, value: podstead }]
          envFrom: [{ secretRef: { name: podstead-infrastructure } }]
          readinessProbe: { tcpSocket: { port: 9000 } }
          resources:
            requests: { cpu: 100m, memory: 512Mi }
            limits: { memory: 2Gi }
          volumeMounts: [{ name: data, mountPath: /data }]
  volumeClaimTemplates:
    - metadata: { name: data }
      spec: { accessModes: [ReadWriteOnce], resources: { requests: { storage: 10Gi } } }
---
apiVersion: v1
kind: Service
metadata:
  name: s3
spec:
  selector: { app.kubernetes.io/name: s3 }
  ports: [{ port: 9000 }]
