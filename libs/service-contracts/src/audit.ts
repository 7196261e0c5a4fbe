import { ErasingApi } from './erasure.js';

export abstract class AuditApi extends ErasingApi {}
