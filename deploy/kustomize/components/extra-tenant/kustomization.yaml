# A second tenant on its own host, from tenant.env. List it after the ingress component.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [ingress.yaml, job.yaml]
configMapGenerator:
  - name: extra-tenant
    envs: [tenant.env]
replacements:
  - source: { kind: Ingress, name: podstead, fieldPath: spec.rules.0.http }
    targets:
      - { select: { kind: Ingress, name: extra-tenant }, fieldPaths: [spec.rules.0.http] }
  - source: { kind: Ingress, name: podstead, fieldPath: metadata.annotations }
    targets:
      - { select: { kind: Ingress, name: extra-tenant }, fieldPaths: [metadata.annotations], options: { create: true } }
  - source: { kind: ConfigMap, name: extra-tenant, fieldPath: data.TENANT_HOST }
    targets:
      - { select: { kind: Ingress, name: extra-tenant }, fieldPaths: [spec.rules.0.host, spec.tls.0.hosts.0] }
