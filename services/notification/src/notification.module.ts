import { Module } from '@nestjs/common';
import { ChannelsController } from './channels/channels.controller.js';
import { Channels } from './channels/channels.js';
import { DeliveryApi } from './delivery-api/delivery-api.js';
import { FailureStore } from './delivery-api/failure.store.js';
import { SystemSubscriptionsController, UserSubscriptionsController } from './delivery-api/subscriptions.controller.js';
import { ChangeFeed } from './feed/change-feed.js';
import { ListenerStore } from './listeners/listener.store.js';
import { Listeners } from './listeners/listeners.js';
import { Seats } from './listeners/seats.js';
import { GatewayController } from './live/gateway.controller.js';
import { LegacySockets } from './live/legacy-sockets.js';
import { Sockets } from './live/sockets.js';
import { StreamsController } from './live/streams.controller.js';
import { NotificationCalls } from './notification.calls.js';
import { ReadAccess } from './subscriptions/read-access.js';
import { SubscriptionStore } from './subscriptions/subscription.store.js';
import { DeliveryStore } from './webhooks/delivery.store.js';
import { Dispatcher } from './webhooks/dispatcher.js';
import { SenderController } from './webhooks/sender.controller.js';
import { Sender } from './webhooks/sender.js';
import { SigningKeys } from './webhooks/signing-keys.js';

@Module({
  controllers: [
    ChannelsController,
    GatewayController,
    SenderController,
    StreamsController,
    SystemSubscriptionsController,
    UserSubscriptionsController,
  ],
  providers: [
    ChangeFeed,
    Channels,
    DeliveryApi,
    DeliveryStore,
    Dispatcher,
    FailureStore,
    LegacySockets,
    Listeners,
    ListenerStore,
    NotificationCalls,
    ReadAccess,
    Seats,
    Sender,
    SigningKeys,
    Sockets,
    SubscriptionStore,
  ],
})
export class NotificationModule {}
