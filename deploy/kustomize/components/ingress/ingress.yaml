apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: podstead
  annotations:
    # For ingress-nginx. With another controller, likewise lift the body limit and the buffering.
    nginx.ingress.kubernetes.io/proxy-body-size: '0'
    nginx.ingress.kubernetes.io/proxy-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-request-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-read-timeout: '3600'
spec:
  tls:
    - { hosts: [HOST], secretName: podstead-public-tls }
  rules:
    - host: HOST
      http:
        paths:
          - { path: /, pathType: Exact, backend: { service: { name: access-grant, port: { name: public } } } }
          - {
              path: /.well-known/openid-configuration,
              pathType: ImplementationSpecific,
              backend: { service: { name: identity, port: { name: public } } },
            }
          - { path: /oidc, pathType: Prefix, backend: { service: { name: identity, port: { name: public } } } }
          - { path: /account, pathType: Prefix, backend: { service: { name: identity, port: { name: public } } } }
          - { path: /admin, pathType: Prefix, backend: { service: { name: identity, port: { name: public } } } }
          - { path: /id, pathType: Prefix, backend: { service: { name: identity, port: { name: public } } } }
          - {
              path: /.well-known/solid,
              pathType: ImplementationSpecific,
              backend: { service: { name: storage, port: { name: public } } },
            }
          - { path: /pods, pathType: Prefix, backend: { service: { name: storage, port: { name: public } } } }
          - { path: /provision, pathType: Prefix, backend: { service: { name: storage, port: { name: public } } } }
          - { path: /views, pathType: Prefix, backend: { service: { name: storage, port: { name: public } } } }
          - {
              path: /.well-known/uma2-configuration,
              pathType: ImplementationSpecific,
              backend: { service: { name: authorization, port: { name: public } } },
            }
          - { path: /uma, pathType: Prefix, backend: { service: { name: authorization, port: { name: public } } } }
          - {
              path: /.well-known/vc-configuration,
              pathType: ImplementationSpecific,
              backend: { service: { name: access-grant, port: { name: public } } },
            }
          - { path: /issue, pathType: Prefix, backend: { service: { name: access-grant, port: { name: public } } } }
          - { path: /verify, pathType: Prefix, backend: { service: { name: access-grant, port: { name: public } } } }
          - { path: /status, pathType: Prefix, backend: { service: { name: access-grant, port: { name: public } } } }
          - { path: /derive, pathType: Prefix, backend: { service: { name: access-grant, port: { name: public } } } }
          - { path: /query, pathType: Prefix, backend: { service: { name: access-grant, port: { name: public } } } }
          - { path: /vc, pathType: Prefix, backend: { service: { name: access-grant, port: { name: public } } } }
          - { path: /key, pathType: Prefix, backend: { service: { name: access-grant, port: { name: public } } } }
          - {
              path: /credentials,
              pathType: Prefix,
              backend: { service: { name: access-grant, port: { name: public } } },
            }
          - {
              path: /notifications,
              pathType: Prefix,
              backend: { service: { name: notification, port: { name: public } } },
            }
          - { path: /activity, pathType: Prefix, backend: { service: { name: audit, port: { name: public } } } }
          - { path: /datawallet, pathType: Prefix, backend: { service: { name: wallet, port: { name: public } } } }
          - { path: /app, pathType: Prefix, backend: { service: { name: wallet, port: { name: public } } } }
