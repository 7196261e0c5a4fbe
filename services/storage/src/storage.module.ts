import { Module } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { Installation } from '@podstead/service-runtime';
import { Permissions } from './access/permissions.js';
import { PodWriter } from './commits/pod-writer.js';
import { Members } from './containers/members.js';
import { BlobStore } from './content/blob-store.js';
import { Contents } from './content/contents.js';
import { LooseBlobs } from './content/loose-blobs.js';
import { openBlobStore } from './content/open-blob-store.js';
import { DiscoveryController } from './discovery/discovery.controller.js';
import { Erasure } from './erasure.js';
import { History } from './history/history.js';
import { MementoRequests } from './history/memento-requests.js';
import { Pruning } from './history/pruning.js';
import { VersionStore } from './history/version.store.js';
import { Arrivals } from './moving/arrivals.js';
import { Exporting } from './moving/exporting.js';
import { ImportCommit } from './moving/import-commit.js';
import { ImportEntries } from './moving/import-entries.js';
import { Importing } from './moving/importing.js';
import { MovingController } from './moving/moving.controller.js';
import { PodsController } from './pods.controller.js';
import { Finder } from './pods/finder.js';
import { PodStore } from './pods/pod.store.js';
import { JsonLdContextStore } from './processing/json-ld-context.store.js';
import { Processor } from './processing/processor.js';
import { ProvisionController } from './provisioning/provision.controller.js';
import { Provisioning } from './provisioning/provisioning.js';
import { Browsing } from './resources/browsing.js';
import { Deleting } from './resources/deleting.js';
import { DeletionStore } from './resources/deletion.store.js';
import { ControlLinks, Dependents, ViewRenditions } from './resources/feature-hooks.js';
import { Intake } from './resources/intake.js';
import { Patching } from './resources/patching.js';
import { Reading } from './resources/reading.js';
import { Renditions } from './resources/renditions.js';
import { ResourceRequests } from './resources/resource-requests.js';
import { Writing } from './resources/writing.js';
import { RulesRequests } from './rules/rules-requests.js';
import { Rules } from './rules/rules.js';
import { StorageCalls } from './storage.calls.js';
import { BindingStore } from './views/binding.store.js';
import { Bindings } from './views/bindings.js';
import { Designing } from './views/designing.js';
import { Registry } from './views/registry.js';
import { ViewReader } from './views/view-reader.js';
import { ViewRefresher } from './views/view-refresher.js';
import { ViewSources } from './views/view-sources.js';
import { ViewUpkeep } from './views/view-upkeep.js';
import { ViewsController } from './views/views.controller.js';

const blobStore = { provide: BlobStore, useFactory: openBlobStore, inject: [Settings, Installation] };

const featureHooks = [
  { provide: ViewRenditions, useExisting: ViewReader },
  { provide: Dependents, useExisting: BindingStore },
  { provide: ControlLinks, useExisting: MementoRequests },
];

@Module({
  controllers: [PodsController, DiscoveryController, ProvisionController, ViewsController, MovingController],
  providers: [
    ...[blobStore, LooseBlobs, Contents, JsonLdContextStore, Processor],
    ...[PodStore, Finder, Members, Permissions, PodWriter],
    ...[Renditions, Reading, Browsing, Intake, Writing, Patching, Deleting, DeletionStore, ResourceRequests],
    Provisioning,
    ...[Rules, RulesRequests],
    ...[History, VersionStore, MementoRequests, Pruning],
    ...[Registry, BindingStore, Bindings, ViewSources, ViewReader, ViewRefresher, ViewUpkeep, Designing],
    ...[Exporting, Importing, ImportEntries, ImportCommit, Arrivals],
    ...featureHooks,
    ...[StorageCalls, Erasure],
  ],
})
export class StorageModule {}
