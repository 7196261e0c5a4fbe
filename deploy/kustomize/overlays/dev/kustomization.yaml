# Everything inside one namespace, reached by port forwarding. Not for real data.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: podstead-dev
resources: [namespace.yaml, ../../base, postgres.yaml, kafka.yaml, s3.yaml, router.yaml]
images:
  - { name: podstead, newTag: dev }
configMapGenerator:
  - { name: podstead, behavior: merge, envs: [settings.env] }
  - { name: kafka, envs: [kafka.env] }
  - { name: router, files: [default.conf=router.conf] }
