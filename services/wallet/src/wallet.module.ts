import { Module } from '@nestjs/common';
import { ActivityController } from './activity/activity.controller.js';
import { Activity } from './activity/activity.js';
import { AdministrationController } from './administration/administration.controller.js';
import { WalletErasure } from './erasure.js';
import { AccessGrantsController } from './ess/access-grants.controller.js';
import { AccessPromptController } from './ess/access-prompt.controller.js';
import { InboxController } from './ess/inbox.controller.js';
import { ItemLists } from './ess/item-lists.js';
import { SignupController } from './ess/signup.controller.js';
import { WalletFilesController } from './ess/wallet-files.controller.js';
import { WalletFolder } from './ess/wallet-folder.js';
import { FilesController } from './files/files.controller.js';
import { HistoryController } from './files/history.controller.js';
import { OwnResources } from './files/own-resources.js';
import { SharingController } from './files/sharing.controller.js';
import { ViewsController } from './files/views.controller.js';
import { GrantsController } from './grants/grants.controller.js';
import { Grants } from './grants/grants.js';
import { CredentialEvents } from './live/credential-events.js';
import { LiveUpdates } from './live/live-updates.js';
import { LiveController } from './live/live.controller.js';
import { MembersController } from './organizations/members.controller.js';
import { Members } from './organizations/members.js';
import { OrganizationsController } from './organizations/organizations.controller.js';
import { PagesController } from './pages/pages.controller.js';
import { PartiesController } from './parties/parties.controller.js';
import { Parties } from './parties/parties.js';
import { PoliciesController } from './policies/policies.controller.js';
import { Policies } from './policies/policies.js';
import { OrganizationStore } from './records/organization.store.js';
import { Inbox } from './requests/inbox.js';
import { RequestsController } from './requests/requests.controller.js';
import { Approvals } from './reviews/approvals.js';
import { ReviewIntake } from './reviews/review-intake.js';
import { ReviewViews } from './reviews/review-views.js';
import { ReviewsController } from './reviews/reviews.controller.js';
import { CookieSessions } from './sessions/cookie-sessions.js';
import { LoginController } from './sessions/login.controller.js';
import { SessionStore } from './sessions/session.store.js';
import { OrganizationSpaces } from './spaces/organization-spaces.js';

@Module({
  controllers: [
    AccessGrantsController,
    AccessPromptController,
    ActivityController,
    AdministrationController,
    FilesController,
    GrantsController,
    HistoryController,
    InboxController,
    LiveController,
    LoginController,
    MembersController,
    OrganizationsController,
    PagesController,
    PartiesController,
    PoliciesController,
    RequestsController,
    ReviewsController,
    SharingController,
    SignupController,
    ViewsController,
    WalletFilesController,
  ],
  providers: [
    Activity,
    Approvals,
    CookieSessions,
    CredentialEvents,
    Grants,
    Inbox,
    ItemLists,
    LiveUpdates,
    Members,
    OrganizationSpaces,
    OrganizationStore,
    OwnResources,
    Parties,
    Policies,
    ReviewIntake,
    ReviewViews,
    SessionStore,
    WalletErasure,
    WalletFolder,
  ],
})
export class WalletModule {}
