# Keeps grants in a MongoDB inside the cluster. For one outside, skip this and set its URL in access-grant.env.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [mongodb.yaml]
patches:
  - patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata: { name: access-grant }
      spec:
        template:
          spec:
            containers:
              - name: podstead
                env:
                  - name: MONGODB_PASSWORD
                    valueFrom: { secretKeyRef: { name: podstead-infrastructure, key: MONGO_INITDB_ROOT_PASSWORD } }
                  - name: PODSTEAD_GRANT_MONGODB_URL
                    value: mongodb://podstead:$(MONGODB_PASSWORD)@mongodb:27017
