apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: podstead
          volumeMounts:
            - { name: internal-tls, mountPath: /etc/podstead/tls, readOnly: true }
      volumes:
        - { name: internal-tls, secret: { secretName: podstead-internal-tls } }
