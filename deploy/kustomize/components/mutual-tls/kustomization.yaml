# Calls between services, and scrapes of /metrics, need a certificate from the authority in podstead-internal-tls.
# That Secret has ca.crt, tls.crt and tls.key, and its certificate names the seven services.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
configMapGenerator:
  - name: podstead
    behavior: merge
    envs: [settings.env]
patches:
  - path: certificates.yaml
    target: { kind: Deployment, labelSelector: app.kubernetes.io/part-of=podstead }
