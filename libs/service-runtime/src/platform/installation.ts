/** What start-up made of the settings that may be left unset. */
export abstract class Installation {
  /** The origin of the first tenant. */
  abstract readonly baseUrl: string;
  abstract readonly dataDirectory: string;
  abstract readonly databaseUrl: string;
  abstract readonly adminToken: string;
}
