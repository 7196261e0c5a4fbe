import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { isCredentialChange } from '@podstead/service-contracts';
import { EventFeed } from '@podstead/service-runtime';
import { announce } from '../announcements/announce.js';
import { ReviewIntake } from '../reviews/review-intake.js';

/** Hears of each request, grant and denial, whichever app issued it. */
@Injectable()
export class CredentialEvents {
  constructor(feed: EventFeed, intake: ReviewIntake, database: Database) {
    feed.follow('resource', async (events) => {
      const changes = events.filter(isCredentialChange);
      await intake.take(changes);
      const audiences = changes.flatMap(({ tenant, detail: { creator, recipients } }) =>
        [creator, ...recipients].map((webId) => ({ tenant, webId })),
      );
      await announce(database, audiences);
    });
  }
}
