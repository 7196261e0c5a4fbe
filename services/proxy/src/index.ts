export { ClientService, type ClientDescription } from './client-service/client-service.js';
export { AuthenticatingProxy, type ProxyOptions } from './proxy/authenticating-proxy.js';
