apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: extra-tenant
spec:
  tls:
    - { hosts: [TENANT_HOST], secretName: extra-tenant-tls }
  rules:
    - { host: TENANT_HOST, http: { paths: [] } }
