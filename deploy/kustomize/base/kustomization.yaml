apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - identity.yaml
  - storage.yaml
  - authorization.yaml
  - access-grant.yaml
  - notification.yaml
  - audit.yaml
  - wallet.yaml
labels:
  - pairs: { app.kubernetes.io/part-of: podstead }
    includeTemplates: true
patches:
  - path: every-service.yaml
    target: { kind: Deployment }
configMapGenerator:
  - name: podstead
    envs: [settings.env]
