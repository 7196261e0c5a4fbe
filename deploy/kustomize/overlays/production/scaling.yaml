apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: identity }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: identity }
  minReplicas: 2
  maxReplicas: 6
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: AverageValue, averageValue: 600m } } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: identity }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: identity } } }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: storage }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: storage }
  minReplicas: 2
  maxReplicas: 20
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: AverageValue, averageValue: 600m } } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: storage }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: storage } } }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: authorization }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: authorization }
  minReplicas: 2
  maxReplicas: 20
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: AverageValue, averageValue: 600m } } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: authorization }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: authorization } } }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: access-grant }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: access-grant }
  minReplicas: 2
  maxReplicas: 6
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: AverageValue, averageValue: 600m } } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: access-grant }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: access-grant } } }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: notification }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: notification }
  minReplicas: 2
  maxReplicas: 6
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: AverageValue, averageValue: 600m } } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: notification }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: notification } } }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: audit }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: audit }
  minReplicas: 2
  maxReplicas: 6
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: AverageValue, averageValue: 600m } } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: audit }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: audit } } }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: { name: wallet }
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: wallet }
  minReplicas: 2
  maxReplicas: 6
  metrics: [{ type: Resource, resource: { name: cpu, target: { type: AverageValue, averageValue: 600m } } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: wallet }
spec: { maxUnavailable: 1, selector: { matchLabels: { app.kubernetes.io/name: wallet } } }
