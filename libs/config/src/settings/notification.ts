import { setting, type SettingGroup } from '../model/setting.js';
import { duration, flag, fromText, integer } from '../model/value-types.js';

const pem = fromText('text in PEM form', (value) =>
  value.includes('-----BEGIN ') ? value.replaceAll('\\n', '\n') : undefined,
);

export const notification = {
  title: 'Notifications',
  process: {
    maxListeners: setting(integer(1), {
      default: '20000',
      doc: 'Open notification sockets and streams in one process. Each topic of a `solid-0.1` socket counts as one more.',
    }),
    maxPendingNotifications: setting(integer(1), {
      default: '10000',
      doc: 'Messages that may wait for one receiver. Beyond it a socket or stream is closed, and webhook messages count as failed.',
    }),
  },
  tenant: {
    channelLifetime: setting(duration, {
      default: 'P14D',
      doc: 'The longest that a notification channel, socket or stream lasts.',
    }),
    maxChannelsPerAgent: setting(integer(1), {
      default: '1000',
      doc: 'Socket and stream channels of one WebID or anonymous address, and its open connections to one process.',
    }),
    maxWebhooksPerAgent: setting(integer(0), {
      default: '100',
      doc: 'Webhook channels and subscriptions of one WebID.',
    }),
    webhookRequireHttps: setting(flag, {
      default: 'true',
      doc: 'Refuse `http` webhook URLs that are not on loopback.',
    }),
    webhookAttempts: setting(integer(1, 100), {
      default: '10',
      doc: 'How often a webhook message is sent before it counts as failed.',
    }),
    webhookRetryDelay: setting(duration, {
      default: 'PT1S',
      doc: 'The wait before the first retry. Each later wait is four times as long, up to an hour.',
    }),
    maxWebhookFailures: setting(integer(1), {
      default: '1000',
      doc: 'Failed messages kept for each subscription. The oldest give way.',
    }),
    webhookFailureRetention: setting(duration, { default: 'P30D', doc: 'How long a failed message is kept.' }),
    webhookSubscriptionLifetime: setting(duration, {
      doc: 'How long a subscription of the delivery API lasts. If unset, until it is deleted.',
    }),
    webhookClientCertificate: setting(pem, { doc: 'Shown to webhooks that ask for mutual TLS.' }),
    webhookClientKey: setting(pem, { secret: true, doc: 'The private key of that certificate.' }),
  },
} satisfies SettingGroup;
