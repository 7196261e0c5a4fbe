import { Module } from '@nestjs/common';
import { AuthorizationCalls } from './authorization.calls.js';
import { Decisions } from './decisions/decisions.js';
import { GroupLoader } from './decisions/group-loader.js';
import { RulesDocuments } from './editing/rules-documents.js';
import { RulesRemoval } from './removal/rules-removal.js';
import { CompiledRules } from './rules/compiled-rules.js';
import { RulesVetting } from './rules/rules-vetting.js';
import { RulesStore } from './rules/rules.store.js';
import { ResourceSharing } from './sharing/resource-sharing.js';
import { RulesTransfer } from './transfer/rules-transfer.js';
import { TokenExchange } from './uma/token-exchange.js';
import { UmaKeys } from './uma/uma-keys.js';
import { UmaController } from './uma/uma.controller.js';

@Module({
  controllers: [UmaController],
  providers: [
    AuthorizationCalls,
    CompiledRules,
    Decisions,
    GroupLoader,
    ResourceSharing,
    RulesDocuments,
    RulesRemoval,
    RulesStore,
    RulesTransfer,
    RulesVetting,
    TokenExchange,
    UmaKeys,
  ],
})
export class AuthorizationModule {}
