# One replica of each service, on PostgreSQL, Kafka and an S3 store that you provide.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: podstead-staging
resources: [namespace.yaml, ../../base]
components: [../../components/ingress]
images:
  - { name: podstead, newName: podstead, newTag: staging }
configMapGenerator:
  - { name: podstead, behavior: merge, envs: [settings.env] }
