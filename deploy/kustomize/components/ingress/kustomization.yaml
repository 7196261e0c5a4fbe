# The public entrance. HOST, from the overlay's settings.env, becomes the base URL and the host of the Ingress.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [ingress.yaml]
configMapGenerator:
  - name: podstead
    behavior: merge
    literals: ['PODSTEAD_BASE_URL=https://HOST']
replacements:
  - source: { kind: ConfigMap, name: podstead, fieldPath: data.HOST }
    targets:
      - select: { kind: ConfigMap, name: podstead }
        fieldPaths: [data.PODSTEAD_BASE_URL]
        options: { delimiter: '//', index: 1 }
      - select: { kind: Ingress, name: podstead }
        fieldPaths: [spec.rules.0.host, spec.tls.0.hosts.0]
