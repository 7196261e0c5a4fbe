import { Module } from '@nestjs/common';
import { ChangeFeed } from './changes/change-feed.js';
import { ChannelsController } from './channels/channels.controller.js';
import { Channels } from './channels/channels.js';
import { GatewayController } from './channels/gateway.controller.js';
import { DeliveryApi } from './delivery-api/delivery-api.js';
import { FailureStore } from './delivery-api/failure.store.js';
import { SystemSubscriptionsController, UserSubscriptionsController } from './delivery-api/subscriptions.controller.js';
import { LegacySockets } from './live/legacy-sockets.js';
import { ListenerStore } from './live/listener.store.js';
import { Listeners } from './live/listeners.js';
import { Seats } from './live/seats.js';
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
