# Keeps the audit anchors on a volume that all replicas share and that outlives them.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [claim.yaml]
patches:
  - patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata: { name: audit }
      spec:
        template:
          spec:
            containers:
              - name: podstead
                env: [{ name: PODSTEAD_AUDIT_ANCHOR_DIR, value: /var/lib/podstead-anchors }]
                volumeMounts: [{ name: anchors, mountPath: /var/lib/podstead-anchors }]
            volumes: [{ name: anchors, persistentVolumeClaim: { claimName: audit-anchors } }]
