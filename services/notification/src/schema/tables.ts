/** Reads a row of `subscriptions` as a `Subscription`. */
export const SUBSCRIPTION_COLUMNS = `id, tenant, kind, holder, topic, send_to as "sendTo", subscriber, terms,
  starts_at as "startsAt", ends_at as "endsAt"`;
