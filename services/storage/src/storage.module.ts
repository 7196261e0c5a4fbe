import { Module } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { Installation } from '@podstead/service-runtime';
import { PodWriter } from './commits/pod-writer.js';
import { Members } from './containers/members.js';
import { BlobStore } from './content/blob-store.js';
import { Contents } from './content/contents.js';
import { LooseBlobs } from './content/loose-blobs.js';
import { openBlobStore } from './content/open-blob-store.js';
import { Pruning } from './history/pruning.js';
import { PodsController } from './http/pods.controller.js';
import { ResourceRequests } from './http/resource-requests.js';
import { DiscoveryController } from './pods/discovery.controller.js';
import { Erasure } from './pods/erasure.js';
import { PodStore } from './pods/pod.store.js';
import { ProvisionController } from './pods/provision.controller.js';
import { Provisioning } from './pods/provisioning.js';
import { JsonLdContextStore } from './processing/json-ld-context.store.js';
import { Processor } from './processing/processor.js';
import { Browsing } from './resources/browsing.js';
import { Finder } from './resources/finder.js';
import { Intake } from './resources/intake.js';
import { Patching } from './resources/patching.js';
import { Permissions } from './resources/permissions.js';
import { Reading } from './resources/reading.js';
import { Renditions } from './resources/renditions.js';
import { Writing } from './resources/writing.js';
import { RulesRequests } from './rules/rules-requests.js';
import { Rules } from './rules/rules.js';
import { StorageCalls } from './storage.calls.js';

const blobStore = { provide: BlobStore, useFactory: openBlobStore, inject: [Settings, Installation] };

@Module({
  controllers: [PodsController, DiscoveryController, ProvisionController],
  providers: [
    StorageCalls,
    ...[blobStore, LooseBlobs, Contents, JsonLdContextStore, Processor],
    ...[PodStore, PodWriter, Provisioning, Erasure],
    ...[Finder, Permissions, Members, Renditions, Reading, Browsing, Intake, Writing, Patching, ResourceRequests],
    ...[Rules, RulesRequests],
    ...[Pruning],
  ],
})
export class StorageModule {}
