import { ErasingApi } from './erasure.js';

export abstract class NotificationApi extends ErasingApi {}
