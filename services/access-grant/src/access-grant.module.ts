import { Module } from '@nestjs/common';
import { AccessGrantCalls } from './access-grant.calls.js';
import { DiscoveryController } from './discovery/discovery.controller.js';
import { Erasure } from './erasure.js';
import { Issuer } from './issuing/issuer.js';
import { IssuingController } from './issuing/issuing.controller.js';
import { RemoteContexts } from './issuing/remote-contexts.js';
import { SubmissionReader } from './issuing/submission-reader.js';
import { KeysController } from './keys/keys.controller.js';
import { Proofs } from './keys/proofs.js';
import { SigningKeys } from './keys/signing-keys.js';
import { CredentialLists } from './querying/credential-lists.js';
import { CredentialReader } from './querying/credential-reader.js';
import { Derivation } from './querying/derivation.js';
import { QueryingController } from './querying/querying.controller.js';
import { Expiry } from './status/expiry.js';
import { Revocation } from './status/revocation.js';
import { StatusLists } from './status/status-lists.js';
import { StatusController } from './status/status.controller.js';
import { credentialStoreProvider } from './store/store.provider.js';
import { GrantsInForce } from './verifying/grants-in-force.js';
import { Verifier } from './verifying/verifier.js';
import { VerifyingController } from './verifying/verifying.controller.js';

@Module({
  controllers: [
    DiscoveryController,
    IssuingController,
    KeysController,
    QueryingController,
    StatusController,
    VerifyingController,
  ],
  providers: [
    AccessGrantCalls,
    CredentialLists,
    CredentialReader,
    credentialStoreProvider,
    Derivation,
    Erasure,
    Expiry,
    GrantsInForce,
    Issuer,
    Proofs,
    RemoteContexts,
    Revocation,
    SigningKeys,
    StatusLists,
    SubmissionReader,
    Verifier,
  ],
})
export class AccessGrantModule {}
