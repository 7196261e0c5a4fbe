import { ErasingApi } from './erasure.js';

export abstract class WalletApi extends ErasingApi {}
