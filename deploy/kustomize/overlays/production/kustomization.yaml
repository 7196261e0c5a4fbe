# Replicated and fenced in, on PostgreSQL, Kafka and an S3 store that you provide.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: podstead
resources: [namespace.yaml, ../../base, network-policies.yaml, scaling.yaml]
components: [../../components/ingress]
images:
  - { name: podstead, newName: podstead, newTag: 0.1.0 }
configMapGenerator:
  - { name: podstead, behavior: merge, envs: [settings.env], literals: [PODSTEAD_PRODUCTION=true] }
patches:
  - path: spread.yaml
    target: { kind: Deployment, labelSelector: app.kubernetes.io/part-of=podstead }
