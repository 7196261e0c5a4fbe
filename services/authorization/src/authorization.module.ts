import { Module } from '@nestjs/common';
import { AuthorizationCalls } from './authorization.calls.js';
import { Decisions } from './decisions/decisions.js';
import { GroupLoader } from './decisions/group-loader.js';
import { CompiledRules } from './rules/compiled-rules.js';
import { RulesDocuments } from './rules/rules-documents.js';
import { RulesRemoval } from './rules/rules-removal.js';
import { RulesStore } from './rules/rules.store.js';
import { UmaKeys } from './uma/uma-keys.js';

@Module({
  providers: [AuthorizationCalls, CompiledRules, Decisions, GroupLoader, RulesDocuments, RulesRemoval, RulesStore, UmaKeys],
})
export class AuthorizationModule {}
