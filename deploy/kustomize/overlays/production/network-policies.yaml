# Egress is left open: WebIDs, providers and webhooks can be anywhere, and Podstead guards those fetches itself.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: closed-unless-opened
spec:
  podSelector: {}
  policyTypes: [Ingress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: podstead }
  ingress:
    - ports: [{ port: public }]
      from:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: ingress-nginx }
        - podSelector:
            matchLabels: { app.kubernetes.io/component: administration }
    - ports: [{ port: internal }]
      from:
        - podSelector:
            matchLabels: { app.kubernetes.io/part-of: podstead }
