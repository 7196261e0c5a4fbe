openapi: 3.1.0
info:
  title: Podstead
  version: 0.1.0
  license: { name: MIT, identifier: MIT }
  description: The JSON APIs of all services. Pod resources and WebID profiles follow the Solid Protocol and are not
    described here, nor are pages, browser redirects, images, sockets and event streams. A service that has a host of
    its own keeps its paths. Responses may gain members, so ignore those that you do not know.
servers:
  - url: '{baseUrl}'
    variables: { baseUrl: { default: http://localhost:3000 } }
security:
  - solidOidc: []
tags:
  - name: Health
    description: Answered by every process, on any host.
  - name: OpenID
    description: The Solid-OIDC provider.
  - name: Administration
    description: Accounts, tenants, invitations and keys.
  - name: Pods
    description: Creating and moving pods.
  - name: Views
    description: Filtered copies of JSON documents that follow their source.
  - name: UMA
    description: Turns grants into tokens.
  - name: Access Grants
    description: Signed requests, grants and denials.
  - name: Notification channels
    description: Subscriptions to one resource.
  - name: Webhooks
    description: The API of Inrupt's Notification Delivery Service.
  - name: Audit
    description: The audit trail.
  - name: ESS wallet
    description: The API of Inrupt's Wallet Service.
  - name: Wallet
    description: The web app's API for a person's own data.
  - name: Organizations
    description: The same for an organization, as far as the member's roles allow.
  - name: Wallet administration
    description: For the tenant's administrators.
paths:
  /health/live:
    get:
      tags: [Health]
      operationId: isLive
      summary: Tell whether the process runs
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Health' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /health/ready:
    get:
      tags: [Health]
      operationId: isReady
      summary: Tell whether it can serve
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Health' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /.well-known/openid-configuration:
    get:
      tags: [OpenID]
      operationId: getOpenIdConfiguration
      summary: Discover the OpenID provider
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/OpenIdConfiguration' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /oidc/jwks:
    get:
      tags: [OpenID]
      operationId: getProviderKeys
      summary: Get the provider's public keys
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/KeySet' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /oidc/register:
    post:
      tags: [OpenID]
      operationId: registerClient
      summary: Register an app (RFC 7591)
      security: []
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/ClientMetadata' } } }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/RegisteredClient' } } }
        default: { $ref: '#/components/responses/OAuthRefusal' }
  /oidc/token:
    post:
      tags: [OpenID]
      operationId: getTokens
      summary: Get tokens. The app authenticates as it registered, and may send a DPoP proof
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [grant_type]
              properties:
                grant_type: { enum: [authorization_code, refresh_token, client_credentials] }
                client_id: { type: string }
                code: { type: string }
                code_verifier: { type: string }
                redirect_uri: { type: string }
                refresh_token: { type: string }
                scope: { type: string }
              additionalProperties: true
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Tokens' } } }
        default: { $ref: '#/components/responses/OAuthRefusal' }
  /oidc/revoke:
    post:
      tags: [OpenID]
      operationId: revokeToken
      summary: Revoke a refresh token (RFC 7009)
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [token]
              properties:
                token: { type: string }
                client_id: { type: string }
              additionalProperties: true
      responses:
        '200': { description: OK }
        default: { $ref: '#/components/responses/OAuthRefusal' }
  /oidc/userinfo:
    get:
      tags: [OpenID]
      operationId: getUserInfo
      summary: Get the token's WebID
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/UserInfo' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/users:
    post:
      tags: [Administration]
      operationId: addUser
      summary: Create an account with a pod
      security: [{ adminToken: [] }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/NewUser' } } }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/CreatedUser' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [Administration]
      operationId: listUsers
      summary: List accounts
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      parameters:
        - { name: prefix, in: query, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Account' } }
                  next:
                    type: string
                    description: The cursor of the following page. Absent on the last.
        default: { $ref: '#/components/responses/Refusal' }
  /admin/users/{name}/password:
    parameters:
      - { name: name, in: path, required: true, schema: { type: string } }
    put:
      tags: [Administration]
      operationId: resetPassword
      summary: Set a password
      security: [{ adminToken: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [password], properties: { password: { type: string } } }
      responses:
        '204': { description: Done }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/users/{name}/purge:
    parameters:
      - { name: name, in: path, required: true, schema: { type: string } }
    post:
      tags: [Administration]
      operationId: purgeUser
      summary: Begin to erase a person from every service
      security: [{ adminToken: [] }]
      responses:
        '202':
          description: Accepted
          content: { application/json: { schema: { $ref: '#/components/schemas/Purge' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/purges/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Administration]
      operationId: getPurge
      summary: See how far an erasure is
      security: [{ adminToken: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Purge' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/tenants:
    post:
      tags: [Administration]
      operationId: addTenant
      summary: Create a tenant
      security: [{ adminToken: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, baseUrl]
              properties:
                id: { type: string }
                baseUrl: { type: string, format: uri }
                serviceOrigins: { type: object, additionalProperties: { type: string, format: uri } }
                overrides: { type: object }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/Tenant' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [Administration]
      operationId: listTenants
      summary: List tenants
      security: [{ adminToken: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties: { items: { type: array, items: { $ref: '#/components/schemas/Tenant' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/tenants/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Administration]
      operationId: getTenant
      summary: Get a tenant
      security: [{ adminToken: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Tenant' } } }
        default: { $ref: '#/components/responses/Refusal' }
    patch:
      tags: [Administration]
      operationId: changeTenant
      summary: Change a tenant. Members are merged, and null removes one
      security: [{ adminToken: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                serviceOrigins:
                  type: object
                  additionalProperties: { anyOf: [{ type: string, format: uri }, { type: 'null' }] }
                overrides: { type: object }
                suspended: { type: boolean }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Tenant' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/keys/rotate:
    post:
      tags: [Administration]
      operationId: rotateProviderKeys
      summary: Replace the OpenID provider's signing keys
      security: [{ adminToken: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [keyIds]
                properties: { keyIds: { type: array, items: { type: string } } }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/settings:
    get:
      tags: [Administration]
      operationId: getSettings
      summary: Get the settings that administrators may change
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/TenantSettings' } } }
        default: { $ref: '#/components/responses/Refusal' }
    patch:
      tags: [Administration]
      operationId: changeSettings
      summary: Change those settings
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/SettingChanges' } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/TenantSettings' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/invitations:
    post:
      tags: [Administration]
      operationId: invite
      summary: Invite someone to sign up
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/NewInvitation' } } }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/Invitation' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [Administration]
      operationId: listInvitations
      summary: List open invitations
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/InvitationList' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /admin/invitations/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    delete:
      tags: [Administration]
      operationId: withdrawInvitation
      summary: Withdraw an invitation
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      responses:
        '204': { description: Done }
        default: { $ref: '#/components/responses/Refusal' }
  /provision/:
    post:
      tags: [Pods]
      operationId: provisionPod
      summary: Create another pod
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties: { accessControl: { $ref: '#/components/schemas/AccessControl' } }
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                type: object
                required: ['@context', id, storage, profile]
                properties:
                  '@context': { $ref: '#/components/schemas/Context' }
                  id: { type: string, format: uri }
                  storage: { type: string, format: uri }
                  profile: { type: string, format: uri }
        default: { $ref: '#/components/responses/Refusal' }
  /provision/list:
    get:
      tags: [Pods]
      operationId: listPods
      summary: List the paths of the caller's pods
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { type: array, items: { type: string } } } }
        default: { $ref: '#/components/responses/Refusal' }
  /provision/pods/{name}/export:
    parameters:
      - { name: name, in: path, required: true, schema: { type: string } }
    get:
      tags: [Pods]
      operationId: exportPod
      summary: Export a pod
      security: [{ adminToken: [] }]
      responses:
        '200': { description: OK, content: { application/x-tar: {} } }
        default: { $ref: '#/components/responses/Refusal' }
  /provision/pods/{name}/import:
    parameters:
      - { name: name, in: path, required: true, schema: { type: string } }
    post:
      tags: [Pods]
      operationId: importPod
      summary: Import an archive into a pod
      security: [{ adminToken: [] }]
      parameters:
        - { name: fromPod, in: query, schema: { type: string, format: uri } }
        - { name: fromWebId, in: query, schema: { type: string, format: uri } }
        - { name: dryRun, in: query, schema: { type: boolean } }
      requestBody: { required: true, content: { application/x-tar: {} } }
      responses:
        '200':
          description: OK
          content: { application/x-ndjson: { schema: { $ref: '#/components/schemas/ImportLine' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /views/registry:
    post:
      tags: [Views]
      operationId: defineView
      summary: Register a definition. Repeating one answers 200
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/NewViewDefinition' } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/ViewDefinition' } } }
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/ViewDefinition' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [Views]
      operationId: listViewDefinitions
      summary: List definitions
      parameters:
        - { name: after, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/ViewDefinition' } }
                  next:
                    type: string
                    description: The cursor of the following page. Absent on the last.
        default: { $ref: '#/components/responses/Refusal' }
  /views/registry/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Views]
      operationId: getViewDefinition
      summary: Get a definition
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/ViewDefinition' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Views]
      operationId: deleteViewDefinition
      summary: Delete a definition
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      responses:
        '204': { description: Done }
        default: { $ref: '#/components/responses/Refusal' }
  /views/bindings/preview:
    post:
      tags: [Views]
      operationId: previewView
      summary: See what a view would hold
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/ViewSource' } } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties: { items: { $ref: '#/components/schemas/ViewPreview' } }
        default: { $ref: '#/components/responses/Refusal' }
  /views/bindings:
    post:
      tags: [Views]
      operationId: bindView
      summary: Create a view
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [sourceResource, definition, destinationResource]
              properties:
                type: { $ref: '#/components/schemas/ViewType' }
                sourceResource: { type: string, format: uri }
                definition:
                  anyOf: [{ type: string, format: uri }, { $ref: '#/components/schemas/NewViewDefinition' }]
                  description: A definition in the registry, or one that stays private to the binding.
                destinationResource: { type: string, format: uri }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/ViewBinding' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [Views]
      operationId: listViewBindings
      summary: List the caller's views
      parameters:
        - { name: after, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/ViewBindingPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /views/bindings/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Views]
      operationId: getViewBinding
      summary: Get a view and its faults
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/ViewBinding' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Views]
      operationId: unbindView
      summary: Delete a view
      responses:
        '204': { description: Done }
        default: { $ref: '#/components/responses/Refusal' }
  /.well-known/uma2-configuration:
    get:
      tags: [UMA]
      operationId: getUmaConfiguration
      summary: Discover the UMA server. It is also served below /uma
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/UmaConfiguration' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /uma/jwks:
    get:
      tags: [UMA]
      operationId: getUmaKeys
      summary: Get the keys of UMA tokens
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/KeySet' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /uma/token:
    post:
      tags: [UMA]
      operationId: exchangeTicket
      summary: Trade a ticket and a grant for a token
      security: [{ solidOidc: [] }, {}]
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [grant_type, ticket]
              properties:
                grant_type: { const: urn:ietf:params:oauth:grant-type:uma-ticket }
                ticket: { type: string }
                claim_token: { type: string, description: 'An ID token, or a presentation in base64.' }
                claim_token_format: { type: string }
                rpt: { type: string, description: 'An earlier token, whose claims carry over.' }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [access_token, token_type, expires_in]
                properties:
                  access_token: { type: string }
                  token_type: { const: Bearer }
                  expires_in: { type: integer }
        default: { $ref: '#/components/responses/OAuthRefusal' }
  /.well-known/vc-configuration:
    get:
      tags: [Access Grants]
      operationId: getGrantConfiguration
      summary: Discover the Access Grant service
      security: []
      responses:
        '200':
          description: OK
          content:
            application/ld+json:
              schema:
                type: object
                required:
                  - '@context'
                  - issuerService
                  - verifierService
                  - statusService
                  - derivationService
                  - queryService
                  - supportedSignatureTypes
                properties:
                  '@context': { $ref: '#/components/schemas/Context' }
                  issuerService: { type: string, format: uri }
                  verifierService: { type: string, format: uri }
                  statusService: { type: string, format: uri }
                  derivationService: { type: string, format: uri }
                  queryService: { type: string, format: uri }
                  supportedSignatureTypes: { type: array, items: { type: string } }
        default: { $ref: '#/components/responses/Refusal' }
  /:
    get:
      tags: [Access Grants]
      operationId: getIssuer
      summary: Get the issuer's controller document. A browser is sent to the wallet
      security: []
      responses:
        '200':
          description: OK
          content:
            application/ld+json:
              schema:
                type: object
                required: ['@context', id, name, assertionMethod]
                properties:
                  '@context': { $ref: '#/components/schemas/Context' }
                  id: { type: string, format: uri }
                  name: { type: string }
                  description: { type: string }
                  termsOfService: { type: string, format: uri }
                  assertionMethod: { type: array, items: { type: string, format: uri } }
        default: { $ref: '#/components/responses/Refusal' }
  /credentials/{version}:
    parameters:
      - { name: version, in: path, required: true, schema: { type: string } }
    get:
      tags: [Access Grants]
      operationId: getContext
      summary: Get the JSON-LD context v1 or v2
      security: []
      responses:
        '200':
          description: OK
          content:
            application/ld+json:
              schema:
                type: object
                required: ['@context']
                properties: { '@context': { $ref: '#/components/schemas/Context' } }
        default: { $ref: '#/components/responses/Refusal' }
  /key/{uuid}:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    get:
      tags: [Access Grants]
      operationId: getIssuerKey
      summary: Get a public key
      security: []
      responses:
        '200':
          description: OK
          content:
            application/ld+json:
              schema:
                type: object
                required: ['@context', id, type, controller, publicKeyMultibase]
                properties:
                  '@context': { $ref: '#/components/schemas/Context' }
                  id: { type: string, format: uri }
                  type: { const: Ed25519VerificationKey2020 }
                  controller: { type: string, format: uri }
                  publicKeyMultibase: { type: string }
        default: { $ref: '#/components/responses/Refusal' }
  /key/rotate:
    post:
      tags: [Access Grants]
      operationId: rotateIssuerKey
      summary: Replace the signing key
      security: [{ adminToken: [] }]
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema: { type: object, required: [id], properties: { id: { type: string, format: uri } } }
        default: { $ref: '#/components/responses/Refusal' }
  /issue:
    post:
      tags: [Access Grants]
      operationId: issueCredential
      summary: Issue a request, a grant or a denial
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [credential]
              properties:
                credential:
                  type: object
                  required: ['@context', credentialSubject]
                  properties:
                    '@context': { $ref: '#/components/schemas/Context' }
                    type: { $ref: '#/components/schemas/Texts' }
                    issuanceDate: { type: string, format: date-time }
                    expirationDate: { type: string, format: date-time }
                    credentialSubject: { $ref: '#/components/schemas/CredentialSubject' }
      responses:
        '201':
          description: Created
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/Credential' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /vc/{uuid}:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    get:
      tags: [Access Grants]
      operationId: getCredential
      summary: Get a credential to which the caller is a party
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/Credential' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /query:
    get:
      tags: [Access Grants]
      operationId: queryCredentials
      summary: Search credentials. Link headers name the other pages
      parameters:
        - name: type
          in: query
          schema: { enum: [SolidAccessRequest, SolidAccessGrant, SolidAccessDenial] }
        - name: status
          in: query
          schema: { enum: [Pending, Granted, Denied, Canceled, Active, Revoked, Expired] }
        - { name: fromAgent, in: query, schema: { type: string, format: uri } }
        - { name: toAgent, in: query, schema: { type: string, format: uri } }
        - { name: resource, in: query, schema: { type: string } }
        - { name: purpose, in: query, schema: { type: string } }
        - { name: issuedWithin, in: query, schema: { enum: [P1D, P7D, P1M, P3M] } }
        - { name: revokedWithin, in: query, schema: { enum: [P1D, P7D, P1M, P3M] } }
        - { name: pageSize, in: query, schema: { type: integer } }
        - { name: page, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, summary]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/Credential' } }
                  summary: { type: object, required: [total], properties: { total: { type: integer } } }
        default: { $ref: '#/components/responses/Refusal' }
  /derive:
    post:
      tags: [Access Grants]
      operationId: deriveCredentials
      summary: Find the credentials that match an example
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [verifiableCredential]
              properties:
                verifiableCredential: { type: object }
                options: { type: object, properties: { include: { const: ExpiredVerifiableCredential } } }
      responses:
        '200':
          description: OK
          content:
            application/ld+json:
              schema:
                type: object
                required: ['@context', type, holder, verifiableCredential]
                properties:
                  '@context': { $ref: '#/components/schemas/Context' }
                  type: { const: VerifiablePresentation }
                  holder: { type: string, format: uri }
                  verifiableCredential: { type: array, items: { $ref: '#/components/schemas/Credential' } }
        default: { $ref: '#/components/responses/Refusal' }
  /verify:
    post:
      tags: [Access Grants]
      operationId: verifyCredential
      summary: Verify a credential, or those of an unsigned presentation
      security: [{ solidOidc: [] }, {}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                verifiableCredential: { type: object }
                verifiablePresentation: { type: object }
                options: { type: object }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Verification' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /status:
    post:
      tags: [Access Grants]
      operationId: revokeCredential
      summary: Revoke a credential that the caller issued
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [credentialId, credentialStatus]
              properties:
                credentialId: { type: string, format: uri }
                credentialStatus:
                  type: array
                  items:
                    type: object
                    required: [type, status]
                    properties:
                      type: { const: RevocationList2020Status }
                      status: { const: '1' }
      responses:
        '204': { description: Done }
        default: { $ref: '#/components/responses/Refusal' }
  /status/{list}:
    parameters:
      - { name: list, in: path, required: true, schema: { type: string } }
    get:
      tags: [Access Grants]
      operationId: getStatusList
      summary: Get a signed revocation list
      security: []
      responses:
        '200':
          description: OK
          content:
            application/ld+json:
              schema:
                type: object
                required: ['@context', id, type, issuer, issuanceDate, credentialSubject, proof]
                properties:
                  '@context': { $ref: '#/components/schemas/Context' }
                  id: { type: string, format: uri }
                  type: { type: array, items: { type: string } }
                  issuer: { type: string, format: uri }
                  issuanceDate: { type: string, format: date-time }
                  credentialSubject:
                    type: object
                    required: [id, type, encodedList]
                    properties:
                      id: { type: string, format: uri }
                      type: { const: RevocationList2020 }
                      encodedList: { type: string }
                  proof: { $ref: '#/components/schemas/Proof' }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/WebSocketChannel2023:
    get:
      tags: [Notification channels]
      operationId: getWebSocketService
      summary: Describe the subscription service
      security: []
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/SubscriptionService' } } }
        default: { $ref: '#/components/responses/Refusal' }
    post:
      tags: [Notification channels]
      operationId: openWebSocketChannel
      summary: Subscribe to a topic that the caller may read
      security: [{ solidOidc: [] }, {}]
      requestBody:
        required: true
        content: { application/ld+json: { schema: { $ref: '#/components/schemas/ChannelRequest' } } }
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/Channel' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/StreamingHTTPChannel2023:
    get:
      tags: [Notification channels]
      operationId: getStreamingService
      summary: Describe the subscription service
      security: []
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/SubscriptionService' } } }
        default: { $ref: '#/components/responses/Refusal' }
    post:
      tags: [Notification channels]
      operationId: openStreamingChannel
      summary: Subscribe to a topic that the caller may read
      security: [{ solidOidc: [] }, {}]
      requestBody:
        required: true
        content: { application/ld+json: { schema: { $ref: '#/components/schemas/ChannelRequest' } } }
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/Channel' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/WebhookChannel2023:
    get:
      tags: [Notification channels]
      operationId: getWebhookService
      summary: Describe the subscription service
      security: []
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/SubscriptionService' } } }
        default: { $ref: '#/components/responses/Refusal' }
    post:
      tags: [Notification channels]
      operationId: openWebhookChannel
      summary: Subscribe to a topic that the caller may read
      requestBody:
        required: true
        content: { application/ld+json: { schema: { $ref: '#/components/schemas/ChannelRequest' } } }
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/Channel' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/channels/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Notification channels]
      operationId: getChannel
      summary: Get a channel. Its id is the credential
      security: []
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/Channel' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Notification channels]
      operationId: cancelChannel
      summary: Cancel a channel
      security: []
      responses:
        '204': { description: Done }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/gateway:
    post:
      tags: [Notification channels]
      operationId: negotiateProtocol
      summary: Find the endpoint of Inrupt's WebSocket protocol
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [protocols]
              properties:
                protocols: { type: array, items: { type: string } }
                features: { type: array, items: { type: string } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [protocol, endpoint, features]
                properties:
                  protocol: { const: ws }
                  endpoint: { type: string, format: uri }
                  features: { type: array, items: { type: string } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/websocket:
    post:
      tags: [Notification channels]
      operationId: openInruptChannel
      summary: Subscribe by Inrupt's WebSocket protocol
      security: [{ solidOidc: [] }, {}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [topic]
              properties: { topic: { type: string, format: uri } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [protocol, subprotocol, endpoint]
                properties:
                  protocol: { const: ws }
                  subprotocol: { const: solid-0.2 }
                  endpoint: { type: string, format: uri }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/jwks:
    get:
      tags: [Webhooks]
      operationId: getWebhookKeys
      summary: Get the keys that sign webhook messages
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/KeySet' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/.well-known/openid-configuration:
    get:
      tags: [Webhooks]
      operationId: getSenderConfiguration
      summary: Discover the issuer of the webhook sender's tokens
      security: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [issuer, jwks_uri]
                properties:
                  issuer: { type: string, format: uri }
                  jwks_uri: { type: string, format: uri }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/subscriptions:
    post:
      tags: [Webhooks]
      operationId: createSubscription
      summary: Subscribe to events
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/NewSubscription' } } }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/Subscription' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [Webhooks]
      operationId: listSubscriptions
      summary: List subscriptions
      parameters:
        - { name: page, in: query, schema: { type: integer } }
        - { name: pageSize, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/SubscriptionPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/subscriptions/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Webhooks]
      operationId: getSubscription
      summary: Get a subscription
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Subscription' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Webhooks]
      operationId: deleteSubscription
      summary: Delete a subscription
      responses:
        '204': { description: Done }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/subscriptions/{id}/delivery-failures:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Webhooks]
      operationId: listDeliveryFailures
      summary: List failed messages, newest first
      parameters:
        - { name: page, in: query, schema: { type: integer } }
        - { name: pageSize, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/DeliveryFailurePage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/subscriptions/{id}/delivery-failures/reprocess:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    post:
      tags: [Webhooks]
      operationId: reprocessDeliveryFailures
      summary: Send the failed messages again
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [action], properties: { action: { const: retry } } }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/Reprocessing' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/subscriptions/{id}/delivery-failures/reprocess/{task}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
      - { name: task, in: path, required: true, schema: { type: string } }
    get:
      tags: [Webhooks]
      operationId: getReprocessing
      summary: See how far that is
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Reprocessing' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/system/subscriptions:
    post:
      tags: [Webhooks]
      operationId: createSystemSubscription
      summary: Subscribe to events of the whole tenant
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/NewSubscription' } } }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/Subscription' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [Webhooks]
      operationId: listSystemSubscriptions
      summary: List subscriptions
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      parameters:
        - { name: page, in: query, schema: { type: integer } }
        - { name: pageSize, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/SubscriptionPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/system/subscriptions/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Webhooks]
      operationId: getSystemSubscription
      summary: Get a subscription
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Subscription' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Webhooks]
      operationId: deleteSystemSubscription
      summary: Delete a subscription
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      responses:
        '204': { description: Done }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/system/subscriptions/{id}/delivery-failures:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      tags: [Webhooks]
      operationId: listSystemDeliveryFailures
      summary: List failed messages, newest first
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      parameters:
        - { name: page, in: query, schema: { type: integer } }
        - { name: pageSize, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/DeliveryFailurePage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/system/subscriptions/{id}/delivery-failures/reprocess:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    post:
      tags: [Webhooks]
      operationId: reprocessSystemDeliveryFailures
      summary: Send the failed messages again
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [action], properties: { action: { const: retry } } }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/Reprocessing' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /notifications/system/subscriptions/{id}/delivery-failures/reprocess/{task}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
      - { name: task, in: path, required: true, schema: { type: string } }
    get:
      tags: [Webhooks]
      operationId: getSystemReprocessing
      summary: See how far that is
      security: [{ adminToken: [] }, { solidOidc: [administrator] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Reprocessing' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /activity:
    get:
      tags: [Audit]
      operationId: listActivity
      summary: List who did what with the caller's data, newest first
      parameters:
        - name: name
          in: query
          description: Event names, separated by commas.
          schema: { type: string }
        - { name: actor, in: query, schema: { type: string } }
        - { name: grant, in: query, schema: { type: string } }
        - { name: resource, in: query, schema: { type: string } }
        - { name: from, in: query, schema: { type: string } }
        - { name: to, in: query, schema: { type: string } }
        - { name: othersOnly, in: query, schema: { type: boolean } }
        - { name: client, in: query, schema: { type: string } }
        - { name: purpose, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: { type: array, items: { $ref: '#/components/schemas/ActivityEntry' } }
                  next:
                    type: string
                    description: The cursor of the following page. Absent on the last.
        default: { $ref: '#/components/responses/Refusal' }
  /activity/verification:
    post:
      tags: [Audit]
      operationId: verifyAuditTrail
      summary: Check a stretch of the audit trail
      security: [{ adminToken: [] }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                after: { $ref: '#/components/schemas/AuditCursor' }
                checkpoint:
                  $ref: '#/components/schemas/AuditCheckpoint'
                  description: One that was kept outside the database.
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/AuditVerification' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/login/userInfo:
    get:
      tags: [ESS wallet]
      operationId: getWalletUser
      summary: Get the signed-in user
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/WalletUser' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/signup:
    post:
      tags: [ESS wallet]
      operationId: prepareWallet
      summary: Create the wallet's folder in the user's pod
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/WalletUser' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/login/success:
    get:
      tags: [ESS wallet]
      operationId: finishLogin
      summary: Where a web view's login ends
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/logout:
    post:
      tags: [ESS wallet]
      operationId: logOut
      summary: End the cookie's session
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [ESS wallet]
      operationId: logOutInWebView
      summary: The same, for a web view
      security: []
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/wallet:
    get:
      tags: [ESS wallet]
      operationId: listWalletFiles
      summary: List the wallet's files
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [fileName, identifier, isRDFResource]
                  properties:
                    fileName: { type: string }
                    identifier: { type: string, format: uri }
                    isRDFResource: { type: boolean }
        default: { $ref: '#/components/responses/Refusal' }
    put:
      tags: [ESS wallet]
      operationId: putWalletFile
      summary: Store a file, and get its URL
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: fileName, in: query, schema: { type: string } }
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {}
                fileName: { type: string }
      responses:
        '200': { description: OK, content: { text/plain: { schema: { type: string } } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/wallet/{name}:
    parameters:
      - { name: name, in: path, required: true, schema: { type: string } }
    get:
      tags: [ESS wallet]
      operationId: getWalletFile
      summary: Get a file as it was stored
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200': { description: OK, content: { '*/*': {} } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [ESS wallet]
      operationId: deleteWalletFile
      summary: Delete a file
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/inbox:
    get:
      tags: [ESS wallet]
      operationId: listInbox
      summary: List waiting requests
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json: { schema: { type: array, items: { $ref: '#/components/schemas/WalletItem' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/inbox/{uuid}:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    get:
      tags: [ESS wallet]
      operationId: getInboxRequest
      summary: Get a waiting request
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/Credential' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [ESS wallet]
      operationId: discardRequest
      summary: Discard a request without an answer
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/inbox/{uuid}/verify:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    get:
      tags: [ESS wallet]
      operationId: verifyInboxRequest
      summary: Verify a request
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Verification' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/inbox/{uuid}/grantAccess:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    put:
      tags: [ESS wallet]
      operationId: grantAccess
      summary: Grant a request as it was asked
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/inbox/{uuid}/denyAccess:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    put:
      tags: [ESS wallet]
      operationId: denyAccess
      summary: Deny a request
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/accessgrants:
    get:
      tags: [ESS wallet]
      operationId: listWalletGrants
      summary: List the grants in force that the user gave
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json: { schema: { type: array, items: { $ref: '#/components/schemas/WalletItem' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/accessgrants/{uuid}:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    get:
      tags: [ESS wallet]
      operationId: getWalletGrant
      summary: Get a grant
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/ld+json: { schema: { $ref: '#/components/schemas/Credential' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [ESS wallet]
      operationId: deleteWalletGrant
      summary: Revoke and delete a grant
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/accessgrants/{uuid}/revoke:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    put:
      tags: [ESS wallet]
      operationId: revokeWalletGrant
      summary: Revoke a grant
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/accessgrants/revoke:
    put:
      tags: [ESS wallet]
      operationId: revokeWalletGrants
      summary: Revoke several grants, or none if one is unknown
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  required: [uuids]
                  properties: { uuids: { type: array, items: { type: string, format: uuid } } }
                - { type: array, items: { type: string, format: uuid } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/accessprompt/resource:
    get:
      tags: [ESS wallet]
      operationId: findPromptResource
      summary: Find the wallet's newest credential of a type
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: webId, in: query, required: true, schema: { type: string, format: uri } }
        - { name: type, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [webId, resource, resourceName]
                properties:
                  webId: { type: string, format: uri }
                  ownerName: { type: string }
                  logo: { type: string }
                  resource: { type: string, format: uri }
                  resourceName: { type: string }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/accessprompt:
    post:
      tags: [ESS wallet]
      operationId: promptAccess
      summary: Tell a registered app to request a resource
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [resource, client]
              properties:
                resource: { type: string, format: uri }
                client: { type: string }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /app/site:
    get:
      tags: [Wallet]
      operationId: getSite
      summary: Get what the pages show before sign-in
      security: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [name, hasLogo, isSignUpOpen]
                properties:
                  name: { type: string }
                  hasLogo: { type: boolean }
                  isSignUpOpen: { type: boolean }
        default: { $ref: '#/components/responses/Refusal' }
  /app/id:
    get:
      tags: [Wallet]
      operationId: getWalletClient
      summary: Get the wallet's Client ID Document
      security: []
      responses:
        '200':
          description: OK
          content:
            application/ld+json:
              schema:
                type: object
                required:
                  - '@context'
                  - client_id
                  - client_name
                  - redirect_uris
                  - grant_types
                  - response_types
                  - scope
                properties:
                  '@context': { $ref: '#/components/schemas/Context' }
                  client_id: { type: string, format: uri }
                  client_name: { type: string }
                  redirect_uris: { type: array, items: { type: string, format: uri } }
                  grant_types: { type: array, items: { type: string } }
                  response_types: { type: array, items: { type: string } }
                  scope: { type: string }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me:
    get:
      tags: [Wallet]
      operationId: getMe
      summary: Get the user, their pods and their organizations
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [webId, pods, organizations, isAdministrator, accountUrl]
                properties:
                  webId: { type: string }
                  name: { type: string }
                  logo: { type: string }
                  pods: { type: array, items: { type: string, format: uri } }
                  organizations: { type: array, items: { $ref: '#/components/schemas/Organization' } }
                  isAdministrator: { type: boolean }
                  accountUrl: { type: string, format: uri }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/files/access:
    put:
      tags: [Wallet]
      operationId: shareFile
      summary: Set what one agent or the public may do
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [with, modes]
              properties:
                with: { anyOf: [{ type: string, format: uri }, { const: public }] }
                modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
    get:
      tags: [Wallet]
      operationId: explainMyAccess
      summary: See who can reach a file, and why
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Access' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/views:
    get:
      tags: [Wallet]
      operationId: listMyViews
      summary: List views
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/ViewBindingPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
    post:
      tags: [Wallet]
      operationId: createMyView
      summary: Create a view of chosen fields
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [fields, destinationResource]
              properties:
                fields:
                  type: array
                  items: { type: array, items: { type: string } }
                  description: Paths, as the list of fields gives them.
                destinationResource: { type: string, format: uri }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/ViewBinding' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Wallet]
      operationId: deleteMyView
      summary: Delete a view
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: id, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/views/fields:
    get:
      tags: [Wallet]
      operationId: listFields
      summary: List the fields of a JSON file
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required: [path, example]
                      properties:
                        path: { type: array, items: { type: string } }
                        example: { type: string }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/views/preview:
    post:
      tags: [Wallet]
      operationId: previewMyView
      summary: See what a view of chosen fields would hold
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/FieldSelection' } } }
      responses:
        '200':
          description: OK
          content:
            {
              application/json:
                {
                  schema:
                    {
                      type: object,
                      required: [items],
                      properties: { items: { $ref: '#/components/schemas/ViewPreview' } },
                    },
                },
            }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/requests:
    get:
      tags: [Wallet]
      operationId: listMyRequests
      summary: List waiting requests
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/RequestPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/requests/{uuid}:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    get:
      tags: [Wallet]
      operationId: getMyRequest
      summary: Get a request
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Request' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/requests/{uuid}/approve:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    post:
      tags: [Wallet]
      operationId: approveMyRequest
      summary: Grant a request, or a part of it
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Narrowing' } } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Request' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/requests/{uuid}/deny:
    parameters:
      - { name: uuid, in: path, required: true, schema: { type: string } }
    post:
      tags: [Wallet]
      operationId: denyMyRequest
      summary: Deny a request
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Request' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/grants:
    get:
      tags: [Wallet]
      operationId: listMyGrants
      summary: List grants in force
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: recipient, in: query, schema: { type: string, format: uri } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/GrantPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/grants/revoke:
    post:
      tags: [Wallet]
      operationId: revokeMyGrants
      summary: Revoke some grants, or all to one recipient
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Revocation' } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/recipients:
    get:
      tags: [Wallet]
      operationId: listMyRecipients
      summary: List who holds grants
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: search, in: query, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/RecipientPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/activity:
    get:
      tags: [Wallet]
      operationId: listMyActivity
      summary: List activity, newest first
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: actor, in: query, schema: { type: string } }
        - { name: grant, in: query, schema: { type: string } }
        - { name: resource, in: query, schema: { type: string } }
        - { name: from, in: query, schema: { type: string } }
        - { name: to, in: query, schema: { type: string } }
        - { name: othersOnly, in: query, schema: { type: boolean } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/WalletActivityPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/activity/chart:
    get:
      tags: [Wallet]
      operationId: getMyUsageChart
      summary: Count uses by day and actor
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: actor, in: query, schema: { type: string } }
        - { name: grant, in: query, schema: { type: string } }
        - { name: days, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/UsageChart' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/activity.csv:
    get:
      tags: [Wallet]
      operationId: exportMyActivity
      summary: Download activity
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: actor, in: query, schema: { type: string } }
        - { name: grant, in: query, schema: { type: string } }
        - { name: resource, in: query, schema: { type: string } }
        - { name: from, in: query, schema: { type: string } }
        - { name: to, in: query, schema: { type: string } }
        - { name: othersOnly, in: query, schema: { type: boolean } }
      responses:
        '200': { description: OK, content: { text/csv: {} } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/files:
    get:
      tags: [Wallet]
      operationId: listMyFiles
      summary: List a folder
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/FilePage' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Wallet]
      operationId: deleteMyFile
      summary: Delete a file or an empty folder
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/files/content:
    get:
      tags: [Wallet]
      operationId: getMyFile
      summary: Get a file
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: download, in: query, schema: { type: boolean } }
      responses:
        '200': { description: OK, content: { '*/*': {} } }
        default: { $ref: '#/components/responses/Refusal' }
    put:
      tags: [Wallet]
      operationId: putMyFile
      summary: Store a file. A URL that ends in a slash makes a folder
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      requestBody: { content: { '*/*': {} } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/WrittenFile' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/files/versions:
    get:
      tags: [Wallet]
      operationId: listMyVersions
      summary: List the versions of a file
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/FileVersionPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/files/deleted:
    get:
      tags: [Wallet]
      operationId: listMyDeletedFiles
      summary: List a pod's deleted files
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/DeletedFilePage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/files/restore:
    post:
      tags: [Wallet]
      operationId: restoreMyFile
      summary: Bring back a version
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [version], properties: { version: { type: string } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/WrittenFile' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/me/files/export:
    get:
      tags: [Wallet]
      operationId: exportMyPod
      summary: Download a whole pod
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      responses:
        '200': { description: OK, content: { application/x-tar: {} } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations:
    get:
      tags: [Organizations]
      operationId: listOrganizations
      summary: List the user's organizations
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties: { items: { type: array, items: { $ref: '#/components/schemas/Organization' } } }
        default: { $ref: '#/components/responses/Refusal' }
    post:
      tags: [Organizations]
      operationId: createOrganization
      summary: Create an organization with a pod
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string }
                displayName: { type: string }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/Organization' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: getOrganization
      summary: Get an organization
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Organization' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/members:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listMembers
      summary: List members
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required: [webId, roles]
                      properties:
                        webId: { type: string }
                        name: { type: string }
                        logo: { type: string }
                        roles: { type: array, items: { $ref: '#/components/schemas/Role' } }
        default: { $ref: '#/components/responses/Refusal' }
    put:
      tags: [Organizations]
      operationId: putMember
      summary: Add a member, or change their roles
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [webId, roles]
              properties:
                webId: { type: string, format: uri }
                roles: { type: array, items: { $ref: '#/components/schemas/Role' } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Organizations]
      operationId: removeMember
      summary: Remove a member
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: webId, in: query, required: true, schema: { type: string, format: uri } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/policies:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listPolicies
      summary: List approval policies
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties: { items: { type: array, items: { $ref: '#/components/schemas/Policy' } } }
        default: { $ref: '#/components/responses/Refusal' }
    put:
      tags: [Organizations]
      operationId: putPolicy
      summary: Set a container's policy
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Policy' } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Policy' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Organizations]
      operationId: removePolicy
      summary: Remove a container's policy
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: container, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/requests:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listOrganizationRequests
      summary: List requests
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: state, in: query, schema: { enum: [pending, decided] } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/RequestPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/requests/{uuid}:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
      - { name: uuid, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: getOrganizationRequest
      summary: Get a request
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Request' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/requests/{uuid}/approve:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
      - { name: uuid, in: path, required: true, schema: { type: string } }
    post:
      tags: [Organizations]
      operationId: approveOrganizationRequest
      summary: Vote for a request, or for a part of it
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                resources: { type: array, items: { type: string } }
                modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
                expiresAt: { type: string, format: date-time }
                comment: { type: string }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Request' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/requests/{uuid}/deny:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
      - { name: uuid, in: path, required: true, schema: { type: string } }
    post:
      tags: [Organizations]
      operationId: denyOrganizationRequest
      summary: Vote against a request
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        content:
          application/json: { schema: { type: object, properties: { comment: { type: string } } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Request' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/grants:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listOrganizationGrants
      summary: List grants in force
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: recipient, in: query, schema: { type: string, format: uri } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/GrantPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/grants/revoke:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    post:
      tags: [Organizations]
      operationId: revokeOrganizationGrants
      summary: Revoke some grants, or all to one recipient
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/Revocation' } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/recipients:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listOrganizationRecipients
      summary: List who holds grants
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: search, in: query, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/RecipientPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/activity:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listOrganizationActivity
      summary: List activity, newest first
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: actor, in: query, schema: { type: string } }
        - { name: grant, in: query, schema: { type: string } }
        - { name: resource, in: query, schema: { type: string } }
        - { name: from, in: query, schema: { type: string } }
        - { name: to, in: query, schema: { type: string } }
        - { name: othersOnly, in: query, schema: { type: boolean } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/WalletActivityPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/activity/chart:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: getOrganizationUsageChart
      summary: Count uses by day and actor
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: actor, in: query, schema: { type: string } }
        - { name: grant, in: query, schema: { type: string } }
        - { name: days, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/UsageChart' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/activity.csv:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: exportOrganizationActivity
      summary: Download activity
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: actor, in: query, schema: { type: string } }
        - { name: grant, in: query, schema: { type: string } }
        - { name: resource, in: query, schema: { type: string } }
        - { name: from, in: query, schema: { type: string } }
        - { name: to, in: query, schema: { type: string } }
        - { name: othersOnly, in: query, schema: { type: boolean } }
      responses:
        '200': { description: OK, content: { text/csv: {} } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/files:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listOrganizationFiles
      summary: List a folder
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/FilePage' } } }
        default: { $ref: '#/components/responses/Refusal' }
    delete:
      tags: [Organizations]
      operationId: deleteOrganizationFile
      summary: Delete a file or an empty folder
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/files/content:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: getOrganizationFile
      summary: Get a file
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: download, in: query, schema: { type: boolean } }
      responses:
        '200': { description: OK, content: { '*/*': {} } }
        default: { $ref: '#/components/responses/Refusal' }
    put:
      tags: [Organizations]
      operationId: putOrganizationFile
      summary: Store a file. A URL that ends in a slash makes a folder
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      requestBody: { content: { '*/*': {} } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/WrittenFile' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/files/access:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: explainOrganizationAccess
      summary: See who can reach a file, and why
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Access' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/files/versions:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listOrganizationVersions
      summary: List the versions of a file
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/FileVersionPage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/files/deleted:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: listOrganizationDeletedFiles
      summary: List a pod's deleted files
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/DeletedFilePage' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/files/restore:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    post:
      tags: [Organizations]
      operationId: restoreOrganizationFile
      summary: Bring back a version
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [version], properties: { version: { type: string } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/WrittenFile' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/organizations/{organization}/files/export:
    parameters:
      - { name: organization, in: path, required: true, schema: { type: string } }
    get:
      tags: [Organizations]
      operationId: exportOrganizationPod
      summary: Download a whole pod
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: url, in: query, required: true, schema: { type: string } }
      responses:
        '200': { description: OK, content: { application/x-tar: {} } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/administration/users:
    get:
      tags: [Wallet administration]
      operationId: listAccountsInWallet
      summary: List accounts with what they store
      security: [{ solidOidc: [] }, { walletSession: [] }]
      parameters:
        - { name: search, in: query, schema: { type: string } }
        - { name: cursor, in: query, schema: { type: string } }
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required: [name, webId, kind, createdAt, usedBytes]
                      properties:
                        name: { type: string }
                        webId: { type: string, format: uri }
                        kind: { enum: [person, organization] }
                        createdAt: { type: string, format: date-time }
                        usedBytes: { type: integer }
                  next:
                    type: string
                    description: The cursor of the following page. Absent on the last.
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/administration/invitations:
    get:
      tags: [Wallet administration]
      operationId: listInvitationsInWallet
      summary: List open invitations
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/InvitationList' } } }
        default: { $ref: '#/components/responses/Refusal' }
    post:
      tags: [Wallet administration]
      operationId: inviteInWallet
      summary: Invite someone to sign up
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        content: { application/json: { schema: { $ref: '#/components/schemas/NewInvitation' } } }
      responses:
        '201':
          description: Created
          content: { application/json: { schema: { $ref: '#/components/schemas/Invitation' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/administration/invitations/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    delete:
      tags: [Wallet administration]
      operationId: withdrawInvitationInWallet
      summary: Withdraw an invitation
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Success' } } }
        default: { $ref: '#/components/responses/Refusal' }
  /datawallet/administration/settings:
    get:
      tags: [Wallet administration]
      operationId: getSettingsInWallet
      summary: Get the tenant's settings
      security: [{ solidOidc: [] }, { walletSession: [] }]
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/TenantSettings' } } }
        default: { $ref: '#/components/responses/Refusal' }
    patch:
      tags: [Wallet administration]
      operationId: changeSettingsInWallet
      summary: Change the tenant's settings
      security: [{ solidOidc: [] }, { walletSession: [] }]
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/SettingChanges' } } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/TenantSettings' } } }
        default: { $ref: '#/components/responses/Refusal' }
webhooks:
  event:
    post:
      tags: [Webhooks]
      operationId: receiveEvent
      summary: A message for a subscription, signed by RFC 9421
      security: []
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: '#/components/schemas/WebhookMessage' } } }
      responses:
        2XX: { description: Delivered. Anything else is retried. }
components:
  securitySchemes:
    solidOidc:
      type: http
      scheme: dpop
      description: A Solid-OIDC token with a DPoP proof, or a Bearer token that was issued without a key.
    adminToken:
      type: http
      scheme: bearer
      description: The operator's token. With it, the header Podstead-Tenant may name the tenant.
    walletSession:
      type: apiKey
      in: cookie
      name: __Host-podstead-wallet-session
      description: Counts only on the wallet's own origin. Over plain HTTP its name has no prefix.
  responses:
    Refusal:
      description: A refusal or a failure.
      content: { application/problem+json: { schema: { $ref: '#/components/schemas/Problem' } } }
    OAuthRefusal:
      description: A refusal in the form of RFC 6749, or a failure.
      content:
        application/json: { schema: { $ref: '#/components/schemas/OAuthError' } }
        application/problem+json: { schema: { $ref: '#/components/schemas/Problem' } }
  schemas:
    Problem:
      type: object
      required: [title, status, detail, instance]
      properties:
        title: { type: string }
        status: { type: integer }
        detail: { type: string, description: 'What went wrong, and what to do.' }
        instance: { type: string }
        violations:
          type: array
          items:
            type: object
            required: [field, in, message]
            properties:
              field: { type: string }
              in: { enum: [body, query, form, path] }
              message: { type: string }
        error:
          type: string
          description: The wallet's category, such as NOT_FOUND, or an OAuth error code.
      additionalProperties: true
      description: RFC 9457. The type is left out, which means about:blank.
    OAuthError:
      type: object
      required: [error]
      properties:
        error: { type: string }
        error_description: { type: string }
      additionalProperties: true
    Health: { type: object, required: [status], properties: { status: { const: up } } }
    Context:
      anyOf:
        - { type: string }
        - { type: object }
        - { type: array, items: { anyOf: [{ type: string }, { type: object }] } }
    KeySet:
      type: object
      required: [keys]
      properties:
        keys:
          type: array
          items:
            type: object
            required: [kty, kid]
            properties:
              kty: { type: string }
              kid: { type: string }
            additionalProperties: true
      description: RFC 7517.
    OpenIdConfiguration:
      type: object
      required:
        - issuer
        - authorization_endpoint
        - token_endpoint
        - jwks_uri
        - registration_endpoint
        - scopes_supported
        - grant_types_supported
        - dpop_signing_alg_values_supported
      properties:
        issuer: { type: string, format: uri }
        authorization_endpoint: { type: string, format: uri }
        token_endpoint: { type: string, format: uri }
        jwks_uri: { type: string, format: uri }
        registration_endpoint: { type: string, format: uri }
        scopes_supported: { type: array, items: { type: string } }
        grant_types_supported: { type: array, items: { type: string } }
        dpop_signing_alg_values_supported: { type: array, items: { type: string } }
      additionalProperties: true
    Tokens:
      type: object
      required: [access_token, token_type, expires_in]
      properties:
        access_token: { type: string }
        token_type: { enum: [DPoP, Bearer] }
        expires_in: { type: integer }
        id_token: { type: string }
        refresh_token: { type: string }
        scope: { type: string }
    ClientMetadata:
      type: object
      required: [redirect_uris]
      properties:
        redirect_uris: { anyOf: [{ type: string }, { type: array, items: { type: string } }] }
        client_name: { type: string }
        application_type: { enum: [web, native] }
        post_logout_redirect_uris: { anyOf: [{ type: string }, { type: array, items: { type: string } }] }
        grant_types: { anyOf: [{ type: string }, { type: array, items: { type: string } }] }
        token_endpoint_auth_method: { enum: [client_secret_basic, client_secret_post, none] }
        id_token_signed_response_alg: { enum: [ES256, RS256] }
      additionalProperties: true
    RegisteredClient:
      type: object
      required: [client_id, client_id_issued_at, redirect_uris, grant_types, response_types, scope]
      properties:
        client_id: { type: string }
        client_id_issued_at: { type: integer }
        client_secret: { type: string }
        client_secret_expires_at: { type: integer }
        redirect_uris: { type: array, items: { type: string } }
        grant_types: { type: array, items: { type: string } }
        response_types: { type: array, items: { type: string } }
        scope: { type: string }
      additionalProperties: true
      description: With the metadata that was accepted.
    UserInfo:
      type: object
      required: [sub, webid]
      properties:
        sub: { type: string, format: uri }
        webid: { type: string, format: uri }
    AccessControl: { enum: [acp, wac] }
    NewUser:
      type: object
      required: [name]
      properties:
        name: { type: string }
        displayName: { type: string }
        password: { type: string }
        encryptedPassword: { type: string, description: 'A glibc crypt hash, in place of a password.' }
        accessControl: { $ref: '#/components/schemas/AccessControl' }
        withCredentials: { type: boolean }
    CreatedUser:
      type: object
      required: [webId, pod, issuer]
      properties:
        webId: { type: string, format: uri }
        pod: { type: string, format: uri }
        issuer: { type: string, format: uri }
        clientId: { type: string }
        clientSecret: { type: string }
    Account:
      type: object
      required: [name, webId, kind, createdAt]
      properties:
        name: { type: string }
        webId: { type: string, format: uri }
        kind: { enum: [person, organization] }
        createdAt: { type: string, format: date-time }
    Purge:
      type: object
      required: [id, webId, status, startedAt]
      properties:
        id: { type: string }
        webId: { type: string, format: uri }
        status: { enum: [in-progress, completed] }
        startedAt: { type: string, format: date-time }
        completedAt: { type: string, format: date-time }
        failure: { type: string, description: Why the last attempt stopped. Another will follow. }
    NewInvitation: { type: object, properties: { note: { type: string }, days: { type: integer } } }
    Invitation:
      type: object
      required: [id, note, createdAt, expiresAt]
      properties:
        id: { type: string }
        note: { type: string }
        createdAt: { type: string, format: date-time }
        expiresAt: { type: string, format: date-time }
        url:
          type: string
          format: uri
          description: The sign-up link. It is shown only once, on creation.
    Tenant:
      type: object
      required: [id, baseUrl, serviceOrigins, suspended, overrides]
      properties:
        id: { type: string }
        baseUrl: { type: string, format: uri }
        serviceOrigins:
          type: object
          additionalProperties: { type: string, format: uri }
          description: By service name.
        suspended: { type: boolean }
        overrides: { type: object, description: Tenant settings by key. Secret values are hidden. }
    TenantSettings:
      type: object
      required: [name, signUp, administrators, issuerAllowList, issuerDenyList]
      properties:
        name: { type: string }
        logo: { type: string }
        signUp: { enum: [open, invitation, closed] }
        administrators: { type: array, items: { type: string, format: uri } }
        issuerAllowList: { type: array, items: { type: string, format: uri } }
        issuerDenyList: { type: array, items: { type: string, format: uri } }
    SettingChanges: { type: object, description: Members of TenantSettings. null restores the default. }
    NewViewDefinition:
      type: object
      required: [name, schema, query]
      properties:
        name: { type: string }
        schema: { type: string, description: GraphQL types that describe the source. }
        query: { type: string, description: Selects what the view shows. }
        description: { type: string }
        purpose: { type: string }
    ViewDefinition:
      type: object
      required: [id, name, schema, query, createdAt]
      properties:
        id: { type: string, format: uri }
        name: { type: string }
        schema: { type: string, description: GraphQL types that describe the source. }
        query: { type: string, description: Selects what the view shows. }
        description: { type: string }
        purpose: { type: string }
        createdAt: { type: string, format: date-time }
    ViewType: { enum: [VIEW_RESOURCE, VIEW_CONTAINER] }
    ViewSource:
      type: object
      required: [sourceResource, definition]
      properties:
        type: { $ref: '#/components/schemas/ViewType' }
        sourceResource: { type: string, format: uri }
        definition:
          anyOf: [{ type: string, format: uri }, { $ref: '#/components/schemas/NewViewDefinition' }]
          description: A definition in the registry, or one that stays private to the binding.
    ViewFault:
      type: object
      required: [sourceResource, kind, detail]
      properties:
        sourceResource: { type: string, format: uri }
        kind: { enum: [not-json, mismatch, too-large, no-control, conflict] }
        detail: { type: string }
    ViewPreview:
      type: array
      items:
        anyOf:
          - type: object
            required: [sourceResource, data]
            properties:
              sourceResource: { type: string, format: uri }
              data: {}
          - { $ref: '#/components/schemas/ViewFault' }
    ViewBinding:
      type: object
      required:
        - id
        - type
        - sourceResource
        - destinationResource
        - definition
        - creator
        - createdAt
        - state
        - faults
      properties:
        id: { type: string, format: uri }
        type: { $ref: '#/components/schemas/ViewType' }
        sourceResource: { type: string, format: uri }
        destinationResource: { type: string, format: uri }
        definition: { $ref: '#/components/schemas/NewViewDefinition' }
        creator: { type: string, format: uri }
        createdAt: { type: string, format: date-time }
        state: { enum: [active, faulty, ended] }
        faults: { type: array, items: { $ref: '#/components/schemas/ViewFault' } }
    ImportLine:
      anyOf:
        - type: object
          required: [progress]
          properties:
            progress:
              type: object
              required: [done, total]
              properties:
                done: { type: integer }
                total: { type: integer }
        - type: object
          required: [report]
          properties:
            report:
              type: object
              required: [pod, dryRun, documents, containers, bytes, rules, rebased, noteCount, notes]
              properties:
                pod: { type: string, format: uri }
                dryRun: { type: boolean }
                documents: { type: integer }
                containers: { type: integer }
                bytes: { type: integer }
                rules: { type: integer }
                rebased: { type: integer }
                noteCount: { type: integer }
                notes:
                  type: array
                  items:
                    type: object
                    required: [path, note]
                    properties:
                      path: { type: string }
                      note: { type: string }
        - { type: object, required: [refusal], properties: { refusal: { type: string } } }
      description: One line of the answer. The last is a report or a refusal.
    UmaConfiguration:
      type: object
      required:
        - issuer
        - token_endpoint
        - jwks_uri
        - grant_types_supported
        - dpop_signing_alg_values_supported
        - uma_profiles_supported
        - verifiable_credential_issuer
      properties:
        issuer: { type: string, format: uri }
        token_endpoint: { type: string, format: uri }
        jwks_uri: { type: string, format: uri }
        grant_types_supported: { type: array, items: { type: string } }
        dpop_signing_alg_values_supported: { type: array, items: { type: string } }
        uma_profiles_supported: { type: array, items: { type: string } }
        verifiable_credential_issuer: { type: string, format: uri }
    Texts:
      anyOf: [{ type: string }, { type: array, items: { type: string } }]
      description: JSON-LD writes a single value without the array.
    Consent:
      type: object
      required: [mode, hasStatus]
      properties:
        mode: { $ref: '#/components/schemas/Texts', description: 'Read, Write or Append.' }
        hasStatus:
          type: string
          description: ConsentStatusRequested, ConsentStatusExplicitlyGiven or ConsentStatusDenied, short or as an IRI.
        forPersonalData: { $ref: '#/components/schemas/Texts' }
        template: { $ref: '#/components/schemas/Texts' }
        forPurpose: { $ref: '#/components/schemas/Texts' }
        inherit: { anyOf: [{ type: boolean }, { type: string }] }
        isConsentForDataSubject: { type: string, format: uri }
        isProvidedTo: { type: string, format: uri }
        isProvidedToPerson: { type: string, format: uri }
        isProvidedToController: { type: string, format: uri }
        request: { type: string, format: uri }
        verifiedRequest: { type: string, format: uri }
      additionalProperties: true
      description: Custom fields are named by absolute IRIs.
    CredentialSubject:
      type: object
      properties:
        id: { type: string, format: uri }
        inbox: { type: string, format: uri }
        hasConsent: { $ref: '#/components/schemas/Consent', description: Of a request. }
        providedConsent: { $ref: '#/components/schemas/Consent', description: Of a grant or a denial. }
    Proof:
      type: object
      required: [type, created, proofPurpose, verificationMethod, proofValue]
      properties:
        type: { const: Ed25519Signature2020 }
        created: { type: string, format: date-time }
        proofPurpose: { const: assertionMethod }
        verificationMethod: { type: string, format: uri }
        proofValue: { type: string }
        domain: { type: string }
    Credential:
      type: object
      required:
        - '@context'
        - id
        - type
        - issuer
        - issuanceDate
        - expirationDate
        - credentialSubject
        - credentialStatus
        - proof
      properties:
        '@context': { $ref: '#/components/schemas/Context' }
        id: { type: string, format: uri }
        type: { type: array, items: { type: string } }
        issuer: { type: string, format: uri }
        issuanceDate: { type: string, format: date-time }
        expirationDate: { type: string, format: date-time }
        credentialSubject: { $ref: '#/components/schemas/CredentialSubject' }
        credentialStatus:
          type: object
          required: [id, type, revocationListIndex, revocationListCredential]
          properties:
            id: { type: string, format: uri }
            type: { const: RevocationList2020Status }
            revocationListIndex: { type: string }
            revocationListCredential: { type: string, format: uri }
        proof: { $ref: '#/components/schemas/Proof' }
      description: An access request, grant or denial.
    Verification:
      type: object
      required: [checks, warnings, errors]
      properties:
        checks: { type: array, items: { type: string } }
        warnings: { type: array, items: { type: string } }
        errors: { type: array, items: { type: string }, description: Empty if it is sound and in force. }
    ChannelRequest:
      type: object
      required: [type, topic]
      properties:
        '@context': { $ref: '#/components/schemas/Context' }
        type: { type: string, description: "The service's channel type, short or as an IRI." }
        topic:
          anyOf: [{ type: string, format: uri }, { type: array, items: { type: string, format: uri } }]
          description: Exactly one.
        sendTo: { type: string, format: uri, description: For a webhook. }
        startAt: { type: string, format: date-time }
        endAt: { type: string, format: date-time }
        rate: { type: string, description: An ISO 8601 duration. }
        accept: { $ref: '#/components/schemas/MessageType' }
        state: { type: string }
    MessageType: { enum: [application/ld+json, text/turtle] }
    Channel:
      type: object
      required: ['@context', id, type, topic, startAt, endAt]
      properties:
        '@context': { $ref: '#/components/schemas/Context' }
        id: { type: string, format: uri }
        type: { type: string, format: uri }
        topic: { type: string, format: uri }
        receiveFrom: { type: string, format: uri, description: Only in the answer to the subscription. }
        sendTo: { type: string, format: uri }
        sender: { type: string, format: uri }
        startAt: { type: string, format: date-time }
        endAt: { type: string, format: date-time }
        rate: { type: string }
        accept: { $ref: '#/components/schemas/MessageType' }
        state: { type: string }
    EventType:
      enum:
        - AccessRequestPending
        - AccessRequestDenied
        - AccessGrantIssued
        - AccessGrantRevoked
        - AccessGrantExpired
        - ResourceCreated
        - ResourceUpdated
        - ResourceDeleted
        - ContainerCreated
        - ContainerUpdated
        - ContainerDeleted
    Dispatch:
      type: object
      required: [type, uri]
      properties:
        type: { const: webhook }
        uri: { type: string, format: uri }
        authentication:
          type: object
          required: [type, parameters]
          properties:
            type: { const: mtls }
            parameters:
              type: object
              required: [serverCertificate]
              properties: { serverCertificate: { type: string } }
    DataMinimization:
      type: object
      properties:
        retentionPeriod:
          type: string
          description: An ISO 8601 duration. It is passed on to the receiver.
    NewSubscription:
      type: object
      required: [type, dispatch]
      properties:
        type: { type: array, items: { $ref: '#/components/schemas/EventType' } }
        dispatch: { $ref: '#/components/schemas/Dispatch' }
        storage:
          type: string
          format: uri
          description: A user needs it for resource and container events.
        purpose: { type: string }
        dataMinimization: { $ref: '#/components/schemas/DataMinimization' }
    Subscription:
      type: object
      required: [id, status, type, dispatch, deliveryFailures, jku]
      properties:
        id: { type: string, format: uuid }
        status: { const: Active }
        type: { type: array, items: { $ref: '#/components/schemas/EventType' } }
        dispatch: { $ref: '#/components/schemas/Dispatch' }
        storage:
          type: string
          format: uri
          description: A user needs it for resource and container events.
        purpose: { type: string }
        dataMinimization: { $ref: '#/components/schemas/DataMinimization' }
        deliveryFailures: { type: string, format: uri }
        jku: { type: string, format: uri }
        expiration: { type: string, format: date-time }
    WebhookMessage:
      type: object
      required: [id, subscription, type, published, resource, controller, audience]
      properties:
        id: { type: string, format: uuid }
        subscription: { type: string, format: uuid }
        type: { $ref: '#/components/schemas/EventType' }
        published: { type: string, format: date-time }
        resource: { type: string, format: uri }
        controller: { type: string, format: uri }
        audience: { type: string, format: uri }
        purpose: { type: string }
        dataMinimization: { $ref: '#/components/schemas/DataMinimization' }
    DeliveryFailure:
      type: object
      required: [id, date, request, response]
      properties:
        id: { type: string, format: uuid }
        date: { type: string, format: date-time }
        request:
          anyOf:
            - { $ref: '#/components/schemas/WebhookMessage' }
            - type: object
              required: [id, subscription]
              properties:
                id: { type: string, format: uuid }
                subscription: { type: string, format: uuid }
          description: Only the ids if the message was never attempted.
        response: { type: string }
    Reprocessing:
      type: object
      required: [id, action, subscription, status, startedAt, lastUpdatedAt]
      properties:
        id: { type: string, format: uuid }
        agent: { type: string, format: uri }
        action: { const: retry }
        subscription: { type: string, format: uuid }
        status: { enum: [Active, Done] }
        startedAt: { type: string, format: date-time }
        lastUpdatedAt: { type: string, format: date-time }
    ActivityEntry:
      type: object
      required: [id, at, name, service, object]
      properties:
        id: { type: string }
        at: { type: string, format: date-time }
        name: { type: string }
        service: { enum: [identity, storage, authorization, access-grant, notification, audit, wallet] }
        actor: { type: string }
        client: { type: string }
        object: { type: string }
        pod: { type: string }
        grant:
          type: object
          required: [id, purposes]
          properties:
            id: { type: string }
            purposes: { type: array, items: { type: string } }
        detail: { type: object }
    AuditCheckpoint:
      type: object
      required: [number, position, hash, at, keyId, signature]
      properties:
        number: { type: integer }
        position: { type: integer }
        hash: { type: string }
        at: { type: string, format: date-time }
        keyId: { type: string }
        signature: { type: string }
    AuditCursor:
      type: object
      required: [position, hash, checkpoint]
      properties:
        position: { type: integer }
        hash: { type: string }
        checkpoint: { type: integer }
    AuditVerification:
      type: object
      required: [records, events, amended, faults]
      properties:
        records: { type: integer }
        events: { type: integer }
        amended: { type: integer, description: How many records were rewritten to erase a person. }
        faults:
          type: array
          items:
            type: object
            required: [kind, position, message]
            properties:
              kind: { enum: [edited, removed, reordered, unknown-key] }
              position: { type: integer }
              message: { type: string }
        next:
          $ref: '#/components/schemas/AuditCursor'
          description: Send it as after to check the next stretch.
        checkpoint: { $ref: '#/components/schemas/AuditCheckpoint' }
        anchored: { type: boolean }
    Success: { type: object, required: [message], properties: { message: { const: success } } }
    Mode: { enum: [read, write, append] }
    AccessMode: { enum: [read, write, append, control] }
    Party:
      type: object
      required: [webId]
      properties:
        webId: { type: string }
        name: { type: string }
        logo: { type: string }
      description: Only the WebID is verified.
    WalletUser:
      type: object
      required: [webId, signupRequired]
      properties:
        webId: { type: string }
        name: { type: string }
        logo: { type: string }
        signupRequired: { type: boolean }
    WalletItem:
      type: object
      required: [uuid, identifier, webId, resourceName, isRDFResource, modes, issuedDate, expirationDate]
      properties:
        uuid: { type: string, format: uuid }
        identifier: { type: string, format: uri }
        webId: { type: string, format: uri, description: The other party. }
        ownerName: { type: string }
        logo: { type: string }
        resource: { type: string }
        resourceName: { type: string }
        isRDFResource: { type: boolean }
        forPurpose: { type: string }
        modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
        issuedDate: { type: string, format: date-time }
        expirationDate: { type: string, format: date-time }
    Role: { enum: [administrator, approver, auditor] }
    Organization:
      type: object
      required: [name, displayName, webId, pod, roles]
      properties:
        name: { type: string }
        displayName: { type: string }
        webId: { type: string, format: uri }
        pod: { type: string, format: uri }
        roles: { type: array, items: { $ref: '#/components/schemas/Role' }, description: The caller's. }
    Terms:
      type: object
      required: [resources, modes, purposes, inherit, expiresAt]
      properties:
        resources: { type: array, items: { type: string } }
        modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
        purposes: { type: array, items: { type: string } }
        inherit: { type: boolean }
        expiresAt: { type: string, format: date-time }
    Narrowing:
      type: object
      properties:
        resources: { type: array, items: { type: string } }
        modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
        expiresAt: { type: string, format: date-time }
      description: What is left out stays as it was asked.
    Review:
      type: object
      required: [state, requirements, votes, mayVote]
      properties:
        state: { enum: [pending, approved, denied, withdrawn] }
        reason:
          enum:
            - outside-pod
            - purpose-not-allowed
            - mode-not-allowed
            - refused-by-rule
            - refused-by-approver
            - lapsed
        decidedAt: { type: string, format: date-time }
        lapsesAt: { type: string, format: date-time }
        terms: { $ref: '#/components/schemas/Terms' }
        requirements:
          type: array
          items:
            type: object
            required: [container, needed, eligible, approvedBy]
            properties:
              container: { type: string, format: uri }
              needed: { type: integer }
              eligible: { type: array, items: { type: string } }
              approvedBy: { type: array, items: { type: string } }
        votes:
          type: array
          items:
            type: object
            required: [member, verdict, narrowing, at, counts]
            properties:
              member: { $ref: '#/components/schemas/Party' }
              verdict: { enum: [approve, deny] }
              narrowing: { $ref: '#/components/schemas/Narrowing' }
              comment: { type: string }
              at: { type: string, format: date-time }
              counts: { type: boolean }
        mayVote: { type: boolean }
    Request:
      type: object
      required:
        - uuid
        - id
        - issuedAt
        - resources
        - modes
        - purposes
        - inherit
        - expiresAt
        - status
        - requester
        - customFields
      properties:
        uuid: { type: string, format: uuid }
        id: { type: string, format: uri }
        issuedAt: { type: string, format: date-time }
        resources: { type: array, items: { type: string } }
        modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
        purposes: { type: array, items: { type: string } }
        inherit: { type: boolean }
        expiresAt: { type: string, format: date-time }
        status: { enum: [Pending, Granted, Denied, Canceled, Expired] }
        requester: { $ref: '#/components/schemas/Party' }
        customFields:
          type: object
          additionalProperties: { anyOf: [{ type: string }, { type: number }, { type: boolean }] }
        answer: { type: string, format: uri, description: The grant or the denial. }
        review: { $ref: '#/components/schemas/Review', description: Only for an organization. }
    Grant:
      type: object
      required: [uuid, id, issuedAt, resources, modes, purposes, inherit, expiresAt, recipients, uses]
      properties:
        uuid: { type: string, format: uuid }
        id: { type: string, format: uri }
        issuedAt: { type: string, format: date-time }
        resources: { type: array, items: { type: string } }
        modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
        purposes: { type: array, items: { type: string } }
        inherit: { type: boolean }
        expiresAt: { type: string, format: date-time }
        recipients: { type: array, items: { type: string, format: uri } }
        uses: { type: integer }
        lastUsedAt: { type: string, format: date-time }
    AutomaticRule:
      type: object
      properties:
        requesters: { type: array, items: { type: string, format: uri } }
        purposes: { type: array, items: { type: string } }
        modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
    Policy:
      type: object
      required: [container]
      properties:
        container: { type: string, description: 'Its URL, or its path in the pod.' }
        approvals: { type: integer }
        approvers: { type: array, items: { type: string, format: uri } }
        purposes: { type: array, items: { type: string } }
        modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
        maxDuration: { type: string }
        lapseAfter: { type: string }
        autoApprove: { type: array, items: { $ref: '#/components/schemas/AutomaticRule' } }
        autoRefuse: { type: array, items: { $ref: '#/components/schemas/AutomaticRule' } }
    File:
      type: object
      required: [url, name, isContainer, isView, size, modifiedAt]
      properties:
        url: { type: string, format: uri }
        name: { type: string }
        isContainer: { type: boolean }
        isView: { type: boolean }
        contentType: { type: string }
        size: { type: integer }
        modifiedAt: { type: string, format: date-time }
    WrittenFile:
      type: object
      required: [url, created, etag]
      properties:
        url: { type: string, format: uri }
        created: { type: boolean }
        etag: { type: string }
    FileVersion:
      type: object
      required: [version, url, contentType, size, modifiedAt, deleted]
      properties:
        version: { type: string }
        url: { type: string, format: uri }
        contentType: { type: string }
        size: { type: integer }
        modifiedAt: { type: string, format: date-time }
        retiredAt: { type: string, format: date-time }
        deleted: { type: boolean }
    DeletedFile:
      type: object
      required: [url, name, version, contentType, size, deletedAt]
      properties:
        url: { type: string, format: uri }
        name: { type: string }
        version: { type: string }
        contentType: { type: string }
        size: { type: integer }
        deletedAt: { type: string, format: date-time }
    AccessRule:
      type: object
      required: [party, modes, reasons]
      properties:
        party:
          type: object
          required: [kind]
          properties:
            kind: { enum: [agent, group, public, authenticated, grant-holders] }
            webId: { type: string, format: uri }
            group: { type: string, format: uri }
        person: { $ref: '#/components/schemas/Party' }
        modes: { type: array, items: { $ref: '#/components/schemas/AccessMode' } }
        memberModes: { type: array, items: { $ref: '#/components/schemas/AccessMode' } }
        reasons:
          type: array
          items:
            type: object
            required: [source, allows, denies, conditional]
            properties:
              source: { enum: [owner, direct, inherited] }
              from: { type: string, format: uri }
              allows: { type: array, items: { $ref: '#/components/schemas/AccessMode' } }
              denies: { type: array, items: { $ref: '#/components/schemas/AccessMode' } }
              conditional: { type: boolean }
    Access:
      type: object
      required: [rules, grants]
      properties:
        rules: { type: array, items: { $ref: '#/components/schemas/AccessRule' } }
        grants:
          type: object
          required: [total, items]
          properties:
            total: { type: integer }
            items:
              type: array
              items:
                type: object
                required: [uuid, id, issuedAt, resources, modes, purposes, inherit, expiresAt, recipients]
                properties:
                  uuid: { type: string, format: uuid }
                  id: { type: string, format: uri }
                  issuedAt: { type: string, format: date-time }
                  resources: { type: array, items: { type: string } }
                  modes: { type: array, items: { $ref: '#/components/schemas/Mode' } }
                  purposes: { type: array, items: { type: string } }
                  inherit: { type: boolean }
                  expiresAt: { type: string, format: date-time }
                  recipients: { type: array, items: { $ref: '#/components/schemas/Party' } }
    WalletActivity:
      type: object
      required: [id, at, name, service, object]
      properties:
        id: { type: string }
        at: { type: string, format: date-time }
        name: { type: string }
        service: { enum: [identity, storage, authorization, access-grant, notification, audit, wallet] }
        actor: { $ref: '#/components/schemas/Party' }
        client: { type: string }
        object: { type: string }
        pod: { type: string }
        grant:
          type: object
          required: [id, purposes]
          properties:
            id: { type: string }
            purposes: { type: array, items: { type: string } }
        detail: { type: object }
    UsageChart:
      type: object
      required: [days, series]
      properties:
        days: { type: array, items: { type: string, format: date } }
        series:
          type: array
          items:
            type: object
            required: [counts]
            properties:
              actor:
                $ref: '#/components/schemas/Party'
                description: Absent from the sum of everyone else.
              counts: { type: array, items: { type: integer } }
    Recipient:
      type: object
      required: [webId, grants]
      properties:
        webId: { type: string }
        name: { type: string }
        logo: { type: string }
        grants: { $ref: '#/components/schemas/GrantPage' }
    FieldSelection:
      type: object
      required: [fields]
      properties:
        fields:
          type: array
          items: { type: array, items: { type: string } }
          description: Paths, as the list of fields gives them.
    Revocation:
      type: object
      properties:
        uuids: { type: array, items: { type: string, format: uuid } }
        recipient: { type: string, format: uri }
      description: One or the other.
    SubscriptionService:
      type: object
      required: ['@context', id, channelType, feature]
      properties:
        '@context': { $ref: '#/components/schemas/Context' }
        id: { type: string, format: uri }
        channelType: { type: string, format: uri }
        feature: { type: array, items: { type: string, format: uri } }
    SubscriptionPage:
      type: object
      required: [items]
      properties: { items: { type: array, items: { $ref: '#/components/schemas/Subscription' } } }
      description: Link headers name the next and the previous page.
    DeliveryFailurePage:
      type: object
      required: [items]
      properties: { items: { type: array, items: { $ref: '#/components/schemas/DeliveryFailure' } } }
    InvitationList:
      type: object
      required: [items]
      properties: { items: { type: array, items: { $ref: '#/components/schemas/Invitation' } } }
    GrantPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Grant' } }
        next: { type: string, description: The cursor of the following page. Absent on the last. }
        total: { type: integer }
    RecipientPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Recipient' } }
        next: { type: string, description: The cursor of the following page. Absent on the last. }
        total: { type: integer }
    RequestPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/Request' } }
        next: { type: string, description: The cursor of the following page. Absent on the last. }
        total: { type: integer }
    FilePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/File' } }
        next: { type: string, description: The cursor of the following page. Absent on the last. }
        total: { type: integer }
    FileVersionPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/FileVersion' } }
        next: { type: string, description: The cursor of the following page. Absent on the last. }
    DeletedFilePage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/DeletedFile' } }
        next: { type: string, description: The cursor of the following page. Absent on the last. }
    WalletActivityPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/WalletActivity' } }
        next: { type: string, description: The cursor of the following page. Absent on the last. }
    ViewBindingPage:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/ViewBinding' } }
        next: { type: string, description: The cursor of the following page. Absent on the last. }
