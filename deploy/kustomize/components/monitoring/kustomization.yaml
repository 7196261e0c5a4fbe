# Lets a Prometheus in the namespace "monitoring" scrape every service, and sends traces to the collector there.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [network-policy.yaml]
configMapGenerator:
  - name: podstead
    behavior: merge
    envs: [settings.env]
patches:
  - target: { kind: Deployment, labelSelector: app.kubernetes.io/part-of=podstead }
    patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata: { name: every-service }
      spec:
        template:
          metadata:
            annotations: { prometheus.io/scrape: 'true', prometheus.io/port: '3001' }
